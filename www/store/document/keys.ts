// Keys written out as text: the presets, and the changes that need no arithmetic.

import { isEqual, upTo } from "../../lists";
import { isBlankMatrix, type Key, type MatrixName, type Rows, sizeOf, type WrittenKey } from "../../protocol";
import type { Document } from "./document";

const matrix = (size: number, entry: (i: number, j: number) => string): Rows =>
  upTo(size).map((i) => upTo(size).map((j) => entry(i, j)));

export const identity = (size: number): Rows => matrix(size, (i, j) => (i === j ? "1" : "0"));

const shift = (size: number, by: number): string =>
  upTo(size)
    .map((i) => ((i + by) % size) + 1)
    .join(" ");

/** Turns each pair of positions from `first` on. */
const turns = (size: number, cos: string, sin: string, first = 0): Rows =>
  matrix(size, (i, j) => {
    const partner = first + ((i - first) ^ 1);
    if (i < first || partner >= size) return i === j ? "1" : "0";
    return j === i ? cos : j !== partner ? "0" : i < j ? `-${sin}` : sin;
  });

const isOdd = (bits: number): boolean => bits > 0 && !isOdd(bits & (bits - 1));

const hadamard = (size: number): Rows => {
  const root = Number.isInteger(Math.sqrt(size)) ? Math.sqrt(size) : `√${size}`;
  return matrix(size, (i, j) => `${isOdd(i & j) ? "-" : ""}1/${root}`);
};

/** I − 2vvᵀ/|v|², where v is all ones; for 2×2 that would only swap, so there v is (1, 2). */
const reflection = (size: number): Rows => {
  const over = (top: number): string => (size % 2 ? `${top}/${size}` : `${top / 2}/${size / 2}`);
  return size === 2
    ? matrix(2, (i, j) => (i !== j ? "-4/5" : i === 0 ? "3/5" : "-3/5"))
    : matrix(size, (i, j) => over(i === j ? size - 2 : -2));
};

const keyOf = (publicKey: Rows, by = 0, privateKey = identity(publicKey.length)): WrittenKey => ({
  publicKey,
  privateKey,
  permutation: shift(publicKey.length, by),
  function: "exp",
});

const paper = (by: number): WrittenKey => keyOf(turns(4, "1/√2", "1/√2"), by);

/** Each makes a key of the size asked for, or of another where it has none of that size. */
export const PRESETS = {
  paper: () => paper(0),
  "paper-permuted": () => paper(1),
  rotations: (size) => keyOf(turns(size, "cos(30°)", "sin(30°)"), 0, turns(size, "3/5", "4/5", 1)),
  hadamard: (size) => keyOf(hadamard(2 ** Math.round(Math.log2(size)))),
  reflection: (size) => keyOf(reflection(size)),
  identity: (size) => keyOf(identity(size)),
} satisfies Record<string, (size: number) => WrittenKey>;

export type Preset = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as Preset[];

/** Every draw asks for them, so those of each size are written once. */
const presetsBySize: WrittenKey[][] = [];

export function presetOf(key: WrittenKey): Preset | undefined {
  const size = sizeOf(key);
  presetsBySize[size] ??= PRESET_NAMES.map((name) => PRESETS[name](size));
  return PRESET_NAMES[
    presetsBySize[size].findIndex((preset) => isEqual({ ...preset, function: key.function }, key))
  ];
}

export const OPENING: Document = {
  message: "CRYPTOGRAPHY",
  key: paper(0),
  ciphertext: null,
  otherKey: null,
  seed: "1",
};

/** What stands in for a key that a challenge leaves out. */
export const blankKey = (size: number): WrittenKey => {
  const blank = matrix(size, () => "");
  return keyOf(blank, 0, blank);
};

export const written = (key: Key): WrittenKey => ({ ...key, permutation: key.permutation.join(" ") });

/** Parts of the key that hold nothing worth keeping follow the new matrix's size. */
export function withMatrix(key: WrittenKey, name: MatrixName, rows: Rows): WrittenKey {
  const other = name === "publicKey" ? "privateKey" : "publicKey";
  const isPlain = isBlankMatrix(key[other]) || isEqual(key[other], identity(key[other].length));
  const isUnpermuted = key.permutation === shift(key.permutation.split(" ").length, 0);
  return {
    ...key,
    [name]: rows,
    [other]: isPlain ? identity(rows.length) : key[other],
    permutation: isUnpermuted ? shift(rows.length, 0) : key.permutation,
  };
}

export const withEntry = (rows: Rows, row: number, column: number, text: string): Rows =>
  rows.map((entries, i) => (i === row ? entries.with(column, text) : entries));
