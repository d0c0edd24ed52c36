// What each beat of the lesson is given, and the block and the key that the first six steps follow.
import { offBy, type Point, wholeTurn } from "../../../math/plane";
import type { WrittenKey } from "../../../protocol";
import { identity } from "../../document/keys";
import type { Work } from "../../jobs";
import type { Remembered, Session } from "../../session";

/** "BE": three letters apart, so that the cipher's own stretch is a needle that can still be seen. */
export const BLOCK: Point = [2, 5];
/** It leaves the rotated block well away from both axes, and none of its first powers is a right angle. */
export const KEY_ANGLE = 55;
/** The directions of the rows of Q, which are the eigenvectors of every first block under that key. */
export const ROW_ANGLES: Point = [-KEY_ANGLE, 90 - KEY_ANGLE];
/** The letter grid runs from A to G. */
export const LAST_LETTER = 7;

export interface Context {
  session: Session;
  /** The beat's own state. */
  remember<T extends object>(initial: T): Remembered<T>;
  /** Marks the beat's task as done. */
  score(): void;
  /** Has the core check one attempt at the task. A later attempt with another `id` does not cancel it. */
  checkAttempt<T>(id: string, work: Work<T>, onResult: (result: T) => void): void;
}

/** A drag this near to a target takes the target. It is about half a fingertip on a phone's dial. */
const SNAP_DEGREES = 4;

/** Where a drag to `degrees` lands, if there is a target at `target` and at every `period` from it. */
export function snapped(degrees: number, target: number, period = 360): number {
  const nearest = target + period * Math.round((degrees - target) / period);
  return offBy(degrees - target, period) <= SNAP_DEGREES ? nearest : degrees;
}

/** A dial that starts at `start` degrees. The task is to let it go at the key's angle. */
export function dialToKeyAngle({ remember, score }: Context, start: number) {
  const { get, set } = remember({ angle: start });
  return {
    ...get(),
    turn: (degrees: number) => set({ angle: wholeTurn(Math.round(degrees)) }),
    snap: (degrees: number) => snapped(degrees, KEY_ANGLE),
    release(): void {
      if (get().angle === KEY_ANGLE) score();
    },
  };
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
