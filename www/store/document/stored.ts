// The stored form of a document: what a link, a key file and a saved page hold. See docs/formats.md.

import { isOneOf } from "../../lists";
import { asFault, fault, type Message, message } from "../../messages/message";
import { EXERCISES, FUNCTIONS, MAX_SIZE, MIN_SIZE, type Rows, sizeOf, type WrittenKey } from "../../protocol";
import type { Document } from "./document";
import { blankKey, OPENING } from "./keys";
import { ATTACKS, FIRST_PLACE, type Place, stepOf, TABS } from "./options";

export const VERSION = 1;
const MAX_FIELD_CHARACTERS = 20_000;

export const SCOPES = ["everything", "with-key", "without-key"] as const;
export type Scope = (typeof SCOPES)[number];

export interface Opened {
  document: Document;
  place: Place;
}

/** A plain list is stored as numbers, so that a stored key is also the library's `Key`. */
function storeKey(key: WrittenKey): object {
  const numbers = key.permutation.split(" ").map(Number);
  const isList = numbers.join(" ") === key.permutation && numbers.every(Number.isSafeInteger);
  return { ...key, permutation: isList ? numbers : key.permutation };
}

/** A challenge is built from nothing but what it may reveal. */
export function store({ document, place }: Opened, scope: Scope, ciphertext: string): object {
  const { message, key, otherKey, seed } = document;
  switch (scope) {
    case "without-key":
      return { orthocipher: VERSION, ciphertext, size: sizeOf(key) };
    case "with-key":
      return { orthocipher: VERSION, ciphertext, key: storeKey(key) };
    case "everything":
      return {
        orthocipher: VERSION,
        message,
        key: storeKey(key),
        ciphertext: document.ciphertext ?? undefined,
        otherKey: otherKey ? storeKey(otherKey) : undefined,
        seed,
        ...place,
      };
  }
}

/** A row to a line, for people to read. */
export const keyFile = (key: WrittenKey): string =>
  `${JSON.stringify({ orthocipher: VERSION, key: storeKey(key) }, null, 2).replace(
    /\[\n\s+((?:(?:".*"|\d+),?\n\s+)+)\]/g,
    (_, entries: string) => `[${entries.trim().replace(/\n\s+/g, " ")}]`,
  )}\n`;

type Fields = Partial<Record<string, unknown>>;

const field = (name: string): Message => message("stored.field", { name });

function fields(value: unknown, what: Message): Fields {
  if (typeof value === "object" && value && !Array.isArray(value)) return value as Fields;
  throw fault("stored.not-object", { what });
}

function text(value: unknown, what: Message, limit = Number.POSITIVE_INFINITY): string {
  if (typeof value !== "string")
    throw fault(value === undefined ? "stored.missing" : "stored.not-text", { what });
  if (value.length > limit) throw fault("stored.too-long", { what, limit });
  return value;
}

const isSize = (size: unknown): size is number =>
  Number.isInteger(size) && Number(size) >= MIN_SIZE && Number(size) <= MAX_SIZE;

/** Entries must be text: a JSON number has been through a double, which would change the key. */
function rows(value: unknown, name: string): Rows {
  if (!Array.isArray(value) || !isSize(value.length)) {
    throw fault("stored.not-rows", { name, least: MIN_SIZE, most: MAX_SIZE });
  }
  return value.map((row: unknown, i) => {
    if (!Array.isArray(row) || row.length !== value.length) {
      throw fault("stored.ragged", { row: i + 1, name, size: value.length });
    }
    return row.map((entry: unknown, j) => {
      const what = message("stored.entry", { row: i + 1, column: j + 1, name });
      if (typeof entry !== "number") return text(entry, what, MAX_FIELD_CHARACTERS);
      if (Number.isSafeInteger(entry)) return String(entry);
      throw fault("stored.unquoted", { what });
    });
  });
}

function loadKey(value: unknown, name: string): WrittenKey {
  const key = fields(value, field(name));
  const { permutation } = key;
  if (!isOneOf(FUNCTIONS, key.function)) throw fault("stored.function", { name });
  const isList = Array.isArray(permutation) && permutation.every(Number.isSafeInteger);
  return {
    publicKey: rows(key.publicKey, "publicKey"),
    privateKey: rows(key.privateKey, "privateKey"),
    permutation: text(
      isList ? permutation.join(" ") : permutation,
      field("permutation"),
      MAX_FIELD_CHARACTERS,
    ),
    function: key.function,
  };
}

function parse(json: string, what: Message): Fields {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw fault("stored.damaged", { what, cause: message("stored.not-json") });
  }
  const stored = fields(value, what);
  // The library's own Key has no wrapper.
  if (!("orthocipher" in stored) && "publicKey" in stored) return { key: stored };
  if (typeof stored.orthocipher === "number" && stored.orthocipher > VERSION)
    throw fault("stored.newer", { what });
  if (stored.orthocipher !== VERSION) throw fault("stored.foreign", { what });
  return stored;
}

export function load(json: string, what: Message): Opened {
  const stored = parse(json, what);
  try {
    const size = isSize(stored.size) ? stored.size : sizeOf(OPENING.key);
    const document: Document = {
      message: text(stored.message ?? "", field("message")),
      key: stored.key === undefined ? blankKey(size) : loadKey(stored.key, "key"),
      ciphertext: stored.ciphertext === undefined ? null : text(stored.ciphertext, field("ciphertext")),
      otherKey: stored.otherKey === undefined ? null : loadKey(stored.otherKey, "otherKey"),
      seed: text(stored.seed ?? OPENING.seed, field("seed"), MAX_FIELD_CHARACTERS),
    };
    const place: Place = {
      tab: isOneOf(TABS, stored.tab) ? stored.tab : stored.key === undefined ? "attacks" : "working",
      attack: isOneOf(ATTACKS, stored.attack) ? stored.attack : FIRST_PLACE.attack,
      exercise: isOneOf(EXERCISES, stored.exercise) ? stored.exercise : FIRST_PLACE.exercise,
      step: stepOf(stored.step) ?? FIRST_PLACE.step,
    };
    return { document, place };
  } catch (thrown) {
    throw fault("stored.damaged", { what, cause: asFault(thrown).message });
  }
}

/** Whether pasted text is meant as a key file, and not as a matrix in Mathematica's braces. */
export const looksStored = (pasted: string): boolean =>
  /^\s*\{\s*["“]|["“](orthocipher|publicKey)["”]\s*:/.test(pasted);

/** A key file that came in a mail or a post may have words around it, curled quotes and hard spaces. */
export function loadKeyFile(pasted: string): WrittenKey {
  const json = pasted.slice(pasted.indexOf("{"), pasted.lastIndexOf("}") + 1);
  // Only as a second try, since a key saved with a mistake in it may hold these very characters.
  const mended = isJson(json) ? json : json.replace(/[“”]/g, '"').replaceAll("\u00a0", " ");
  return load(mended, message("stored.key-file")).document.key;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
