// The stored form of a document: what a link, a key file and a saved page hold. See docs/formats.md.

import { isOneOf } from "../../lists";
import { asFault, fault, type Message, message } from "../../messages/message";
import { EXERCISES, FUNCTIONS, MAX_SIZE, MIN_SIZE, type Rows, sizeOf, type WrittenKey } from "../../protocol";
import type { Document } from "./document";
import { blankKey, DEFAULT_DOCUMENT } from "./keys";
import { ATTACKS, FIRST_PLACE, type Place, stepOf, TABS } from "./options";

export const VERSION = 1;

export interface Opened {
  document: Document;
  place: Place;
}

/** A plain permutation is stored as a list of numbers, so that a stored key is also the library's `Key`. */
export function storeKey(key: WrittenKey): object {
  const numbers = key.permutation.split(" ").map(Number);
  const isList = numbers.join(" ") === key.permutation && numbers.every(Number.isSafeInteger);
  return { ...key, permutation: isList ? numbers : key.permutation };
}

/**
 * The stored form, ready for `JSON.stringify`. Any text is stored as it was typed, however long or wrong, so
 * `fromStored` must accept any text too. The core says what is wrong with it, beside its field.
 */
export function toStored({ document, place }: Opened): object {
  const { message, key, ciphertext, otherKey, seed } = document;
  return {
    orthocipher: VERSION,
    message,
    key: storeKey(key),
    ciphertext: ciphertext ?? undefined,
    otherKey: otherKey ? storeKey(otherKey) : undefined,
    seed,
    ...place,
  };
}

/** An array of strings or whole numbers, as `JSON.stringify` indents it: an entry to a line. */
const INDENTED_FLAT_ARRAY = /\[\n\s+((?:(?:".*"|\d+),?\n\s+)+)\]/g;

/** The text of a key file. Each row of a matrix is on one line, for people to read. */
export function keyFile(key: WrittenKey): string {
  const indented = JSON.stringify({ orthocipher: VERSION, key: storeKey(key) }, null, 2);
  const onOneLine = (_array: string, entries: string): string => `[${entries.trim().replace(/\n\s+/g, " ")}]`;
  return `${indented.replace(INDENTED_FLAT_ARRAY, onOneLine)}\n`;
}

// In the readers below, `what` is how an error refers to the value that is being read.

type Fields = Partial<Record<string, unknown>>;

const fieldNamed = (name: string): Message => message("stored.field", { name });

function readObject(value: unknown, what: Message): Fields {
  if (typeof value === "object" && value && !Array.isArray(value)) return value as Fields;
  throw fault("stored.not-object", { what });
}

function readText(value: unknown, what: Message): string {
  if (value === undefined) throw fault("stored.missing", { what });
  if (typeof value !== "string") throw fault("stored.not-text", { what });
  return value;
}

const isBlockSize = (size: unknown): size is number =>
  Number.isInteger(size) && Number(size) >= MIN_SIZE && Number(size) <= MAX_SIZE;

/** An entry must be text or a whole number. JSON rounds any other number to a double, changing the key. */
function readEntry(value: unknown, what: Message): string {
  if (typeof value !== "number") return readText(value, what);
  if (Number.isSafeInteger(value)) return String(value);
  throw fault("stored.unquoted", { what });
}

function readMatrix(value: unknown, name: string): Rows {
  if (!Array.isArray(value) || !isBlockSize(value.length)) {
    throw fault("stored.not-rows", { name, least: MIN_SIZE, most: MAX_SIZE });
  }
  return value.map((row: unknown, i) => {
    if (!Array.isArray(row) || row.length !== value.length) {
      throw fault("stored.ragged", { row: i + 1, name, size: value.length });
    }
    return row.map((entry, j) =>
      readEntry(entry, message("stored.entry", { row: i + 1, column: j + 1, name })),
    );
  });
}

