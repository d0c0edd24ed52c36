// A key as the reader typed it, which the store keeps and the engine is sent.
import type { Key, Rows } from "../generated/orthocipher";

export const MATRIX_NAMES = ["publicKey", "privateKey"] as const;
export const KEY_PARTS = [...MATRIX_NAMES, "permutation"] as const;
export type MatrixName = (typeof MATRIX_NAMES)[number];
export type KeyPart = (typeof KEY_PARTS)[number];

/** A key as typed, mistakes included. */
export type WrittenKey = Omit<Key, "permutation"> & { permutation: string };

export const toWrittenKey = (key: Key): WrittenKey => ({ ...key, permutation: key.permutation.join(" ") });

export const sizeOf = (key: WrittenKey): number => key.publicKey.length;

export const isBlankMatrix = (rows: Rows): boolean => rows.flat().every((entry) => entry === "");

/** A challenge leaves its key out, so that every cell is empty. */
export const isBlank = (key: WrittenKey): boolean =>
  isBlankMatrix(key.publicKey) && isBlankMatrix(key.privateKey);
