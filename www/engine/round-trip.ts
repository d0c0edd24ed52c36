// The main job: encrypt the message, then decrypt whatever ciphertext stands on the page.

import * as core from "../generated/orthocipher";
import { sizeOf } from "../state/keys";
import type { WrittenKey } from "../state/state";
import { attempt } from "./fault";
import { cipherOf, type KeyReport, prepare } from "./prepared";
import type { Fault } from "./types";

/** A few milliseconds of work. */
const BYTES_A_STEP = 2048;

export interface Progress {
  doing: string;
  share: number;
}

export interface Blocks {
  /** In the core's plain form. */
  text: string;
  size: number;
  /** Where each line starts, and one more past the end. */
  starts: Uint32Array;
  notes: string[];
}

export interface Decrypted {
  verdicts: Uint8Array;
  /** Zero where a block was not read. */
  codes: Uint16Array;
  approximate: number;
  failed: number;
  /** With a box for each code that was not read. */
  text: string;
  error: Fault | null;
}

/** A part is null when an input that it needs has a mistake. */
export interface RoundTrip {
  key: KeyReport;
  otherKey: KeyReport | null;
  messageCodes: Uint16Array | null;
  messageError: Fault | null;
  blocks: Blocks | null;
  ciphertextError: Fault | null;
  decrypted: Decrypted | null;
}

function blocksOf(text: string, size: number, notes: string[]): Blocks {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  if (text.length >= (starts.at(-1) ?? 0) + 1) starts.push(text.length + 1);
  return { text, size, starts: Uint32Array.from(starts), notes };
}

function* encrypt(bytes: Uint8Array, key: WrittenKey): Generator<Progress, Blocks> {
  const size = sizeOf(key);
  const step = size * Math.ceil(BYTES_A_STEP / size);
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += step) {
    parts.push(cipherOf(key).encrypt(start / size + 1, bytes.subarray(start, start + step)));
    yield { doing: "Encrypting", share: start / bytes.length };
  }
  return blocksOf(parts.join("\n"), size, []);
}

/** Lines of another length than the key's are still blocks, to show and to attack. */
function read(ciphertext: string, size: number): [Blocks | null, Fault | null] {
  const readAs = (size?: number): Blocks =>
    blocksOf(...(core.readCiphertext(ciphertext, size) as Parameters<typeof blocksOf>));
  const [blocks, error] = attempt(() => readAs(size));
  if (blocks || error?.code !== "block-length") return [blocks, error];
  const [other] = attempt(readAs);
  const message = `these blocks have ${other?.size} numbers, but the key is for blocks of ${size}`;
  return [other, other ? { code: "block-size", message } : error];
}

function partialText(codes: Uint16Array): string {
  const [alphabet, box] = [core.alphabet(), new TextEncoder().encode("□")];
  const bytes = new Uint8Array(codes.length * box.length);
  let length = 0;
  for (const code of codes) {
    const byte = alphabet[code] ?? -1;
    if (byte >= 0) bytes[length++] = byte;
    else if (code === 0) for (const part of box) bytes[length++] = part;
  }
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, length));
}

function* decrypt({ text, size, starts }: Blocks, key: WrittenKey): Generator<Progress, Decrypted> {
  const decryption = new core.Decryption(text, size);
  try {
    const total = starts.length - 1;
    for (let done = 0; done < total; ) {
      done = decryption.advance(cipherOf(key), Math.ceil(BYTES_A_STEP / size));
      yield { doing: "Decrypting", share: done / total };
    }
    const [verdicts, codes] = [decryption.verdicts(), decryption.codes()];
    const [whole, error] = attempt(() => decryption.text());
    const approximate = verdicts.filter((verdict) => verdict === 1).length;
    const failed = verdicts.filter((verdict) => verdict > 1).length;
    return { verdicts, codes, approximate, failed, text: whole ?? partialText(codes), error };
  } finally {
    decryption.free();
  }
}

export function* roundTrip(
  message: string,
  key: WrittenKey,
  ciphertext: string | null,
  otherKey: WrittenKey | null,
): Generator<Progress, RoundTrip> {
  const [report, otherReport] = [prepare(key).report, otherKey && prepare(otherKey).report];
  const [bytes, messageError] = attempt(() => core.messageBytes(message));
  const receiver = otherKey ?? key;
  const size = sizeOf(receiver);

  let [blocks, ciphertextError] = ciphertext === null ? [null, null] : read(ciphertext, size);
  if (ciphertext === null && bytes && report.key) {
    blocks = yield* encrypt(bytes, key);
    if (blocks.size !== size) ciphertextError = read(blocks.text, size)[1];
  }
  const canDecrypt = (otherReport ?? report).key && blocks?.size === size;
  return {
    key: report,
    otherKey: otherReport,
    messageCodes: bytes && core.codesOf(bytes, sizeOf(key)),
    messageError,
    blocks,
    ciphertextError,
    decrypted: blocks && canDecrypt ? yield* decrypt(blocks, receiver) : null,
  };
}
