// Puts messages into the current language. Several playgrounds may share a page, each in its own language,
// so the current language is set only for the length of a call to `inLanguage`.
import catalogueText from "../generated/catalogues";
import { IDS, LANGUAGES, NAMES, type Signatures } from "../generated/messages";
import { isOneOf } from "../lists";
import { plainText } from "../math/formula";
import { Language } from "./language";
import { type MessageId, message } from "./message";
import type { Catalogue, Compiled, Message, Prose } from "./types";

export type { Message, MessageId, Prose, Signatures };
export { LANGUAGES, NAMES };
export type LanguageTag = (typeof LANGUAGES)[number];

const loaded = new Map<LanguageTag, Language>();
let current: Language | null = null;

/** The first of `wanted` that the page has, whatever its region, or else English. */
export function tagFor(wanted: readonly string[]): LanguageTag {
  const withoutRegions = wanted.map((tag) => tag.trim().toLowerCase().split(/[-_]/)[0]);
  return withoutRegions.find((tag) => isOneOf(LANGUAGES, tag)) ?? LANGUAGES[0];
}

function catalogueOf(tag: LanguageTag): Catalogue {
  const messages: Compiled[] = JSON.parse(catalogueText(LANGUAGES.indexOf(tag)));
  return new Map(IDS.split(" ").map((id, i) => [id, messages[i]]));
}

export function languageOf(tag: LanguageTag): Language {
  const language = loaded.get(tag) ?? new Language(tag, catalogueOf(tag));
  loaded.set(tag, language);
  return language;
}

/** Calls `write` with `language` as the current language. */
export function inLanguage<T>(language: Language, write: () => T): T {
  const before = current;
  current = language;
  try {
    return write();
  } finally {
    current = before;
  }
}

export function language(): Language {
  if (!current) throw new Error("Words were asked for outside inLanguage");
  return current;
}

/** Binds `write` to the current language, so that an event handler can call it later. */
export function inThisLanguage<A extends unknown[], T>(write: (...args: A) => T): (...args: A) => T {
  const bound = language();
  return (...args) => inLanguage(bound, () => write(...args));
}

/** Prose as plain text: its tags are dropped, and its formulas are written on one line. */
export function plain(prose: Prose): string {
  const pieces = prose.map((part) => {
    if (typeof part === "string") return part;
    return part.kind === "tag" ? plain(part.parts) : plainText(part);
  });
  return pieces.join("");
}

/** A message in the current language, with its formulas and tags. */
export const words = <Id extends MessageId>(id: Id, ...args: Signatures[Id]): Prose =>
  language().prose(message(id, ...args));

/** A message in the current language, as plain text. */
export const t = <Id extends MessageId>(id: Id, ...args: Signatures[Id]): string => plain(words(id, ...args));

export const textOf = (content: Message): string => plain(language().prose(content));

/**
 * Gives a phrase its capital and its full stop.
 * Errors are phrases, as Rust's are, so that one can be the cause within another.
 */
export function sentence(phrase: Message): string {
  const text = textOf(phrase);
  const fullStop = /[.?!]$/.test(text) ? "" : ".";
  return text.charAt(0).toUpperCase() + text.slice(1) + fullStop;
}
