// Written keys made ready for use. They are cached, since most keystrokes leave the key alone.
import * as core from "../generated/orthocipher";
import { type Fault, fault } from "../messages/message";
import type { Diagnosis, Key, Reading } from "../protocol";
import { isBlank, type MatrixName, type Rows, sizeOf, type WrittenKey } from "../protocol";
import { attempt } from "./fault";
import { memoize } from "./memoize";

export type MatrixReport = Omit<Diagnosis, "error"> & { error: Fault | null };

/** What was read in each part of a written key, and what is wrong with it. */
export interface KeyReport extends Record<MatrixName, MatrixReport> {
  permutation: Reading<number[]> | null;
  permutationError: Fault | null;
  /** C, row by row. Empty if any part has a mistake. */
  product: number[];
  /** Null if any part has a mistake. */
  key: Key | null;
}

interface Prepared {
  report: KeyReport;
  cipher: core.Cipher | null;
}

/** A matrix, read and checked, with its polar factor. */
export const factorOf = memoize(
  (rows: Rows) => new core.Factor(rows),
  (factor) => factor.free(),
);

function build(written: WrittenKey): Prepared {
  const size = sizeOf(written);
  const [permutation, permutationError] = attempt<Reading<number[]>>(() =>
    core.readPermutation(written.permutation, size),
  );
  const publicKey = factorOf(written.publicKey);
  const privateKey = factorOf(written.privateKey);
  const report: KeyReport = {
    publicKey: publicKey.diagnosis(),
    privateKey: privateKey.diagnosis(),
    permutation,
    permutationError,
    product: [],
    key: null,
  };
  if (!permutation || report.publicKey.error || report.privateKey.error) return { report, cipher: null };

  const order = Uint32Array.from(permutation.value);
  const [cipher, mismatch] = attempt(() => new core.Cipher(publicKey, privateKey, order, written.function));
  // Each part is sound by itself, so a refusal means that the matrices do not fit each other.
  report.privateKey.error = mismatch;
  if (cipher) {
    report.product = [...cipher.product()];
    report.key = { ...written, permutation: permutation.value };
  }
  return { report, cipher };
}

export const prepare = memoize(build, ({ cipher }) => cipher?.free());

function unusable(written: WrittenKey): Fault {
  return fault(isBlank(written) ? "key.needed" : "key.needed-mended");
}

/** Throws if the key has a mistake. */
export function keyOf(written: WrittenKey): Key {
  const { key } = prepare(written).report;
  if (!key) throw unusable(written);
  return key;
}

/**
 * Throws if the key has a mistake. A job must not hold the cipher across a pause,
 * because another job may push it out of the cache, which frees it.
 */
export function cipherOf(written: WrittenKey): core.Cipher {
  const { cipher } = prepare(written);
  if (!cipher) throw unusable(written);
  return cipher;
}
