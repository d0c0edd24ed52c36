// All that a student has entered. Undo, links, key files and saved pages are made from this alone.

export const FUNCTIONS = ["exp", "sinh", "cosh"] as const;
export type FunctionName = (typeof FUNCTIONS)[number];

export const MIN_SIZE = 2;
export const MAX_SIZE = 16;

export type Rows = string[][];
export type MatrixName = "publicKey" | "privateKey";

/** A key as typed, mistakes included. */
export interface WrittenKey {
  publicKey: Rows;
  privateKey: Rows;
  permutation: string;
  function: FunctionName;
}

export interface State {
  message: string;
  key: WrittenKey;
  /** Null while it follows the message; otherwise what was typed or pasted. */
  ciphertext: string | null;
  /** The key to decrypt with, where that is not `key`. */
  otherKey: WrittenKey | null;
  /** Of the exercises. */
  seed: string;
}
