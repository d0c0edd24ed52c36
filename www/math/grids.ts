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

export function stretch(f: FunctionName, code: Formula | number): Formula {
  if (f !== "exp") return math`${name(f)}(${code})`;
  return code === 1 ? math`e` : math`e^${code}`;
}

function sum(terms: Term[], f: FunctionName): Formula {
  const parts = terms.flatMap(({ whole, root: under, code }, i) => [
    ...(whole < 0 ? [math`−`] : i > 0 ? [math`+`] : []),
    ...(Math.abs(whole) !== 1 || (under === 1 && !code) ? [Math.abs(whole)] : []),
    ...(under > 1 ? [root(under)] : []),
    ...(code ? [stretch(f, code)] : []),
  ]);
  return row(terms.length > 0 ? parts : [0]);
}

function divisor({ whole, root: under }: Factored): Formula | null {
  return whole * under > 1 ? sum([{ whole, root: under, code: 0 }], "exp") : null;
}

/** One entry with its own factor, as in ½(21e¹⁸ − 15e³). */
export function entry(grid: Grid, at: number, style: Style): Formula {
  const exact = style.exact ? grid.entries[at] : undefined;
  if (!exact) return decimal(grid.decimals[at] ?? "");
  const [terms = [], over] = [exact.sums[0], divisor(exact)];
  const [only] = terms;
  if (!over) return sum(terms, style.function);
  if (!only || terms.length > 1) return row([fraction(1, over), brackets(sum(terms, style.function))]);
  const size = fraction(sum([{ ...only, whole: Math.abs(only.whole), code: 0 }], "exp"), over);
  return row([
    ...(only.whole < 0 ? [math`−`] : []),
    size,
    ...(only.code ? [stretch(style.function, only.code)] : []),
  ]);
}

/** An entry that is to be multiplied, in brackets if it needs them. */
export function factor(grid: Grid, at: number, style: Style): Formula {
  const terms = style.exact ? (grid.entries[at]?.sums[0]?.length ?? 0) : 0;
  const formula = entry(grid, at, style);
  return terms > 1 || grid.decimals[at]?.startsWith("-") ? brackets(formula) : formula;
}

export function matrixOf(grid: Grid, cell: (at: number) => Formula, name?: string): Formula {
  const { columns, decimals } = grid;
  const rows = upTo(decimals.length / columns).map((i) => upTo(columns).map((j) => cell(i * columns + j)));
  return { kind: "matrix", rows, name };
}

/** The whole grid, with its common factor in front. */
export function whole(grid: Grid, style: Style, name?: string): Formula {
  const exact = style.exact ? grid.exact : null;
  if (!exact) return matrixOf(grid, (at) => entry(grid, at, style), name);
  const [over, matrix] = [
    divisor(exact),
    matrixOf(grid, (at) => sum(exact.sums[at] ?? [], style.function), name),
  ];
  return over ? row([fraction(1, over), matrix]) : matrix;
}

/** Every digit, whatever the setting. */
export const inFull = (grid: Grid): Formula =>
  matrixOf(grid, (at) => ({ kind: "number", text: grid.decimals[at] ?? "" }));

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
