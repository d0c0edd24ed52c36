// The stored form of the state: what a link, a key file and a saved page hold. See docs/formats.md.
import { isOneOf } from "../lists";
import { blankKey, OPENING, sizeOf } from "./keys";
import { ATTACKS, EXERCISES, FIRST_PLACE, type Place, TABS } from "./options";
import { FUNCTIONS, MAX_SIZE, MIN_SIZE, type Rows, type State, type WrittenKey } from "./state";

export const VERSION = 1;
const MOST_FIELD_CHARACTERS = 20_000;

export type Scope = "everything" | "with-key" | "without-key";

export interface Opened {
  state: State;
  place: Place;
}

export const newer = (what: string): Error =>
  new Error(`${what} was made by a newer orthocipher than this one, so it cannot be opened here`);

/** A plain list is stored as numbers, so that a stored key is also the library's `Key`. */
function storeKey(key: WrittenKey): object {
  const numbers = key.permutation.split(" ").map(Number);
  const isList = numbers.join(" ") === key.permutation && numbers.every(Number.isSafeInteger);
  return { ...key, permutation: isList ? numbers : key.permutation };
}

/** A challenge is built from nothing but what it may reveal. */
export function store({ state, place }: Opened, scope: Scope, ciphertext: string): object {
  const { message, key, otherKey, seed } = state;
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
        ciphertext: state.ciphertext ?? undefined,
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

function fields(value: unknown, name: string): Fields {
  if (typeof value === "object" && value && !Array.isArray(value)) return value as Fields;
  throw new Error(`${name} is not a JSON object`);
}

function text(value: unknown, name: string, limit = Number.POSITIVE_INFINITY): string {
  if (typeof value !== "string")
    throw new Error(`${name} is ${value === undefined ? "missing" : "not text"}`);
  if (value.length > limit) throw new Error(`${name} is longer than ${limit} characters`);
  return value;
}

const isSize = (size: unknown): size is number =>
  Number.isInteger(size) && Number(size) >= MIN_SIZE && Number(size) <= MAX_SIZE;

/** Entries must be text: a JSON number has been through a double, which would change the key. */
function rows(value: unknown, name: string): Rows {
  if (!Array.isArray(value) || !isSize(value.length)) {
    throw new Error(`${name} is not a list of ${MIN_SIZE} to ${MAX_SIZE} rows`);
  }
  return value.map((row: unknown, i) => {
    if (!Array.isArray(row) || row.length !== value.length) {
      throw new Error(`row ${i + 1} of ${name} does not have ${value.length} entries`);
    }
    return row.map((entry: unknown, j) => {
      const place = `row ${i + 1}, column ${j + 1} of ${name}`;
      if (typeof entry !== "number") return text(entry, place, MOST_FIELD_CHARACTERS);
      if (Number.isSafeInteger(entry)) return String(entry);
      throw new Error(`${place} needs quotation marks, so that none of its digits is lost`);
    });
  });
}

function loadKey(value: unknown, name: string): WrittenKey {
  const key = fields(value, name);
  const { permutation } = key;
  if (!isOneOf(FUNCTIONS, key.function)) throw new Error(`the function of ${name} is not exp, sinh or cosh`);
  const isList = Array.isArray(permutation) && permutation.every(Number.isSafeInteger);
  return {
    publicKey: rows(key.publicKey, "publicKey"),
    privateKey: rows(key.privateKey, "privateKey"),
    permutation: text(isList ? permutation.join(" ") : permutation, "the permutation", MOST_FIELD_CHARACTERS),
    function: key.function,
  };
}

function parse(json: string, what: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new Error(`${what} is damaged: it is not whole, valid JSON`);
  }
  const stored = fields(value, what);
  // The library's own Key has no wrapper.
  if (!("orthocipher" in stored) && "publicKey" in stored) return { key: stored };
  if (typeof stored.orthocipher === "number" && stored.orthocipher > VERSION) throw newer(what);
  if (stored.orthocipher !== VERSION)
    throw new Error(`${what} is not orthocipher’s: its “orthocipher” field is not a format number`);
  return stored;
}

export function load(json: string, what: string): Opened {
  const stored = parse(json, what);
  try {
    const ciphertext = stored.ciphertext === undefined ? null : text(stored.ciphertext, "the ciphertext");
    const size = isSize(stored.size) ? stored.size : sizeOf(OPENING.key);
    const state: State = {
      message: text(stored.message ?? "", "the message"),
      key: stored.key === undefined ? blankKey(size) : loadKey(stored.key, "the key"),
      ciphertext,
      otherKey: stored.otherKey === undefined ? null : loadKey(stored.otherKey, "the other key"),
      seed: text(stored.seed ?? OPENING.seed, "the seed", MOST_FIELD_CHARACTERS),
    };
    const place: Place = {
      tab: isOneOf(TABS, stored.tab) ? stored.tab : stored.key === undefined ? "attacks" : FIRST_PLACE.tab,
      attack: isOneOf(ATTACKS, stored.attack) ? stored.attack : FIRST_PLACE.attack,
      exercise: isOneOf(EXERCISES, stored.exercise) ? stored.exercise : FIRST_PLACE.exercise,
    };
    return { state, place };
  } catch (error) {
    throw new Error(`${what} is damaged: ${(error as Error).message}`);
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
  return load(mended, "this key file").state.key;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
