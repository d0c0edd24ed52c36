// The shapes that the Rust core returns. Their fields are documented there.
import type { FunctionName, Rows } from "../state/state";

export interface Key {
  publicKey: Rows;
  privateKey: Rows;
  permutation: number[];
  function: FunctionName;
}

export interface Fault {
  code: string;
  message: string;
  row?: number;
  column?: number;
  block?: number;
}

export interface Reading<T> {
  value: T;
  notes: string[];
}

/** In the order of the core's `Verdict`. */
export const VERDICTS = ["exact", "approximate", "no-match", "needs-digits", "undecided"] as const;

export interface Term {
  whole: number;
  root: number;
  code: number;
}

export interface Factored {
  whole: number;
  root: number;
  sums: Term[][];
}

export interface Grid {
  columns: number;
  decimals: string[];
  exact: Factored | null;
  entries: Factored[];
}

export interface Forward extends Record<"q" | "x" | "u" | "stretch" | "t" | "y" | "sent", Grid> {
  k: number;
  function: FunctionName;
  codes: number[];
  factors: [Grid, Grid];
  sources: number[];
}

export interface Backward extends Record<"y" | "q" | "t", Grid> {
  k: number;
  function: FunctionName;
  sources: number[];
  candidates: { code: number; needed: string; actual: string | null }[][];
  confirmation: Forward | null;
}

export interface Analysis {
  c: Grid;
  determinant: number;
  angles: number[];
  order: number | null;
  orderBound: number;
  permutationOrder: number;
  period: number | null;
  cipherPeriod: number | null;
  weakEvery: number | null;
  barelyMixes: boolean;
  groups: number;
}

export interface Diagnosis {
  error: Fault | null;
  faultyRows: number[];
  nearest: Rows | null;
  adjustment: number;
}

export interface Planes {
  size: number;
  degrees: number[];
  reflect: boolean;
}

export interface Survival {
  code: number;
  truth: string;
  computed: string;
  lost: boolean;
}

export interface Match {
  multiple: number;
  code: number;
  gap: number;
}

export interface Lookup {
  code: number;
  size: string;
  scaled: boolean;
  nearest: Match;
}

interface BlockQuestion extends Record<"c" | "t" | "sent", Grid> {
  k: number;
  permutation: number[];
  letters: string;
}

export type Statement =
  | ({ kind: "encrypt"; u: Grid } & BlockQuestion)
  | ({ kind: "decrypt" } & BlockQuestion)
  | { kind: "complete"; matrix: Grid; hidden: number[] }
  | { kind: "order"; c: Grid; orders: [number, number]; order: number }
  | { kind: "weak"; sent: Grid; exact: Grid; letters: string };

export interface Mark {
  correct: boolean;
  advice: string;
}
