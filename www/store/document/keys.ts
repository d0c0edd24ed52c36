// Keys written out as text: the presets, and the changes that need no arithmetic.

import { isEqual, upTo } from "../../lists";
import { isBlankMatrix, type MatrixName, type Rows, sizeOf, type WrittenKey } from "../../protocol";
import type { Document } from "./document";

const matrix = (size: number, entry: (i: number, j: number) => string): Rows =>
  upTo(size).map((i) => upTo(size).map((j) => entry(i, j)));

export const identity = (size: number): Rows => matrix(size, (i, j) => (i === j ? "1" : "0"));

export const withEntry = (rows: Rows, row: number, column: number, text: string): Rows =>
  rows.map((entries, i) => (i === row ? entries.with(column, text) : entries));

/** The permutation that shifts every position along by `by`, written as a list. */
function cyclicShift(size: number, by: number): string {
  const positions = upTo(size).map((i) => ((i + by) % size) + 1);
  return positions.join(" ");
}

/** Rotates each pair of positions, from `first` on, by one angle. A position with no partner stays fixed. */
function pairRotations(size: number, cos: string, sin: string, first = 0): Rows {
  let rows = identity(size);
  for (let i = first; i + 1 < size; i += 2) {
    rows = withEntry(rows, i, i, cos);
    rows = withEntry(rows, i, i + 1, `-${sin}`);
    rows = withEntry(rows, i + 1, i, sin);
    rows = withEntry(rows, i + 1, i + 1, cos);
  }
  return rows;
}

const countOneBits = (value: number): number => value.toString(2).replaceAll("0", "").length;

/** Sylvester's Hadamard matrix, scaled to be orthogonal. `size` must be a power of two. */
function hadamard(size: number): Rows {
  const root = Number.isInteger(Math.sqrt(size)) ? Math.sqrt(size) : `√${size}`;
  return matrix(size, (i, j) => (countOneBits(i & j) % 2 === 0 ? `1/${root}` : `-1/${root}`));
}

const nearestPowerOfTwo = (value: number): number => 2 ** Math.round(Math.log2(value));

/** I − 2vvᵀ/|v|², where v is all ones. For 2×2 that would only swap the entries, so there v is (1, 2). */
function reflection(size: number): Rows {
  if (size === 2) {
    return [
      ["3/5", "-4/5"],
      ["-4/5", "-3/5"],
    ];
  }
  const commonFactor = size % 2 === 0 ? 2 : 1;
  const overSize = (numerator: number): string => `${numerator / commonFactor}/${size / commonFactor}`;
  return matrix(size, (i, j) => overSize(i === j ? size - 2 : -2));
}

/** A key with this public matrix, and with a private matrix and a permutation that do nothing. */
const simpleKey = (publicKey: Rows): WrittenKey => ({
  publicKey,
  privateKey: identity(publicKey.length),
  permutation: cyclicShift(publicKey.length, 0),
  function: "exp",
});

const paperKey = (): WrittenKey => simpleKey(pairRotations(4, "1/√2", "1/√2"));

/** Each makes a key of the size asked for, or of another where it has none of that size. */
export const PRESETS = {
  paper: paperKey,
  "paper-permuted": (): WrittenKey => ({ ...paperKey(), permutation: cyclicShift(4, 1) }),
  rotations: (size): WrittenKey => ({
    ...simpleKey(pairRotations(size, "cos(30°)", "sin(30°)")),
    privateKey: pairRotations(size, "3/5", "4/5", 1),
  }),
  hadamard: (size) => simpleKey(hadamard(nearestPowerOfTwo(size))),
  reflection: (size) => simpleKey(reflection(size)),
  identity: (size) => simpleKey(identity(size)),
} satisfies Record<string, (size: number) => WrittenKey>;

export type Preset = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as Preset[];

/** A cache, because `presetOf` is called each time the screen is built. */
const presetsBySize: WrittenKey[][] = [];

/** The preset that `key` is, whatever its function. */
export function presetOf(key: WrittenKey): Preset | undefined {
  const size = sizeOf(key);
  presetsBySize[size] ??= PRESET_NAMES.map((name) => PRESETS[name](size));
  const index = presetsBySize[size].findIndex((preset) =>
    isEqual({ ...preset, function: key.function }, key),
  );
  return index < 0 ? undefined : PRESET_NAMES[index];
}

/** The paper's example, which the page opens on unless it is given something else. */
export const DEFAULT_DOCUMENT: Document = {
  message: "CRYPTOGRAPHY",
  key: paperKey(),
  ciphertext: null,
  otherKey: null,
  seed: "1",
};

/** What stands in for a key that a challenge leaves out. */
export function blankKey(size: number): WrittenKey {
  const blank = matrix(size, () => "");
  return { ...simpleKey(blank), privateKey: blank };
}

/**
 * Replaces one matrix of the key. The other matrix and the permutation are resized to match if they are
 * blank or do nothing, since then the reader loses nothing.
 */
export function withMatrix(key: WrittenKey, name: MatrixName, rows: Rows): WrittenKey {
  const otherName = name === "publicKey" ? "privateKey" : "publicKey";
  const other = key[otherName];
  const isOtherTrivial = isBlankMatrix(other) || isEqual(other, identity(other.length));
  const isUnpermuted = key.permutation === cyclicShift(key.permutation.split(" ").length, 0);
  return {
    ...key,
    [name]: rows,
    [otherName]: isOtherTrivial ? identity(rows.length) : other,
    permutation: isUnpermuted ? cyclicShift(rows.length, 0) : key.permutation,
  };
}
