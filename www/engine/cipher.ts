// Encryption and decryption in steps. Each takes over from its last run the blocks that come before an edit.
import * as core from "../generated/orthocipher";
import { isEqual } from "../lists";
import type { Fault } from "../messages/message";
import { ALPHABET, sizeOf, type Verdict, type WrittenKey } from "../protocol";
import { type Blocks, blocksOf, countOf, lineOf } from "./blocks";
import { attempt } from "./fault";
import { cipherOf } from "./prepared";

/** A few milliseconds of work. */
const BYTES_A_STEP = 2048;

export interface Progress {
  doing: "encrypting" | "decrypting";
  share: number;
}

export interface Decrypted {
  verdicts: Verdict[];
  /** Zero where a block was not read. */
  codes: Uint16Array;
  approximate: number;
  failed: number;
  /** With a dot for each code that was not read. */
  text: string;
  error: Fault | null;
}

let lastEncrypted: { key: WrittenKey; bytes: Uint8Array; blocks: Blocks } | null = null;
let lastDecrypted: { key: WrittenKey; blocks: Blocks; verdicts: Verdict[]; codes: Uint16Array } | null = null;

/** The lines of the whole blocks with which `bytes` begins as the last text did. */
function alreadyEncrypted(bytes: Uint8Array, key: WrittenKey): { count: number; parts: string[] } {
  const last = lastEncrypted;
  if (!last || !isEqual(last.key, key)) return { count: 0, parts: [] };
  let shared = 0;
  while (shared < bytes.length && bytes[shared] === last.bytes[shared]) shared++;
  const count = Math.floor(shared / sizeOf(key));
  return { count, parts: count > 0 ? [lineOf(last.blocks, 0, count)] : [] };
}

/** The codes of the first blocks, as far as they are the last ciphertext's and were read exactly. */
function alreadyDecrypted(blocks: Blocks, key: WrittenKey): Uint16Array {
  const last = lastDecrypted;
  if (!last || !isEqual(last.key, key)) return new Uint16Array();
  let count = 0;
  while (last.verdicts[count] === "exact" && lineOf(last.blocks, count) === lineOf(blocks, count)) count++;
  return last.codes.subarray(0, count * blocks.size);
}

export function* encrypt(bytes: Uint8Array, key: WrittenKey): Generator<Progress, Blocks> {
  const size = sizeOf(key);
  const step = size * Math.ceil(BYTES_A_STEP / size);
  const { count, parts } = alreadyEncrypted(bytes, key);
  for (let start = count * size; start < bytes.length; start += step) {
    parts.push(cipherOf(key).encrypt(start / size + 1, bytes.subarray(start, start + step)));
    yield { doing: "encrypting", share: start / bytes.length };
  }
  lastEncrypted = { key, bytes, blocks: blocksOf(parts.join("\n"), size, []) };
  return lastEncrypted.blocks;
}

function partialText(codes: Uint16Array): string {
  const dot = new TextEncoder().encode("•");
  const bytes = new Uint8Array(codes.length * dot.length);
  let length = 0;
  for (const code of codes) {
    const byte = ALPHABET[code] ?? -1;
    if (byte >= 0) bytes[length++] = byte;
    else if (code === 0) for (const part of dot) bytes[length++] = part;
  }
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, length));
}

export function* decrypt(blocks: Blocks, key: WrittenKey): Generator<Progress, Decrypted> {
  const decryption = new core.Decryption(blocks.text, blocks.size, alreadyDecrypted(blocks, key));
  try {
    const total = countOf(blocks);
    for (let done = 0; done < total; ) {
      done = decryption.advance(cipherOf(key), Math.ceil(BYTES_A_STEP / blocks.size));
      yield { doing: "decrypting", share: done / total };
    }
    const [verdicts, codes] = [decryption.verdicts(), decryption.codes()];
    lastDecrypted = { key, blocks, verdicts, codes };
    const [whole, error] = attempt(() => decryption.text());
    const approximate = verdicts.filter((verdict) => verdict === "approximate").length;
    const failed = total - approximate - verdicts.filter((verdict) => verdict === "exact").length;
    return { verdicts, codes, approximate, failed, text: whole ?? partialText(codes), error };
  } finally {
    decryption.free();
  }
}
