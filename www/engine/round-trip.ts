// The main job: encrypt the message, then decrypt whatever ciphertext stands on the page.

import * as core from "../generated/orthocipher";
import { type Fault, fault, type Message } from "../messages/message";
import { ALPHABET, type Verdict } from "../protocol";
import type { WrittenKey } from "../store/document/document";
import { sizeOf } from "../store/document/keys";
import { attempt } from "./fault";
import { cipherOf, type KeyReport, prepare } from "./prepared";

/** A few milliseconds of work. */
const BYTES_A_STEP = 2048;

export interface Progress {
  doing: "encrypting" | "decrypting";
  share: number;
}

export interface Blocks {
  /** In the core's plain form. */
  text: string;
  size: number;
  /** Where each line starts, and one more past the end. */
  starts: Uint32Array;
  notes: Message[];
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

function blocksOf(text: string, size: number, notes: Message[]): Blocks {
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
    yield { doing: "encrypting", share: start / bytes.length };
  }
  return blocksOf(parts.join("\n"), size, []);
}

/** With no `size`, the lines themselves give it. */
export function readBlocks(ciphertext: string, size?: number): Blocks {
  const { value, notes } = core.readCiphertext(ciphertext, size);
  return blocksOf(value.text, value.size, notes);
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

function* decrypt({ text, size, starts }: Blocks, key: WrittenKey): Generator<Progress, Decrypted> {
  const decryption = new core.Decryption(text, size);
  try {
    const total = starts.length - 1;
    for (let done = 0; done < total; ) {
      done = decryption.advance(cipherOf(key), Math.ceil(BYTES_A_STEP / size));
      yield { doing: "decrypting", share: done / total };
    }
    const [verdicts, codes] = [decryption.verdicts(), decryption.codes()];
    const [whole, error] = attempt(() => decryption.text());
    const approximate = verdicts.filter((verdict) => verdict === "approximate").length;
    const failed = total - approximate - verdicts.filter((verdict) => verdict === "exact").length;
    return { verdicts, codes, approximate, failed, text: whole ?? partialText(codes), error };
  } finally {
    decryption.free();
  }
}

type Received = Pick<RoundTrip, "blocks" | "ciphertextError" | "decrypted">;

const misfit = (blocks: Blocks, size: number): Received => ({
  blocks,
  ciphertextError: fault("ciphertext.misfit", { found: blocks.size, size }),
  decrypted: null,
});

function* receive(blocks: Blocks, key: WrittenKey): Generator<Progress, Received> {
  if (blocks.size !== sizeOf(key)) return misfit(blocks, sizeOf(key));
  return { blocks, ciphertextError: null, decrypted: prepare(key).cipher && (yield* decrypt(blocks, key)) };
}

/** Lines of another length than the key's are taken for wrapped blocks only if something then decrypts. */
function* receivePasted(ciphertext: string, key: WrittenKey): Generator<Progress, Received> {
  const [blocks, ciphertextError] = attempt(() => readBlocks(ciphertext, sizeOf(key)));
  const received = blocks ? yield* receive(blocks, key) : { blocks, ciphertextError, decrypted: null };
  const { decrypted } = received;
  const isSettled = blocks
    ? blocks.notes.length === 0 || (decrypted && decrypted.failed < decrypted.verdicts.length)
    : ciphertextError.code !== "block-length";
  const [byLines] = isSettled ? [] : attempt(() => readBlocks(ciphertext));
  return byLines && byLines.size !== sizeOf(key) ? misfit(byLines, sizeOf(key)) : received;
}

export function* roundTrip(
  message: string,
  key: WrittenKey,
  ciphertext: string | null,
  otherKey: WrittenKey | null,
): Generator<Progress, RoundTrip> {
  const [report, otherReport] = [prepare(key).report, otherKey && prepare(otherKey).report];
  const [bytes, messageError] = attempt(() => core.messageBytes(message));
  let received: Received = { blocks: null, ciphertextError: null, decrypted: null };
  if (ciphertext !== null) received = yield* receivePasted(ciphertext, otherKey ?? key);
  else if (bytes && report.key) received = yield* receive(yield* encrypt(bytes, key), otherKey ?? key);
  const messageCodes = bytes && core.codesOf(bytes, sizeOf(key));
  return { key: report, otherKey: otherReport, messageCodes, messageError, ...received };
}
