// Reads text, or a grid that the reader has arranged, as a key.
import { fault, type Message, message } from "../messages/message";
import { isBlank, type KeyPart, type MatrixName, type Rows, sizeOf, type WrittenKey } from "../protocol";
import { withMatrix } from "./document/keys";
import { loadKeyFile, looksStored } from "./document/stored";
import type { Call } from "./jobs";

/** No key is this long, so longer text is refused before the core is asked to read it. */
export const MAX_CHARACTERS = 1024 * 1024;

/** The notes that only name a format. Any other marks a guess, so a new note is safe until it is listed. */
const FORMAT_NOTES: readonly string[] = [
  "core.note.commas",
  "core.note.tabs",
  "core.note.semicolons",
  "core.note.markdown",
  "core.note.latex",
  "core.note.brackets",
  "core.note.r-by-row",
  "core.note.r-by-column",
  "core.note.cycles",
  "core.note.two-lines",
];

export interface KeyReading {
  key: WrittenKey;
  notes: Message[];
  /** What was read, if that took a guess. The reader must see it before it is used. */
  guess: Rows | null;
}

const isGuess = (notes: Message[]): boolean => notes.some(({ id }) => !FORMAT_NOTES.includes(id));

function matrixReading(key: WrittenKey, name: MatrixName, rows: Rows, notes: Message[]): KeyReading {
  return {
    key: withMatrix(key, name, rows),
    notes: [message("import.matrix", { size: rows.length }), ...notes],
    guess: isGuess(notes) ? rows : null,
  };
}

async function readPermutation(call: Call, key: WrittenKey, text: string): Promise<KeyReading> {
  const { value, notes } = await call("readPermutation", text, sizeOf(key));
  const list = value.join(" ");
  return {
    key: { ...key, permutation: list },
    notes: [message("import.list", { list }), ...notes],
    guess: isGuess(notes) ? [value.map(String)] : null,
  };
}

/** `key`, with `part` replaced by what `text` holds. A key file replaces the whole key. */
export async function readKey(call: Call, key: WrittenKey, part: KeyPart, text: string): Promise<KeyReading> {
  if (text.length > MAX_CHARACTERS) throw fault("import.too-long");
  if (looksStored(text)) {
    const loaded = loadKeyFile(text);
    if (isBlank(loaded)) throw fault("import.no-key");
    return { key: loaded, notes: [message("import.key-file")], guess: null };
  }
  if (part === "permutation") return readPermutation(call, key, text);
  const { value, notes } = await call("readMatrix", text);
  return matrixReading(key, part, value, notes);
}

/** The library would pass over a cell that is blank or holds a word, and the reader would not know. */
async function checkEntries(call: Call, rows: Rows): Promise<void> {
  const values = await call("entryValues", rows.flat());
  const at = values.indexOf(undefined);
  if (at < 0) return;
  const width = values.length / rows.length;
  const place = { row: Math.floor(at / width) + 1, column: (at % width) + 1 };
  throw { ...fault("import.bad-cell", place), ...place };
}

/** The same as `readKey`, for the cells of a grid. A permutation has no `factor`. */
export async function readGrid(call: Call, key: WrittenKey, part: KeyPart, rows: Rows, factor: string) {
  if (part === "permutation") {
    await checkEntries(call, rows);
    return readPermutation(call, key, rows.map((row) => row.join(" ")).join("\n"));
  }
  const columns = rows[0]?.length ?? 0;
  if (rows.length !== columns) throw fault("import.not-square", { rows: rows.length, columns });
  if (factor.trim() !== "") {
    const [value] = await call("entryValues", [factor]);
    if (value === undefined) throw fault("import.bad-factor");
  }
  return matrixReading(key, part, await call("scaledMatrix", rows, factor), []);
}
