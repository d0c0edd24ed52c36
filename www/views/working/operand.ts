// The vectors and matrices of the working, each in its colour and rounded as its sum needs.
import { decimal, equals, type Formula, math, name, quantity } from "../../math/formula";
import { bracketed, entry, matrixOf, type Style, whole } from "../../math/grids";
import type { Grid } from "../../protocol";

/** The vectors that have a colour in the lesson, and the tag of each. */
const TAGS: Partial<Record<string, string>> = { X: "x", U: "u", T: "t", Y: "y" };

export function coloured(letter: string, formula: Formula): Formula {
  const tag = TAGS[letter];
  return tag ? quantity(tag, formula) : formula;
}

export const symbol = (letter: string): Formula => coloured(letter, name(letter));

/** As in U₃. `at` counts from 0. */
export const entrySymbol = (letter: string, at: number): Formula =>
  coloured(letter, math`${name(letter)}_${at + 1}`);

export const X = symbol("X");
export const U = symbol("U");
export const T = symbol("T");
export const Y = symbol("Y");

export interface Operand {
  letter: string;
  /** Its entries are selected and highlighted by this name, which tells the receiver's T from the sender's. */
  name: string;
  grid: Grid;
}

export const operand = (letter: string, grid: Grid, name = letter): Operand => ({ letter, name, grid });

/** For each entry, the power of ten of the last digit to show. Undefined leaves the usual digits. */
export type Places = (at: number) => number | undefined;

const USUAL_PLACES: Places = () => undefined;

const isWhole = (grid: Grid): boolean => grid.decimals.every((digits) => digits.endsWith(".000000"));

const hasClosedForm = (grid: Grid, style: Style): boolean => style.exact && grid.exact !== null;

export const isRounded = (grid: Grid, style: Style): boolean =>
  grid.exact === null || !(style.exact || isWhole(grid));

/** "=" before exact values, and "≈" if any is rounded. */
export const signBefore = (operands: Operand[], style: Style): Formula =>
  operands.some(({ grid }) => isRounded(grid, style)) ? math`≈` : math`=`;

export function shownEntry({ letter, grid }: Operand, at: number, style: Style, place?: number): Formula {
  const value = hasClosedForm(grid, style) ? entry(grid, at, style) : decimal(grid.decimals[at] ?? "", place);
  return coloured(letter, value);
}

export const shownFactor = (source: Operand, at: number, style: Style, place: number): Formula =>
  bracketed(shownEntry(source, at, style, place), source.grid, at, style);

export function shownWhole({ letter, name, grid }: Operand, style: Style, places = USUAL_PLACES): Formula {
  if (hasClosedForm(grid, style)) return coloured(letter, whole(grid, style, name));
  const cell = (at: number): Formula => decimal(grid.decimals[at] ?? "", places(at));
  return coloured(letter, matrixOf(grid, cell, name));
}

/** "≈ decimals", to follow a closed form. A matrix's would take too much room, and whole numbers need none. */
export function decimalsAfter(source: Operand, style: Style, prefix = math``): Formula[] {
  const { grid } = source;
  if (!hasClosedForm(grid, style) || isWhole(grid) || grid.columns > 1) return [];
  const decimals = shownWhole(source, { ...style, exact: false });
  return [equals(math`${prefix} ${decimals}`, math`≈`)];
}

/** "= closed form ≈ decimals", or whichever of the two is worth showing. */
export function valueParts(source: Operand, style: Style, places = USUAL_PLACES): Formula[] {
  const value = equals(shownWhole(source, style, places), signBefore([source], style));
  return [value, ...decimalsAfter(source, style)];
}
