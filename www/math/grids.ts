// The core's vectors and matrices as formulas.
import { upTo } from "../lists";
import type { Factored, FunctionName, Grid, Term } from "../protocol";
import { brackets, decimal, type Formula, fraction, math, name, root, row } from "./formula";

export interface Style {
  function: FunctionName;
  /** Closed forms, where there are any. */
  exact: boolean;
}

export const EXACT: Style = { function: "exp", exact: true };

/** The key's function `f` of a code: e³, or sinh(3). */
export function stretch(f: FunctionName, code: Formula | number): Formula {
  if (f !== "exp") return math`${name(f)}(${code})`;
  return code === 1 ? math`e` : math`e^${code}`;
}

/** A term such as 3√2e⁵, with no sign and no needless factor of 1. */
function unsignedTerm(term: Term, f: FunctionName): (Formula | number)[] {
  const coefficient = Math.abs(term.whole);
  const hasOtherFactors = term.root !== 1 || Boolean(term.code);
  const factors: (Formula | number)[] = [];
  if (coefficient !== 1 || !hasOtherFactors) factors.push(coefficient);
  if (term.root > 1) factors.push(root(term.root));
  if (term.code) factors.push(stretch(f, term.code));
  return factors;
}

function sum(terms: Term[], f: FunctionName): Formula {
  if (terms.length === 0) return row([0]);
  const parts: (Formula | number)[] = [];
  for (const [i, term] of terms.entries()) {
    if (term.whole < 0) parts.push(math`−`);
    else if (i > 0) parts.push(math`+`);
    parts.push(...unsignedTerm(term, f));
  }
  return row(parts);
}

/** The size of a whole number times a square root. */
const surd = ({ whole, root }: Pick<Term, "whole" | "root">): Formula =>
  row(unsignedTerm({ whole, root, code: 0 }, "exp"));

/** Null if it is 1. */
function denominatorOf(factored: Factored): Formula | null {
  return factored.whole * factored.root > 1 ? surd(factored) : null;
}

/** A single term over a denominator, as in −(3/2)e⁵. */
function termOver(term: Term, denominator: Formula, f: FunctionName): Formula {
  const parts: Formula[] = [];
  if (term.whole < 0) parts.push(math`−`);
  parts.push(fraction(surd(term), denominator));
  if (term.code) parts.push(stretch(f, term.code));
  return row(parts);
}

/** One entry with its own factor, as in ½(21e¹⁸ − 15e³). `at` counts along the rows, from 0. */
export function entry(grid: Grid, at: number, style: Style): Formula {
  const exact = style.exact ? grid.entries[at] : undefined;
  if (!exact) return decimal(grid.decimals[at] ?? "");
  const terms = exact.sums[0] ?? [];
  const denominator = denominatorOf(exact);
  if (!denominator) return sum(terms, style.function);
  const [first] = terms;
  if (first && terms.length === 1) return termOver(first, denominator, style.function);
  return row([fraction(1, denominator), brackets(sum(terms, style.function))]);
}

/** Puts `formula`, which shows entry `at`, in brackets if it needs them to be multiplied. */
export function bracketed(formula: Formula, grid: Grid, at: number, style: Style): Formula {
  const termCount = style.exact ? (grid.entries[at]?.sums[0]?.length ?? 0) : 0;
  const isNegative = grid.decimals[at]?.startsWith("-");
  return termCount > 1 || isNegative ? brackets(formula) : formula;
}

/** An entry that is to be multiplied. */
export const factor = (grid: Grid, at: number, style: Style): Formula =>
  bracketed(entry(grid, at, style), grid, at, style);

/** A matrix of the grid's shape, with entries from `cell`. */
export function matrixOf(grid: Grid, cell: (at: number) => Formula, name?: string): Formula {
  const { columns, decimals } = grid;
  const rows = upTo(decimals.length / columns).map((i) => upTo(columns).map((j) => cell(i * columns + j)));
  return { kind: "matrix", rows, name };
}

/** The whole grid, with its common factor in front. */
export function whole(grid: Grid, style: Style, name?: string): Formula {
  const exact = style.exact ? grid.exact : null;
  if (!exact) return matrixOf(grid, (at) => entry(grid, at, style), name);
  const matrix = matrixOf(grid, (at) => sum(exact.sums[at] ?? [], style.function), name);
  const denominator = denominatorOf(exact);
  return denominator ? row([fraction(1, denominator), matrix]) : matrix;
}

/** Every digit, whatever the setting. */
export const inFull = (grid: Grid): Formula =>
  matrixOf(grid, (at) => ({ kind: "number", text: grid.decimals[at] ?? "" }));

/** The grid must be square. */
export function transposed({ columns, decimals, exact, entries }: Grid): Grid {
  const flipped = <T>(list: T[]): T[] =>
    list.map((_, at) => list[(at % columns) * columns + Math.floor(at / columns)] as T);
  return {
    columns,
    decimals: flipped(decimals),
    exact: exact && { ...exact, sums: flipped(exact.sums) },
    entries: flipped(entries),
  };
}
