// What each step of the lesson is given, and the block that the first five follow.
import type { Point } from "../../../math/plane";
import type { WrittenKey } from "../../../protocol";
import { identity } from "../../document/keys";
import type { Work } from "../../jobs";
import type { Session } from "../../session";

/** "BE": three letters apart, so that the cipher's own stretch is a needle that can still be seen. */
export const BLOCK: Point = [2, 5];
/** It leaves the rotated block well away from both axes. */
export const KEY_ANGLE = 60;
/** A stretch that fits on a screen, in place of the cipher's e. */
export const GENTLE_BASE = 1.2;

export interface Context {
  session: Session;
  /** The step's own state. */
  remember<T extends object>(initial: T): { get(): T; set(changes: Partial<T>): void };
  /** Marks the step's goal as reached. */
  score(): void;
  /** Asks the core about one try, and calls `then` with its answer, however soon the next try comes. */
  judge<T>(attempt: string, work: Work<T>, then: (verdict: T) => void): void;
}

export const rotationKey = (degrees: number, permutation = "1 2"): WrittenKey => ({
  publicKey: [
    [`cos(${degrees}°)`, `-sin(${degrees}°)`],
    [`sin(${degrees}°)`, `cos(${degrees}°)`],
  ],
  privateKey: identity(2),
  permutation,
  function: "exp",
});
