// Examples that show a panel's point. They are computed beside the reader's document, and never replace it.
import { isEqual } from "../lists";
import { plain } from "../messages";
import type { Message } from "../messages/message";
import { toWrittenKey, type WrittenKey } from "../protocol";
import { DEFAULT_DOCUMENT } from "./document/keys";
import type { Tab } from "./document/options";
import { queryTrip, type TripQuery } from "./round-trip";
import type { Session } from "./session";

export interface Example {
  text: Message;
  /** A shorter text goes on with its own sentences, until it has this many characters. */
  minLength?: number;
  /** A key, or the size and seed from which to generate one. */
  key: WrittenKey | { size: number; seed: string };
}

export const exampleText = (session: Session, text: Message): string => plain(session.language.prose(text));

/** The sentences come in an order that never repeats, or each mark would keep to one place in its block. */
function lengthened(text: string, length: number): string {
  if (text.length >= length) return text;
  const sentences = text.split(/(?<=[.?]) /);
  let longer = text;
  for (let i = 1; longer.length < length; i++) {
    const evenlySpread = (i * i * Math.SQRT2) % 1;
    longer += ` ${sentences[Math.floor(evenlySpread * sentences.length)]}`;
  }
  return longer;
}

function exampleKey(session: Session, name: string, { key }: Example): WrittenKey | null {
  if (!("seed" in key)) return key;
  const generated = session.query("randomKey", [key.size, key.seed], `${name} key`).value;
  return generated && toWrittenKey(generated);
}

/** The example's round trip. Null until its key has been generated. */
export function queryExampleTrip(session: Session, name: string, example: Example): TripQuery | null {
  const key = exampleKey(session, name, example);
  if (!key) return null;
  const message = lengthened(exampleText(session, example.text), example.minLength ?? 0);
  return queryTrip(session, { message, key, ciphertext: null, otherKey: null }, `${name} example`);
}

/** Whether the reader has pasted a ciphertext, or has made one from both their own text and their own key. */
export function hasOwnCiphertext({ document }: Session): boolean {
  if (document.ciphertext !== null) return true;
  return document.message !== DEFAULT_DOCUMENT.message && !isEqual(document.key, DEFAULT_DOCUMENT.key);
}

/** A tab's choice between the reader's own work and an example. */
export interface Source {
  isOwn: boolean;
  choose(isOwn: boolean): void;
}

export function sourceOf(session: Session, tab: Tab, isOwnByDefault: boolean): Source {
  const choices = session.usesOwnWork;
  return { isOwn: choices.get()[tab] ?? isOwnByDefault, choose: (isOwn) => choices.set({ [tab]: isOwn }) };
}
