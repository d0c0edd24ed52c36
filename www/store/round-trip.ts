// A document encrypted and decrypted, which most panels start from.

import type { Progress } from "../engine/cipher";
import type { Arguments } from "../engine/jobs";
import type { RoundTrip } from "../engine/round-trip";
import { clamp } from "../lists";
import type { Document } from "./document/document";
import type { Result } from "./jobs";
import type { Session } from "./session";

type Inputs = Omit<Document, "seed">;

export interface Worked {
  result: Result<Arguments<"roundTrip">, RoundTrip, Progress>;
  /** The latest answer, which may be a moment behind the document. */
  trip: RoundTrip | null;
  asked: Inputs;
  /** What `trip` answers. Whatever is shown beside its numbers comes from here, so that the two agree. */
  inputs: Inputs;
}

export function roundTripOf(session: Session, document: Inputs, slot: string): Worked {
  const asked: Arguments<"roundTrip"> = [
    document.message,
    document.key,
    document.ciphertext,
    document.otherKey,
  ];
  const result = session.ask("roundTrip", asked, slot);
  const [message, key, ciphertext, otherKey] = result.of ?? asked;
  return { result, asked: document, trip: result.value, inputs: { message, key, ciphertext, otherKey } };
}

export const workedOut = (session: Session): Worked => roundTripOf(session, session.document, "document");

/** The codes of the text behind the blocks: the message's, or what a pasted ciphertext decrypts to. */
export const codesOf = ({ trip, inputs }: Worked): Uint16Array | null =>
  (inputs.ciphertext === null ? trip?.messageCodes : trip?.decrypted?.codes) ?? null;

export interface Selection {
  /** Counted from 0. */
  block: number;
  count: number;
  select(block: number): void;
}

/** The reader's own blocks share one selection. An example has another, under its own `name`. */
export function selectionOf(session: Session, count: number, name = "own"): Selection {
  const { get, set } = session.remember(`selection ${name}`, { block: 0 });
  return { block: clamp(get().block, 0, count - 1), count, select: (block) => set({ block }) };
}

export interface Setting {
  isOn: boolean;
  set(isOn: boolean): void;
}

/** One setting serves every panel. */
export function digitsSetting(session: Session): Setting {
  const { get, set } = session.remember("digits", { isOn: false });
  return { isOn: get().isOn, set: (isOn) => set({ isOn }) };
}
