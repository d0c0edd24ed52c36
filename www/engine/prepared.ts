// Written keys made ready for use, and kept, since most keystrokes leave the key alone.
import * as core from "../generated/orthocipher";
import { isBlank, sizeOf } from "../state/keys";
import type { MatrixName, WrittenKey } from "../state/state";
import { attempt } from "./fault";
import type { Diagnosis, Fault, Key, Reading } from "./types";

const KEPT = 4;

export interface KeyReport extends Record<MatrixName, Diagnosis> {
  permutation: Reading<number[]> | null;
  permutationError: Fault | null;
  /** Null if any part has a mistake. */
  key: Key | null;
}

interface Prepared {
  report: KeyReport;
  cipher: core.Cipher | null;
}

const recent = new Map<string, Prepared>();

function build(written: WrittenKey): Prepared {
  const size = sizeOf(written);
  const [permutation, permutationError] = attempt<Reading<number[]>>(() =>
    core.readPermutation(written.permutation, size),
  );
  const report: KeyReport = {
    publicKey: core.diagnose(written.publicKey),
    privateKey: core.diagnose(written.privateKey),
    permutation,
    permutationError,
    key: null,
  };
  if (!permutation || report.publicKey.error || report.privateKey.error) return { report, cipher: null };
  const key = { ...written, permutation: permutation.value };
  const [cipher, mismatch] = attempt(() => new core.Cipher(key));
  report.privateKey.error = mismatch;
  return { report: { ...report, key: cipher && key }, cipher };
}

export function prepare(written: WrittenKey): Prepared {
  const name = JSON.stringify(written);
  const prepared = recent.get(name) ?? build(written);
  recent.delete(name);
  recent.set(name, prepared);
  for (const [old, { cipher }] of [...recent].slice(0, -KEPT)) {
    cipher?.free();
    recent.delete(old);
  }
  return prepared;
}

/** Ask again after each pause in a job: another job may have pushed the cipher out. */
export function cipherOf(written: WrittenKey): core.Cipher {
  const { cipher } = prepare(written);
  if (cipher) return cipher;
  const message = isBlank(written)
    ? "this needs a key, and none has been entered"
    : "this needs a key with no mistakes in it";
  throw { code: "key", message } satisfies Fault;
}
