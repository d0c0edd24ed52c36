// Step 5: the three moves as one matrix, and the directions that it does not turn.
import { offBy, wholeTurn } from "../../../math/plane";
import { type Context, ROW_ANGLES, snapped } from "./context";

/** The length of the animation. Rotating, stretching and rotating back take one unit of time each. */
export const ANIMATION_END = 3;

/** The task is to watch the three moves to their end. */
export function backBeat({ remember, score }: Context) {
  const { get, set } = remember({ time: 0 });
  function scrub(time: number): void {
    set({ time });
    if (time === ANIMATION_END) score();
  }
  return { ...get(), scrub };
}

/** Which row of Q an arrow at `degrees` lies along, or −1. */
const rowAlong = (degrees: number): number => ROW_ANGLES.findIndex((row) => offBy(degrees - row, 180) === 0);

/** An arrow to aim, which two beats share. The task is done once it has found this many eigenvectors. */
function probe({ session, score }: Context, wanted: number) {
  const { get, set } = session.remember("lesson probe", { angle: 165, found: [] as number[] });
  /** A direction counts only on release, so that sweeping past it does not. */
  function release(): void {
    const { angle, found } = get();
    const row = rowAlong(angle);
    if (row < 0) return;
    if (!found.includes(row)) set({ found: [...found, row] });
    if (get().found.length >= wanted) score();
  }
  return {
    ...get(),
    row: rowAlong(get().angle),
    turn: (degrees: number) => set({ angle: wholeTurn(Math.round(degrees)) }),
    snap: (degrees: number) => snapped(degrees, ROW_ANGLES[0], 90),
    release,
  };
}

export const eigenvectorBeat = (context: Context) => probe(context, 1);

export const eigenvalueBeat = (context: Context) => probe(context, ROW_ANGLES.length);

export type Lines = "rows" | "columns";

/** The task is to tell which lines of Q the eigenvectors are. */
export function rowsBeat({ remember, score }: Context) {
  const { get, set } = remember({ chosen: null as Lines | null });
  function choose(chosen: Lines): void {
    set({ chosen });
    if (chosen === "rows") score();
  }
  return { ...get(), choose };
}
