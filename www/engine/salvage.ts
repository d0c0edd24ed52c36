// Lays out the numbers of a pasted text as a grid, in which each cell knows where in the text it came from.
import * as core from "../generated/orthocipher";
import type { FoundNumber, Rows } from "../protocol";

export interface Cell {
  entry: string;
  /** Where it starts in the text. Null if it was typed or computed. */
  start: number | null;
}

/** Where `entries` stand side by side in `line`. Labels come first, so the last such place is taken. */
function findRun(line: FoundNumber[], entries: string[]): FoundNumber[] | null {
  const wanted = entries.map((entry) => core.entryValue(entry));
  const values = line.map(({ entry }) => core.entryValue(entry));
  const at = values.findLastIndex((_, first) => wanted.every((value, j) => values[first + j] === value));
  return at < 0 ? null : line.slice(at, at + entries.length);
}

/** The library's `rows` with their places, if each of them is in the text as it stands. */
function traced(rows: Rows, lines: FoundNumber[][]): Cell[][] | null {
  const cells: Cell[][] = [];
  // From the bottom, because a header may look like a row.
  for (const line of lines.toReversed()) {
    const entries = rows.at(-1 - cells.length);
    if (!entries) break;
    const run = findRun(line, entries);
    if (run) cells.unshift(entries.map((entry, j) => ({ entry, start: run[j]?.start ?? null })));
  }
  return cells.length === rows.length ? cells : null;
}

function cellsOf(lines: FoundNumber[][], guess: Rows | null): Cell[][] {
  if (!guess) return lines.map((line) => line.map(({ entry, start }) => ({ entry, start })));
  return traced(guess, lines) ?? guess.map((row) => row.map((entry) => ({ entry, start: null })));
}

/** The grid holds the library's `guess` if it made one, and otherwise every number that can be found. */
export function salvage(text: string, guess: Rows | null, decimalCommas: boolean | null) {
  const found = core.findNumbers(text, decimalCommas);
  return {
    cells: cellsOf(found.rows, guess),
    numbers: found.rows.flat(),
    decimalCommas: guess ? null : (found.decimalCommas ?? null),
    isCutShort: !guess && found.isCutShort,
  };
}

export type Salvage = ReturnType<typeof salvage>;
