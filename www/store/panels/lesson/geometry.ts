// Steps 1 to 4: one block, drawn in the plane.
import { clamp, isEqual } from "../../../lists";
import {
  apply,
  lengthOf,
  type Matrix,
  minus,
  type Point,
  polar,
  product,
  times,
  transpose,
} from "../../../math/plane";
import { BLOCK, type Context, dialToKeyAngle, KEY_ANGLE, LAST_LETTER } from "./context";

/** The nearest point of the letter grid. */
export function nearestCodes([x, y]: Point): Point {
  return [clamp(Math.round(x), 1, LAST_LETTER), clamp(Math.round(y), 1, LAST_LETTER)];
}

/** The task is to move the point to the lesson's block. */
export function pointBeat({ remember, score }: Context) {
  const { get, set } = remember({ point: [4, 2] as Point });
  function move(to: Point): void {
    const point = nearestCodes(to);
    set({ point });
    if (isEqual(point, BLOCK)) score();
  }
  return { ...get(), move };
}

/** The task is to set the key that the next steps use. */
export const rotateBeat = (context: Context) => dialToKeyAngle(context, 15);

/** A column this near to an orthogonal position snaps to it. It is less than one press of an arrow key. */
const SNAP_DISTANCE = 0.09;
/** The column cannot be dragged longer than this, so that it stays in the figure. */
const MAX_COLUMN_LENGTH = 1.35;
const FIRST_COLUMN = polar(KEY_ANGLE);
const PERPENDICULAR = polar(KEY_ANGLE + 90);
/** With this second column, the matrix is orthogonal too, and reflects. */
const OPPOSITE = times(-1, PERPENDICULAR);
const ORTHOGONAL_COLUMNS = [PERPENDICULAR, OPPOSITE];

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
  const reflects = orthogonalColumnNear(secondColumn) === OPPOSITE;
  return { q, gram, back, codes, isRight: isEqual(codes, BLOCK), isOrthogonal, reflects };
}

/** The task is to drag a column until the wrong letters come back, and then make Q orthogonal again. */
export function orthogonalBeat({ remember, score }: Context) {
  const { get, set } = remember({ second: PERPENDICULAR, wasSpoilt: false });
  function move(to: Point): void {
    const second = orthogonalColumnNear(to) ?? limitLength(to);
    const { isRight, isOrthogonal } = thereAndBack(second);
    const { wasSpoilt } = get();
    if (isOrthogonal && wasSpoilt) score();
    set({ second, wasSpoilt: wasSpoilt || !isRight });
  }
  return { ...thereAndBack(get().second), target: PERPENDICULAR, move };
}

/** The task is to find the other place at which the column makes Q orthogonal. */
export function reflectBeat({ remember, score }: Context) {
  const { get, set } = remember({ second: PERPENDICULAR });
  function move(to: Point): void {
    const second = orthogonalColumnNear(to) ?? limitLength(to);
    set({ second });
    if (second === OPPOSITE) score();
  }
  return { ...thereAndBack(get().second), target: OPPOSITE, move };
}

/** The slider counts hundredths, and its last stop stands for e. */
export const E_STOP = 272;
const STOPS_PER_UNIT = 100;

/** The task is to raise the base of the stretch from 1 to e. */
export function stretchBeat({ remember, score }: Context) {
  const { get, set } = remember({ stop: STOPS_PER_UNIT });
  function slide(stop: number): void {
    set({ stop });
    if (stop === E_STOP) score();
  }
  const { stop } = get();
  return { stop, base: stop === E_STOP ? Math.E : stop / STOPS_PER_UNIT, slide };
}
