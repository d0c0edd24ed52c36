// The query that most panels start from: a document encrypted and decrypted.

import type { Progress } from "../engine/cipher";
import type { Arguments } from "../engine/jobs";
import type { RoundTrip } from "../engine/round-trip";
import { clamp } from "../lists";
import type { WrittenKey } from "../protocol";
import type { Document } from "./document/document";
import { currentValue, type Result } from "./jobs";
import type { Session } from "./session";

export type TripInputs = Omit<Document, "seed">;

export interface TripQuery {
  result: Result<Arguments<"roundTrip">, RoundTrip, Progress>;
  /** The latest round trip that has finished. It may be a moment behind the document. */
  trip: RoundTrip | null;
  /** What `trip` was computed from. Show these beside its numbers, so that the two always agree. */
  inputs: TripInputs;
  /** The newest inputs, whose round trip may still be running. */
  requested: TripInputs;
}

export function queryTrip(session: Session, requested: TripInputs, slot: string): TripQuery {
  const args: Arguments<"roundTrip"> = [
    requested.message,
    requested.key,
    requested.ciphertext,
    requested.otherKey,
  ];
  const result = session.query("roundTrip", args, slot);
  const [message, key, ciphertext, otherKey] = result.inputs ?? args;
  return { result, trip: result.value, inputs: { message, key, ciphertext, otherKey }, requested };
}

/** The round trip of the reader's own document. */
export const queryDocumentTrip = (session: Session): TripQuery =>
  queryTrip(session, session.document, "document");

/** The ciphertext of the document as it stands. Null while it is being computed, or if an input is wrong. */
export const currentCiphertext = (session: Session, { result }: TripQuery): string | null =>
  session.document.ciphertext ?? currentValue(result)?.blocks?.text ?? null;

/** The codes of the plaintext: the message's, or those that a pasted ciphertext decrypts to. */
export function plaintextCodes({ trip, inputs }: TripQuery): Uint16Array | null {
  const codes = inputs.ciphertext === null ? trip?.messageCodes : trip?.decrypted?.codes;
  return codes ?? null;
}

/** The key that encrypted the blocks. For a pasted ciphertext, it is taken to be the decrypting key. */
export function sendersKey({ key, ciphertext, otherKey }: TripInputs): WrittenKey {
  return ciphertext === null ? key : (otherKey ?? key);
}

/** Which of `count` blocks is selected. */
export interface Selection {
  /** Counted from 0. */
  block: number;
  count: number;
  select(block: number): void;
}

/** The name of the reader's own work, where it must be told from an example's. */
export const OWN_WORK = "own";

/** All panels share one selection of the reader's own blocks. An example has another, under its `name`. */
export function selectionOf(session: Session, count: number, name = OWN_WORK): Selection {
  const state = session.remember(`selection ${name}`, { block: 0 });
  return { block: clamp(state.get().block, 0, count - 1), count, select: (block) => state.set({ block }) };
}

export interface Setting {
  isOn: boolean;
  set(isOn: boolean): void;
}

/** Whether long numbers are shown with all their digits. All panels share this setting. */
export function digitsSetting(session: Session): Setting {
  const state = session.remember("digits", { isOn: false });
  return { isOn: state.get().isOn, set: (isOn) => state.set({ isOn }) };
}
