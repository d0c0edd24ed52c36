// A step of the lesson is told in beats. Each has one idea, one figure and one thing to do.
import { STEPS, type Step } from "../../document/options";

export const BEATS_OF = {
  point: ["point"],
  rotate: ["rotate"],
  orthogonal: ["orthogonal", "reflect"],
  stretch: ["stretch"],
  back: ["back", "eigenvector", "eigenvalue", "rows"],
  whole: ["powers", "shuffle", "undo", "try", "practice"],
  eye: ["eye"],
  algebra: ["split", "cancel", "any-key", "find"],
} as const satisfies Record<Step, readonly string[]>;

export type Beat = (typeof BEATS_OF)[Step][number];

/** In the order of the lesson. */
export const BEATS: Beat[] = STEPS.flatMap((step) => [...BEATS_OF[step]]);

export const beatsOf = (step: Step): readonly Beat[] => BEATS_OF[step];

export const stepOf = (beat: Beat): Step => STEPS.find((step) => beatsOf(step).includes(beat)) ?? STEPS[0];

/** The practice takes a calculator, so a step's goal does not wait for it. */
export const countsForGoal = (beat: Beat): boolean => beat !== "practice";
