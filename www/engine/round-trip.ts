// The main job: encrypt the message, then decrypt whatever ciphertext stands on the page.

import * as core from "../generated/orthocipher";
import { type Fault, fault } from "../messages/message";
import { sizeOf, type WrittenKey } from "../protocol";
import { type Blocks, blocksOf } from "./blocks";
import { type Decrypted, decrypt, encrypt, type Progress } from "./cipher";
import { attempt } from "./fault";
import { type KeyReport, prepare } from "./prepared";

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

/** With no `size`, the block size is taken from the length of the lines. */
export function readBlocks(ciphertext: string, size?: number): Blocks {
  const { value, notes } = core.readCiphertext(ciphertext, size);
  return blocksOf(value.text, value.size, notes);
}

/** The half of a round trip that starts from the ciphertext. */
type Received = Pick<RoundTrip, "blocks" | "ciphertextError" | "decrypted">;

const NOTHING_RECEIVED: Received = { blocks: null, ciphertextError: null, decrypted: null };

function sizeMismatch(blocks: Blocks, key: WrittenKey): Received {
  const ciphertextError = fault("ciphertext.misfit", { found: blocks.size, size: sizeOf(key) });
  return { blocks, ciphertextError, decrypted: null };
}

function* receive(blocks: Blocks, key: WrittenKey): Generator<Progress, Received> {
  if (blocks.size !== sizeOf(key)) return sizeMismatch(blocks, key);
  const decrypted = prepare(key).cipher ? yield* decrypt(blocks, key) : null;
  return { blocks, ciphertextError: null, decrypted };
}

/** The mismatch to report if the ciphertext's lines, taken as they stand, are blocks of another size. */
function mismatchByLines(ciphertext: string, key: WrittenKey): Received | null {
  const [blocks] = attempt(() => readBlocks(ciphertext));
  return blocks && blocks.size !== sizeOf(key) ? sizeMismatch(blocks, key) : null;
}

/**
 * Lines of another length than the key's blocks may have been wrapped, or made with another block size.
 * They are taken as wrapped only if most blocks then decrypt, since a weak block may do so under any key.
 */
function* receivePasted(ciphertext: string, key: WrittenKey): Generator<Progress, Received> {
  const [blocks, ciphertextError] = attempt(() => readBlocks(ciphertext, sizeOf(key)));
  if (!blocks) {
    const mismatch = ciphertextError.code === "block-length" ? mismatchByLines(ciphertext, key) : null;
    return mismatch ?? { ...NOTHING_RECEIVED, ciphertextError };
  }
  const received = yield* receive(blocks, key);
  const { decrypted } = received;
  const wasReadAsWritten = blocks.notes.length === 0;
  const hasDecryptedMost = decrypted !== null && decrypted.failed < decrypted.verdicts.length / 2;
  if (wasReadAsWritten || hasDecryptedMost) return received;
  return mismatchByLines(ciphertext, key) ?? received;
}

/** A pasted `ciphertext` replaces the message's own. `otherKey`, if given, decrypts in place of `key`. */
export function* roundTrip(
  message: string,
  key: WrittenKey,
  ciphertext: string | null,
  otherKey: WrittenKey | null,
): Generator<Progress, RoundTrip> {
  const report = prepare(key).report;
  const otherReport = otherKey && prepare(otherKey).report;
  const decryptionKey = otherKey ?? key;
  const [bytes, messageError] = attempt(() => core.messageBytes(message));

  let received = NOTHING_RECEIVED;
  if (ciphertext !== null) {
    received = yield* receivePasted(ciphertext, decryptionKey);
  } else if (bytes && report.key) {
    const blocks = yield* encrypt(bytes, key);
    received = yield* receive(blocks, decryptionKey);
  }
  const messageCodes = bytes && core.codesOf(bytes, sizeOf(key));
  return { key: report, otherKey: otherReport, messageCodes, messageError, ...received };
}
