// The ways to rearrange a grid of found numbers. None of them needs arithmetic.
import type { Cell } from "../engine/salvage";
import { inBlocks, upTo } from "../lists";
import { MAX_SIZE, MIN_SIZE } from "../protocol";

export type Cells = Cell[][];

const BLANK: Cell = { entry: "", start: null };

export const isFilled = ({ entry }: Cell): boolean => entry.trim() !== "";

export const widthOf = (cells: Cells): number => Math.max(0, ...cells.map((row) => row.length));

/** Every row is made as long as the longest. */
export function padded(cells: Cells): Cells {
  const columns = upTo(Math.max(1, widthOf(cells)));
  return cells.map((row) => columns.map((j) => row[j] ?? BLANK));
}

const withoutPadding = (row: Cell[]): Cell[] => row.slice(0, row.findLastIndex(isFilled) + 1);

/** Columns that only this row filled go with it. */
export const withoutRow = (cells: Cells, i: number): Cells =>
  padded(cells.toSpliced(i, 1).map(withoutPadding));

export const withoutColumn = (cells: Cells, j: number): Cells => cells.map((row) => row.toSpliced(j, 1));

export const withRow = (cells: Cells): Cells => padded([...cells, []]);

export const withColumn = (cells: Cells): Cells => cells.map((row) => [...row, BLANK]);

export function withCell(cells: Cells, i: number, j: number, entry: string): Cells {
  return cells.map((row, at) => (at === i ? row.with(j, { start: row[j]?.start ?? null, entry }) : row));
}

export const transposed = (cells: Cells): Cells =>
  upTo(widthOf(cells)).map((j) => cells.map((row) => row[j] ?? BLANK));

/** The numbers in reading order as a square. Null if they make none, or are one already. */
export function squared(cells: Cells): Cells | null {
  const filled = cells.flat().filter(isFilled);
  const size = Math.sqrt(filled.length);
  if (!Number.isInteger(size) || size < MIN_SIZE || size > MAX_SIZE) return null;
  return cells.length === size && widthOf(cells) === size ? null : inBlocks(filled, size);
}

/** Undoes the wrapping of a wide matrix into two panels. Null unless the grid could be that. */
export function halvesJoined(cells: Cells): Cells | null {
  const half = cells.length / 2;
  if (!Number.isInteger(half) || half < MIN_SIZE || cells.length <= widthOf(cells)) return null;
  const rows = cells.map(withoutPadding);
  return padded(rows.slice(0, half).map((row, i) => [...row, ...(rows[half + i] ?? [])]));
}
