// The attacks as jobs.
import * as core from "../generated/orthocipher";
import type { WrittenKey } from "../protocol";
import { cipherOf } from "./prepared";

/** A long attack, as the core offers it. */
interface SteppedAttack<Report> {
  /** Does a little work, and returns whether there is more to do. */
  step(): boolean;
  report(): Report;
  free(): void;
}

/** Yields a report after each step, and returns the last one. */
function* runInSteps<Report>(attack: SteppedAttack<Report>): Generator<Report, Report> {
  try {
    while (attack.step()) yield attack.report();
    return attack.report();
  } finally {
    attack.free();
  }
}

export const attackJobs = {
  paperAttack: core.paperAttack,
  lengthLeak: core.lengthLeak,
  oneBlockAttack: core.oneBlockAttack,
  pairMap: core.pairMap,
  weakBlocks: (ciphertext: string) => runInSteps(new core.WeakAttack(ciphertext)),
  chosenPlaintext: (oracle: WrittenKey) => cipherOf(oracle).chosenPlaintext(),
  recover: (ciphertext: string, beginning: string | null) =>
    runInSteps(new core.RecoveryAttack(ciphertext, beginning)),
};
