// The core's numbers for the lesson's own blocks, as doubles.
import { upTo } from "../../../lists";
import type { Matrix, Point } from "../../../math/plane";
import type { Grid } from "../../../protocol";
import type { Call } from "../../jobs";
import type { Session } from "../../session";
import { BLOCK, KEY_ANGLE, LAST_LETTER, rotationKey } from "./context";

/** Its permutation swaps a block's two numbers. */
const KEY = rotationKey(KEY_ANGLE, "2 1");
/** "BEADED" begins with the lesson's block. */
const WORD: Point[] = [BLOCK, [1, 4], [5, 4]];
/** "DF": near enough in the alphabet that four decimals of Q keep the smaller entry of T. */
const PRACTICE_BLOCK: Point = [4, 6];
/** "AB": neighbours, so that both parts of the block can still be seen after the stretch. */
export const GENTLE_BLOCK: Point = [1, 2];

/** Each step of block `k`. */
export interface Worked {
  k: number;
  codes: Point;
  q: Matrix;
  stretch: Point;
  u: Point;
  t: Point;
  y: Point;
  sent: Point;
}

const entryOf = ({ decimals }: Grid, at: number): number => Number(decimals[at]);
const pointOf = (grid: Grid): Point => [entryOf(grid, 0), entryOf(grid, 1)];

async function work(call: Call, k: number, codes: Point): Promise<Worked> {
  const { q, stretch, u, t, y, sent } = await call("forward", KEY, k, [...codes]);
  const column = (j: number): Point => [entryOf(q, j), entryOf(q, 2 + j)];
  return {
    k,
    codes,
    q: [column(0), column(1)],
    stretch: pointOf(stretch),
    u: pointOf(u),
    t: pointOf(t),
    y: pointOf(y),
    sent: pointOf(sent),
  };
}

/** What a pair of letters gives as block 1. */
export type Trial = Pick<Worked, "codes" | "u" | "t">;

async function tryPair(call: Call, codes: Point): Promise<Trial> {
  const { u, t } = await call("pipeline", KEY, 1, [...codes]);
  return { codes, u: [u[0] ?? 0, u[1] ?? 0], t: [t[0] ?? 0, t[1] ?? 0] };
}

/** Every point of the letter grid. */
export const ALL_PAIRS: Point[] = upTo(LAST_LETTER ** 2).map((i) => [
  (i % LAST_LETTER) + 1,
  Math.floor(i / LAST_LETTER) + 1,
]);

async function workAll(call: Call) {
  return {
    block: await work(call, 1, BLOCK),
    word: await Promise.all(WORD.map((codes, i) => work(call, i + 1, codes))),
    practice: await work(call, 1, PRACTICE_BLOCK),
    gentle: await work(call, 1, GENTLE_BLOCK),
    trials: await Promise.all(ALL_PAIRS.map((codes) => tryPair(call, codes))),
  };
}

export type Numbers = Awaited<ReturnType<typeof workAll>>;

/** Null for a moment, the first time. */
export const queryNumbers = (session: Session): Numbers | null =>
  session.jobs.query("lesson numbers", [], workAll).value;
