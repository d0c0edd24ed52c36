// Step 6: a whole word is sent, and a block is decrypted with the key.
import { isEqual } from "../../../lists";
import type { Point } from "../../../math/plane";
import { shapeOf } from "../../letters";
import { type Context, dialToKeyAngle } from "./context";
import { nearestCodes } from "./geometry";
import { type Numbers, queryNumbers, type Trial } from "./numbers";

/** How many blocks the lesson's word has. */
export const WORD_BLOCKS = 3;

/** The task is to go through the word's blocks. */
export function powersBeat({ remember, score }: Context) {
  const { get, set } = remember({ k: 1, seen: [1] });
  function choose(k: number): void {
    set({ k, seen: [...new Set([...get().seen, k])] });
    if (get().seen.length === WORD_BLOCKS) score();
  }
  return { k: get().k, choose };
}

/** The task is to apply P to the last block as often as its number says. */
export function shuffleBeat({ remember, score }: Context) {
  const { get, set } = remember({ swaps: 0 });
  function swap(): void {
    set({ swaps: (get().swaps + 1) % (WORD_BLOCKS + 1) });
    if (get().swaps === WORD_BLOCKS) score();
  }
  return { ...get(), swap };
}

/** The task is to turn the first block by the key's angle, which gives T again. */
export const undoBeat = (context: Context) => dialToKeyAngle(context, 0);

/** The core's doubles for T are right to about five places. */
const SAME_ENTRY = 1e-3;

export const isSameEntry = (a: number, b: number): boolean => Math.abs(a - b) < SAME_ENTRY;

/** Whether the trial gives both entries of `t`. */
export const fits = (trial: Trial | undefined, t: Point): boolean =>
  trial !== undefined && isSameEntry(trial.t[0], t[0]) && isSameEntry(trial.t[1], t[1]);

export const trialOf = ({ trials }: Numbers, codes: Point): Trial | undefined =>
  trials.find((trial) => isEqual(trial.codes, codes));

/** The task is to find the pair of letters that gives the first block's T. */
export function tryBeat({ session, remember, score }: Context) {
  const { get, set } = remember({ point: [5, 3] as Point });
  const numbers = queryNumbers(session);
  return {
    ...get(),
    move: (to: Point) => set({ point: nearestCodes(to) }),
    release(): void {
      if (numbers && fits(trialOf(numbers, get().point), numbers.block.t)) score();
    },
  };
}

/** The task is to decrypt a new block by hand. */
export function practiceBeat({ session, remember, score }: Context) {
  const { get, set } = remember({ answer: "", isChecked: false });
  const numbers = queryNumbers(session);
  const answered = (): Trial | undefined =>
    numbers?.trials.find(({ codes }) => codes.map(shapeOf).join("") === get().answer.trim().toUpperCase());
  const isRight = (): boolean => numbers !== null && fits(answered(), numbers.practice.t);
  return {
    ...get(),
    /** Undefined unless the answer is two of the grid's letters. */
    trial: answered(),
    isRight: isRight(),
    type: (answer: string) => set({ answer, isChecked: false }),
    check(): void {
      set({ isChecked: true });
      if (isRight()) score();
    },
  };
}
