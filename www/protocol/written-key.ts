// A key as the reader typed it, which the store keeps and the engine is sent.
import type { Key, Rows } from "../generated/orthocipher";

export type MatrixName = "publicKey" | "privateKey";

/** A key as typed, mistakes included. */
export type WrittenKey = Omit<Key, "permutation"> & { permutation: string };

export const sizeOf = (key: WrittenKey): number => key.publicKey.length;

export const isBlankMatrix = (rows: Rows): boolean => rows.flat().every((entry) => entry === "");

/** A challenge leaves its key out, so that every cell is empty. */
export const isBlank = (key: WrittenKey): boolean =>
  isBlankMatrix(key.publicKey) && isBlankMatrix(key.privateKey);
