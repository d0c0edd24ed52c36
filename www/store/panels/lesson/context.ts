// What each step of the lesson is given, and the block that the first five follow.
import type { Point } from "../../../math/plane";
import type { WrittenKey } from "../../../protocol";
import { identity } from "../../document/keys";
import type { Work } from "../../jobs";
import type { Remembered, Session } from "../../session";

/** "BE": three letters apart, so that the cipher's own stretch is a needle that can still be seen. */
export const BLOCK: Point = [2, 5];
/** It leaves the rotated block well away from both axes. */
export const KEY_ANGLE = 60;
/** A stretch that fits on a screen, in place of the cipher's e. */
export const GENTLE_BASE = 1.2;

export interface Context {
  session: Session;
  /** The step's own state. */
  remember<T extends object>(initial: T): Remembered<T>;
  /** Marks the step's goal as reached. */
  score(): void;
  /** Has the core check one attempt at the goal. A later attempt with another `id` does not cancel it. */
  checkAttempt<T>(id: string, work: Work<T>, onResult: (result: T) => void): void;
}

/** A 2×2 key that rotates by `degrees`. */
export const rotationKey = (degrees: number, permutation = "1 2"): WrittenKey => ({
  publicKey: [
    [`cos(${degrees}°)`, `-sin(${degrees}°)`],
    [`sin(${degrees}°)`, `cos(${degrees}°)`],
  ],
  privateKey: identity(2),
  permutation,
  function: "exp",
});
