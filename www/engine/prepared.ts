// Written keys made ready for use, and kept, since most keystrokes leave the key alone.
import * as core from "../generated/orthocipher";
import { type Fault, fault } from "../messages/message";
import type { Diagnosis, Key, Reading } from "../protocol";
import { isBlank, type MatrixName, type Rows, sizeOf, type WrittenKey } from "../protocol";
import { attempt } from "./fault";
import { remembered } from "./remembered";

export type MatrixReport = Omit<Diagnosis, "error"> & { error: Fault | null };

export interface KeyReport extends Record<MatrixName, MatrixReport> {
  permutation: Reading<number[]> | null;
  permutationError: Fault | null;
  /** Null if any part has a mistake. */
  key: Key | null;
}

interface Prepared {
  report: KeyReport;
  cipher: core.Cipher | null;
}

export const factorOf = remembered(
  (rows: Rows) => new core.Factor(rows),
  (factor) => factor.free(),
);

function build(written: WrittenKey): Prepared {
  const size = sizeOf(written);
  const [permutation, permutationError] = attempt<Reading<number[]>>(() =>
    core.readPermutation(written.permutation, size),
  );
  const [publicKey, privateKey] = [factorOf(written.publicKey), factorOf(written.privateKey)];
  const report: KeyReport = {
    publicKey: publicKey.diagnosis(),
    privateKey: privateKey.diagnosis(),
    permutation,
    permutationError,
    key: null,
  };
  if (!permutation || report.publicKey.error || report.privateKey.error) return { report, cipher: null };
  const key = { ...written, permutation: permutation.value };
  const [cipher, mismatch] = attempt(
    () => new core.Cipher(publicKey, privateKey, Uint32Array.from(key.permutation), key.function),
  );
  report.privateKey.error = mismatch;
  return { report: { ...report, key: cipher && key }, cipher };
}

export const prepare = remembered(build, ({ cipher }) => cipher?.free());

/** Ask again after each pause in a job: another job may have pushed the cipher out. */
export function cipherOf(written: WrittenKey): core.Cipher {
  const { cipher } = prepare(written);
  if (cipher) return cipher;
  throw fault(isBlank(written) ? "key.needed" : "key.needed-mended");
}
