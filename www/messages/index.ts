// The words of whatever is being drawn. Several playgrounds may share a page, each in its own language.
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
let speaking: Language | null = null;

/** The first of `wanted` that the page speaks, whatever its region, or else English. */
export function tagFor(wanted: readonly string[]): LanguageTag {
  const bare = wanted.map((tag) => tag.trim().toLowerCase().split(/[-_]/)[0]);
  return bare.find((tag) => isOneOf(LANGUAGES, tag)) ?? LANGUAGES[0];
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

export function inLanguage<T>(language: Language, write: () => T): T {
  const before = speaking;
  speaking = language;
  try {
    return write();
  } finally {
    speaking = before;
  }
}

export function language(): Language {
  if (!speaking) throw new Error("Words were asked for outside inLanguage");
  return speaking;
}

/** `write`, for an event handler to call later, in the language of now. */
export function inThisLanguage<A extends unknown[], T>(write: (...args: A) => T): (...args: A) => T {
  const now = language();
  return (...args) => inLanguage(now, () => write(...args));
}

export const plain = (prose: Prose): string =>
  prose
    .map((part) =>
      typeof part === "string" ? part : part.kind === "tag" ? plain(part.parts) : plainText(part),
    )
    .join("");

export const words = <Id extends MessageId>(id: Id, ...args: Signatures[Id]): Prose =>
  language().prose(message(id, ...args));

/** For where only plain text can go. */
export const t = <Id extends MessageId>(id: Id, ...args: Signatures[Id]): string => plain(words(id, ...args));

export const textOf = (said: Message): string => plain(language().prose(said));

/** Errors are phrases, as Rust's are, so that one can be the cause within another. */
export function sentence(phrase: Message): string {
  const text = textOf(phrase);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");
}
