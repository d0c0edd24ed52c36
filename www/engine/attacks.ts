// The attacks as jobs.
import * as core from "../generated/orthocipher";
import type { WrittenKey } from "../protocol";
import { cipherOf } from "./prepared";

function* toTheEnd<Report>(attack: {
  step(): boolean;
  report(): Report;
  free(): void;
}): Generator<Report, Report> {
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
  weakBlocks: (ciphertext: string) => toTheEnd(new core.WeakAttack(ciphertext)),
  chosenPlaintext: (oracle: WrittenKey) => cipherOf(oracle).chosenPlaintext(),
  recover: (ciphertext: string, beginning: string | null) =>
    toTheEnd(new core.RecoveryAttack(ciphertext, beginning)),
};