function readPermutation(value: unknown): string {
  const isList = Array.isArray(value) && value.every(Number.isSafeInteger);
  return readText(isList ? value.join(" ") : value, fieldNamed("permutation"));
}

function readKey(value: unknown, name: string): WrittenKey {
  const key = readObject(value, fieldNamed(name));
  if (!isOneOf(FUNCTIONS, key.function)) throw fault("stored.function", { name });
  return {
    publicKey: readMatrix(key.publicKey, "publicKey"),
    privateKey: readMatrix(key.privateKey, "privateKey"),
    permutation: readPermutation(key.permutation),
    function: key.function,
  };
}

function readDocument(stored: Fields): Document {
  const { key, ciphertext, otherKey } = stored;
  const size = isBlockSize(stored.size) ? stored.size : sizeOf(DEFAULT_DOCUMENT.key);
  return {
    message: readText(stored.message ?? "", fieldNamed("message")),
    key: key === undefined ? blankKey(size) : readKey(key, "key"),
    ciphertext: ciphertext === undefined ? null : readText(ciphertext, fieldNamed("ciphertext")),
    otherKey: otherKey === undefined ? null : readKey(otherKey, "otherKey"),
    seed: readText(stored.seed ?? DEFAULT_DOCUMENT.seed, fieldNamed("seed")),
  };
}

function readStoredPlace(stored: Fields): Place {
  // A document with no key is a challenge, so it opens where it can be attacked.
  const defaultTab = stored.key === undefined ? "attacks" : "working";
  return {
    tab: isOneOf(TABS, stored.tab) ? stored.tab : defaultTab,
    attack: isOneOf(ATTACKS, stored.attack) ? stored.attack : FIRST_PLACE.attack,
    exercise: isOneOf(EXERCISES, stored.exercise) ? stored.exercise : FIRST_PLACE.exercise,
    step: stepOf(stored.step) ?? FIRST_PLACE.step,
  };
}

/** Parses the JSON, and checks that it is in a version of this format that can be read. */
function parse(json: string, what: Message): Fields {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw fault("stored.damaged", { what, cause: message("stored.not-json") });
  }
  const stored = readObject(value, what);
  // The library's own Key has no wrapper.
  if (!("orthocipher" in stored) && "publicKey" in stored) return { key: stored };
  const version = stored.orthocipher;
  if (typeof version === "number" && version > VERSION) throw fault("stored.newer", { what });
  if (version !== VERSION) throw fault("stored.foreign", { what });
  return stored;
}

/** Reads a stored document, or throws a fault that says what is wrong with it. */
export function fromStored(json: string, what: Message): Opened {
  const stored = parse(json, what);
  try {
    return { document: readDocument(stored), place: readStoredPlace(stored) };
  } catch (thrown) {
    throw fault("stored.damaged", { what, cause: asFault(thrown).message });
  }
}

const STARTS_LIKE_JSON_OBJECT = /^\s*\{\s*["“]/;
const HAS_KEY_FILE_FIELD = /["“](orthocipher|publicKey)["”]\s*:/;

/** Whether pasted text is meant as a key file, and not as a matrix in Mathematica's braces. */
export const looksStored = (pasted: string): boolean =>
  STARTS_LIKE_JSON_OBJECT.test(pasted) || HAS_KEY_FILE_FIELD.test(pasted);

export const hasKeyFileField = (pasted: string): boolean => HAS_KEY_FILE_FIELD.test(pasted);

/** A key file that came in a mail or a post may have words around it, curly quotes and no-break spaces. */
export function loadKeyFile(pasted: string): WrittenKey {
  const json = pasted.slice(pasted.indexOf("{"), pasted.lastIndexOf("}") + 1);
  // Valid JSON is left alone, since a key saved with a mistake in it may hold these very characters.
  const repaired = isJson(json) ? json : json.replace(/[“”]/g, '"').replaceAll("\u00a0", " ");
  return fromStored(repaired, message("stored.key-file")).document.key;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
