// Examples that show a panel's point. Each is worked out apart from the reader's document, and never replaces it.
import { isEqual } from "../lists";
import { plain } from "../messages";
import type { Message } from "../messages/message";
import type { WrittenKey } from "../protocol";
import { OPENING, written } from "./document/keys";
import type { Tab } from "./document/options";
import { roundTripOf, type Worked } from "./round-trip";
import type { Session } from "./session";

export interface Example {
  text: Message;
  /** A key, or the size and seed of a random one. */
  key: WrittenKey | [number, string];
}

export const exampleText = (session: Session, text: Message): string => plain(session.language.prose(text));

/** Null until the example's key has been drawn. */
export function workedExample(session: Session, name: string, example: Example): Worked | null {
  const drawn = Array.isArray(example.key)
    ? session.ask("randomKey", example.key, `${name} key`).value
    : null;
  const key = Array.isArray(example.key) ? drawn && written(drawn) : example.key;
  const message = exampleText(session, example.text);
  return key && roundTripOf(session, { message, key, ciphertext: null, otherKey: null }, `${name} example`);
}

export interface Source {
  isOwn: boolean;
  choose(isOwn: boolean): void;
}

/** Whether the reader has a ciphertext that was sent to them, or one made of their own text and their own key. */
export function hasOwnCiphertext({ document }: Session): boolean {
  return (
    document.ciphertext !== null ||
    (document.message !== OPENING.message && !isEqual(document.key, OPENING.key))
  );
}

/** Whose text `tab` works on. */
export function sourceOf(session: Session, tab: Tab, isOwnAtFirst: boolean): Source {
  const { get, set } = session.ownWorkIn;
  return { isOwn: get()[tab] ?? isOwnAtFirst, choose: (isOwn) => set({ [tab]: isOwn }) };
}
