// Steps 1 to 5: one block, drawn in the plane.
import { clamp, isEqual } from "../../../lists";
import {
  apply,
  lengthOf,
  type Matrix,
  minus,
  offBy,
  type Point,
  polar,
  product,
  times,
  transpose,
  wholeTurn,
} from "../../../math/plane";
import { BLOCK, type Context, KEY_ANGLE, rotationKey } from "./context";

/** The grid's letters run from A to G. */
export const LAST_LETTER = 7;

export function pointStep({ remember, score }: Context) {
  const { get, set } = remember({ point: [4, 2] as Point });
  function move([x, y]: Point): void {
    const point: Point = [clamp(Math.round(x), 1, LAST_LETTER), clamp(Math.round(y), 1, LAST_LETTER)];
    set({ point });
    if (isEqual(point, BLOCK)) score();
  }
  return { ...get(), move };
}

export function rotateStep({ remember, score }: Context) {
  const { get, set } = remember({ angle: 25 });
  function turn(degrees: number): void {
    const angle = wholeTurn(Math.round(degrees));
    set({ angle });
    if (offBy(angle, 360) >= 90) score();
  }
  return { ...get(), turn };
}

/** A column this near to being square snaps there. It is less than one press of an arrow key. */
const SNAP = 0.08;
const LONGEST_COLUMN = 1.35;

export function orthogonalStep({ remember, score }: Context) {
  const [first, square] = [polar(KEY_ANGLE), polar(KEY_ANGLE + 90)];
  const { get, set } = remember({ second: square, wasSpoilt: false });
  // Its opposite makes a reflection, which is orthogonal too.
  const snapped = (column: Point): Point | undefined =>
    [square, times(-1, square)].find((place) => lengthOf(minus(place, column)) < SNAP);
  function outcome(second: Point) {
    const q: Matrix = [first, second];
    const gram = product(transpose(q), q);
    const back = apply(gram, BLOCK);
    const codes = back.map(Math.round);
    return { q, gram, back, codes, isRight: isEqual(codes, BLOCK), isOrthogonal: Boolean(snapped(second)) };
  }
  function move(to: Point): void {
    const second = snapped(to) ?? times(Math.min(1, LONGEST_COLUMN / lengthOf(to)), to);
    const { isRight, isOrthogonal } = outcome(second);
    if (isOrthogonal && get().wasSpoilt) score();
    set({ second, wasSpoilt: get().wasSpoilt || !isRight });
  }
  return { ...outcome(get().second), wasSpoilt: get().wasSpoilt, move };
}

/** The slider counts hundredths, and its last stop stands for e. */
export const E_STOP = 272;

export function stretchStep({ session, remember, score }: Context) {
  const { get, set } = remember({ stop: 100 });
  function slide(stop: number): void {
    set({ stop });
    if (stop === E_STOP) score();
  }
  const { stop } = get();
  const trace = session.ask("forward", [rotationKey(KEY_ANGLE), 1, [...BLOCK]], "lesson block").value;
  return { stop, base: stop === E_STOP ? Math.E : stop / 100, trace: stop === E_STOP ? trace : null, slide };
}

/** Rotate, stretch and rotate back take one unit of the film each. */
export const FILM_END = 3;
/** In degrees. It is less than one press of an arrow key. */
const DIRECTION_SNAP = 3;

export function backStep({ remember, score }: Context) {
  const { get, set } = remember({ time: FILM_END, probe: 170 });
  /** The rows of Q lie a whole number of right angles from minus its angle. */
  const offRow = (degrees: number): number => offBy(degrees + KEY_ANGLE, 90);
  function aim(degrees: number): void {
    const nearest = 90 * Math.round((degrees + KEY_ANGLE) / 90) - KEY_ANGLE;
    set({
      time: FILM_END,
      probe: wholeTurn(offRow(degrees) <= DIRECTION_SNAP ? nearest : Math.round(degrees)),
    });
  }
  return {
    ...get(),
    isUnturned: offRow(get().probe) === 0,
    scrub: (time: number) => set({ time }),
    aim,
    // To pass through the direction on the way to another is not to have found it.
    release: () => offRow(get().probe) === 0 && score(),
  };
}
