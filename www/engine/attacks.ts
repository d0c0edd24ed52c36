// The attacks as jobs, and the reports that the core makes of them.
import { Attack, lengthLeak, paperAttack } from "../generated/orthocipher";
import type { FunctionName, WrittenKey } from "../state/state";
import { cipherOf } from "./prepared";
import type { Fault, Key } from "./types";

export interface Multiple {
  multiple: number;
  code: number;
}

export interface PaperReport {
  mostMultiple: number;
  function: FunctionName | null;
  combinations: { first: number; second: number; isSum: boolean; value: number; found: Multiple | null }[];
}

export interface LeakReport {
  size: number;
  offset: number;
  listed: { logLength: number; code: number }[];
}

export interface WeakReport {
  size: number;
  blocks: number;
  weak: number;
  listed: ({ function: FunctionName; terms: Multiple[] } | null)[];
}

export interface ChosenReport {
  queries: {
    purpose: { kind: "size" | "permutation" | "signs" | "check" } | { kind: "row"; row: number };
    message: string;
    reply: string;
    direction: number[];
  }[];
  matrix: number[][];
  digits: number;
  key: Key;
}

export interface RecoveryReport {
  stage: "ranking" | "searching" | "reading" | "refining" | "checking" | "done";
  fraction: number;
  blocks: number;
  starts: number;
  estimate: {
    matrix: number[][];
    permutation: number[];
    digits: number[];
    blocksRead: number;
    twins: number;
  };
  letters: string;
  outcome:
    | { kind: "recovered"; key: Key; text: string; method: "fitted" | "wellKnown" }
    | { kind: "failed"; error: Fault }
    | null;
}

function* toTheEnd<Report>(attack: Attack): Generator<Report, Report> {
  try {
    while (attack.step()) yield attack.report();
    return attack.report();
  } finally {
    attack.free();
  }
}

export const attackJobs = {
  paperAttack: (line: string): PaperReport => paperAttack(line, 1),
  lengthLeak: (ciphertext: string): LeakReport => lengthLeak(ciphertext),
  weakBlocks: (ciphertext: string) => toTheEnd<WeakReport>(Attack.weak(ciphertext)),
  chosenPlaintext: (oracle: WrittenKey): ChosenReport => cipherOf(oracle).chosenPlaintext(),
  recover: (ciphertext: string, beginning: string | null) =>
    toTheEnd<RecoveryReport>(Attack.recovery(ciphertext, beginning)),
};
