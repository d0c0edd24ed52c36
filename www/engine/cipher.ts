// Encryption and decryption in steps. Each reuses from its last run the blocks that come before an edit.
import * as core from "../generated/orthocipher";
import { isEqual } from "../lists";
import type { Fault } from "../messages/message";
import { ALPHABET, sizeOf, type Verdict, type WrittenKey } from "../protocol";
import { type Blocks, blocksOf, countOf, lineOf } from "./blocks";
import { attempt } from "./fault";
import { cipherOf } from "./prepared";

/** A few milliseconds of work. */
const BYTES_PER_STEP = 2048;
/** The code that stands in `Decrypted.codes` for each code of a block that failed. */
const UNREAD = 0;
const UNREAD_MARK = new TextEncoder().encode("•");

export interface Progress {
  doing: "encrypting" | "decrypting";
  /** From 0 to 1. */
  share: number;
}

export interface Decrypted {
  /** One for each block. */
  verdicts: Verdict[];
  /** Zero where a block was not read. */
  codes: Uint16Array;
  /** How many blocks were read only approximately. */
  approximate: number;
  /** How many blocks were not read. */
  failed: number;
  /** With a dot for each code that was not read. */
  text: string;
  error: Fault | null;
}

let lastEncrypted: { key: WrittenKey; bytes: Uint8Array; blocks: Blocks } | null = null;
let lastDecrypted: { key: WrittenKey; blocks: Blocks; verdicts: Verdict[]; codes: Uint16Array } | null = null;

const blocksPerStep = (size: number): number => Math.ceil(BYTES_PER_STEP / size);

/** The whole blocks at the start of `bytes` that the last run has encrypted: how many, and their lines. */
function alreadyEncrypted(bytes: Uint8Array, key: WrittenKey): { count: number; parts: string[] } {
  const last = lastEncrypted;
  if (!last || !isEqual(last.key, key)) return { count: 0, parts: [] };
  let sharedBytes = 0;
  while (sharedBytes < bytes.length && bytes[sharedBytes] === last.bytes[sharedBytes]) sharedBytes++;
  const count = Math.floor(sharedBytes / sizeOf(key));
  return { count, parts: count > 0 ? [lineOf(last.blocks, 0, count)] : [] };
}

/** The codes of the first blocks, as far as the last run had the same blocks and read them exactly. */
function alreadyDecrypted(blocks: Blocks, key: WrittenKey): Uint16Array {
  const last = lastDecrypted;
  if (!last || !isEqual(last.key, key)) return new Uint16Array();
  let count = 0;
  while (last.verdicts[count] === "exact" && lineOf(last.blocks, count) === lineOf(blocks, count)) count++;
  return last.codes.subarray(0, count * blocks.size);
}

export function* encrypt(bytes: Uint8Array, key: WrittenKey): Generator<Progress, Blocks> {
  const size = sizeOf(key);
  const stepBytes = size * blocksPerStep(size);
  const { count, parts } = alreadyEncrypted(bytes, key);
  for (let start = count * size; start < bytes.length; start += stepBytes) {
    // The cipher numbers its blocks from 1.
    const firstBlock = start / size + 1;
    parts.push(cipherOf(key).encrypt(firstBlock, bytes.subarray(start, start + stepBytes)));
    yield { doing: "encrypting", share: start / bytes.length };
  }
  const blocks = blocksOf(parts.join("\n"), size, []);
  lastEncrypted = { key, bytes, blocks };
  return blocks;
}

/** As much text as `codes` give. Padding, which stands for no byte, is left out. */
function partialText(codes: Uint16Array): string {
  const bytes = new Uint8Array(codes.length * UNREAD_MARK.length);
  let length = 0;
  for (const code of codes) {
    const byte = ALPHABET[code] ?? -1;
    if (byte >= 0) {
      bytes[length] = byte;
      length++;
    } else if (code === UNREAD) {
      bytes.set(UNREAD_MARK, length);
      length += UNREAD_MARK.length;
    }
  }
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, length));
}

function resultOf(decryption: core.Decryption): Decrypted {
  const verdicts: Verdict[] = decryption.verdicts();
  const codes = decryption.codes();
  const exact = verdicts.filter((verdict) => verdict === "exact").length;
  const approximate = verdicts.filter((verdict) => verdict === "approximate").length;
  const failed = verdicts.length - exact - approximate;
  const [wholeText, error] = attempt(() => decryption.text());
  return { verdicts, codes, approximate, failed, text: wholeText ?? partialText(codes), error };
}

export function* decrypt(blocks: Blocks, key: WrittenKey): Generator<Progress, Decrypted> {
  const decryption = new core.Decryption(blocks.text, blocks.size, alreadyDecrypted(blocks, key));
  try {
    const total = countOf(blocks);
    let done = 0;
    while (done < total) {
      done = decryption.advance(cipherOf(key), blocksPerStep(blocks.size));
      yield { doing: "decrypting", share: done / total };
    }
    const result = resultOf(decryption);
    lastDecrypted = { key, blocks, verdicts: result.verdicts, codes: result.codes };
    return result;
  } finally {
    decryption.free();
  }
}
