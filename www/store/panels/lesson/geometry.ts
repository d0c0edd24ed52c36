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

/** The nearest point whose coordinates are both codes from 1 to `lastCode`. */
export function nearestCodes([x, y]: Point, lastCode: number): Point {
  return [clamp(Math.round(x), 1, lastCode), clamp(Math.round(y), 1, lastCode)];
}

/** The goal is to move the point to the lesson's block. */
export function pointStep({ remember, score }: Context) {
  const { get, set } = remember({ point: [4, 2] as Point });
  function move(to: Point): void {
    const point = nearestCodes(to, LAST_LETTER);
    set({ point });
    if (isEqual(point, BLOCK)) score();
  }
  return { ...get(), move };
}

/** The goal is to rotate the block by a right angle or more. */
export function rotateStep({ remember, score }: Context) {
  const { get, set } = remember({ angle: 25 });
  function turn(degrees: number): void {
    const angle = wholeTurn(Math.round(degrees));
    set({ angle });
    if (offBy(angle, 360) >= 90) score();
  }
  return { ...get(), turn };
}

/** A column this near to an orthogonal position snaps to it. It is less than one press of an arrow key. */
const SNAP_DISTANCE = 0.08;
/** The column cannot be dragged longer than this, so that it stays in the figure. */
const MAX_COLUMN_LENGTH = 1.35;
const FIRST_COLUMN = polar(KEY_ANGLE);
const PERPENDICULAR = polar(KEY_ANGLE + 90);
/** The second columns that make the matrix orthogonal: one gives a rotation, and the other a reflection. */
const ORTHOGONAL_COLUMNS = [PERPENDICULAR, times(-1, PERPENDICULAR)];

const orthogonalColumnNear = (column: Point): Point | undefined =>
  ORTHOGONAL_COLUMNS.find((candidate) => lengthOf(minus(candidate, column)) < SNAP_DISTANCE);

const limitLength = (column: Point): Point =>
  times(Math.min(1, MAX_COLUMN_LENGTH / lengthOf(column)), column);

/** What comes back when the block is multiplied by Q and then by its transpose. */
function thereAndBack(secondColumn: Point) {
  const q: Matrix = [FIRST_COLUMN, secondColumn];
  const gram = product(transpose(q), q);
  const back = apply(gram, BLOCK);
  const codes = back.map(Math.round);
  const isOrthogonal = orthogonalColumnNear(secondColumn) !== undefined;
  return { q, gram, back, codes, isRight: isEqual(codes, BLOCK), isOrthogonal };
}

/** The goal is to drag a column until the wrong letters come back, and then make Q orthogonal again. */
export function orthogonalStep({ remember, score }: Context) {
  const { get, set } = remember({ second: PERPENDICULAR, wasSpoilt: false });
  function move(to: Point): void {
    const second = orthogonalColumnNear(to) ?? limitLength(to);
    const { isRight, isOrthogonal } = thereAndBack(second);
    const { wasSpoilt } = get();
    if (isOrthogonal && wasSpoilt) score();
    set({ second, wasSpoilt: wasSpoilt || !isRight });
  }
  const { second, wasSpoilt } = get();
  return { ...thereAndBack(second), wasSpoilt, move };
}

/** The slider counts hundredths, and its last stop stands for e. */
export const E_STOP = 272;
const STOPS_PER_UNIT = 100;

/** The goal is to raise the base of the stretch from 1 to e. */
export function stretchStep({ session, remember, score }: Context) {
  const { get, set } = remember({ stop: STOPS_PER_UNIT });
  function slide(stop: number): void {
    set({ stop });
    if (stop === E_STOP) score();
  }
  const { stop } = get();
  const trace = session.query("forward", [rotationKey(KEY_ANGLE), 1, [...BLOCK]], "lesson block").value;
  const isAtE = stop === E_STOP;
  return { stop, base: isAtE ? Math.E : stop / STOPS_PER_UNIT, trace: isAtE ? trace : null, slide };
}

/** The length of the animation. Rotating, stretching and rotating back take one unit of time each. */
export const ANIMATION_END = 3;
/** An arrow this near to a row of Q snaps to it. It is less than one press of an arrow key. */
const SNAP_DEGREES = 3;

// The rows of Q point at −KEY_ANGLE, plus a whole number of right angles.
const degreesFromRow = (degrees: number): number => offBy(degrees + KEY_ANGLE, 90);
const nearestRow = (degrees: number): number => 90 * Math.round((degrees + KEY_ANGLE) / 90) - KEY_ANGLE;

/** The goal is to aim an arrow in a direction that the cipher stretches without turning. */
export function backStep({ remember, score }: Context) {
  const { get, set } = remember({ time: ANIMATION_END, probe: 170 });
  const isOnRow = (): boolean => degreesFromRow(get().probe) === 0;
  function aim(degrees: number): void {
    const snapped = degreesFromRow(degrees) <= SNAP_DEGREES ? nearestRow(degrees) : Math.round(degrees);
    set({ time: ANIMATION_END, probe: wholeTurn(snapped) });
  }
  /** The goal is scored only on release, so that sweeping past the direction does not count. */
  function release(): void {
    if (isOnRow()) score();
  }
  return { ...get(), isUnturned: isOnRow(), scrub: (time: number) => set({ time }), aim, release };
}
