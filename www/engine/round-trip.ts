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

/** With no `size`, the lines themselves give it. */
export function readBlocks(ciphertext: string, size?: number): Blocks {
  const { value, notes } = core.readCiphertext(ciphertext, size);
  return blocksOf(value.text, value.size, notes);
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
