// Steps 1 to 3: the block as a point, its rotation, and why the matrix is orthogonal.
import { clamp } from "../../lists";
import { math, quantity, text } from "../../math/formula";
import { roundTo } from "../../math/numbers";
import {
  apply,
  degreesOf,
  lengthOf,
  type Matrix,
  offBy,
  type Point,
  plus,
  polar,
  rotation,
  times,
} from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { BLOCK, KEY_ANGLE, LAST_LETTER } from "../../store/panels/lesson/context";
import { icon } from "../widgets/controls";
import { dial, handle } from "../widgets/handle";
import { html, nothing } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { arrow, axes, circle, coloured, label, lines, plot, sector } from "../widgets/plot";
import { say } from "../widgets/say";
import { gridArrow, gridHandle, gridToPlot, letterGrid } from "./letter-grid";
import {
  about,
  blockLetters,
  column,
  DIAL_STEP,
  ENTRY_TAGS,
  type Figure,
  lineAlong,
  matrix,
  movedGrid,
  rounded,
  spell,
  U,
  X,
} from "./parts";

/** The length of a column of Q, in the plot's coordinates. */
const COLUMN_LENGTH = 68;
/** How far an arrow key moves a column's tip. */
const NUDGE = 0.1;
const RIGHT_ANGLE_MARK_SIZE = 11;
const ANGLE_MARK_RADIUS = 26;
/** The rotated grid: the side of a square in the plot's coordinates, and its radius in squares. */
const PLANE_UNIT = 14.5;
const PLANE_REACH = 6.7;

export function pointFigure(model: Models["point"]): Figure {
  const { point } = model;
  const [first, second] = point;
  const at = gridToPlot(point);
  const letters = spell(point);
  const description = t("lesson.point.now", { letters, first, second });
  const guides = lines([[gridToPlot([first, 0]), at, gridToPlot([0, second])]], "dashed");
  const drawing = [
    letterGrid(),
    coloured("x", [guides, label(plus(at, [-11, 10]), "X", "symbol")]),
    gridArrow("x", at),
  ];
  const control = gridHandle(model, description);
  const readout = html`${blockLetters(letters)}${displayed([math`${X} = ${column("x", point, 0)}`])}`;
  return { plots: [plot(description, drawing, control)], readout, description };
}

/** The key's own picture: its two columns on the unit circle. */
function columnsDrawing([first, second]: Matrix, isOrthogonal: boolean): unknown[] {
  const rightAngleMark = [first, plus(first, second), second].map((point) =>
    times(RIGHT_ANGLE_MARK_SIZE, point),
  );
  return [
    axes(),
    circle([0, 0], COLUMN_LENGTH, "dashed"),
    isOrthogonal ? lines([rightAngleMark], "axis") : nothing,
    arrow("first", times(COLUMN_LENGTH, first)),
    arrow("second", times(COLUMN_LENGTH, second)),
  ];
}

/** A block before and after its rotation, on a grid that turns with it. */
export function rotatedPlane(angle: number, block: Point): unknown[] {
  const q = rotation(angle);
  const u = apply(q, block);
  // U is reached by steps along the first column, and then by steps along the second.
  const corner = times(PLANE_UNIT * block[0], q[0]);
  const tip = times(PLANE_UNIT, u);
  return [
    movedGrid(q, PLANE_REACH, PLANE_UNIT),
    axes(),
    circle([0, 0], PLANE_UNIT * lengthOf(u), "dashed"),
    coloured("angle", sector(degreesOf(block), angle, ANGLE_MARK_RADIUS)),
    coloured("first", lines([[[0, 0], corner]], "leg")),
    coloured("second", lines([[corner, tip]], "leg")),
    arrow("x", times(PLANE_UNIT, block), "X"),
    arrow("u", tip, "U"),
  ];
}

export function rotateFigure({ angle, turn, snap, release }: Models["rotate"]): Figure {
  const q = rotation(angle);
  const u = apply(q, BLOCK);
  const description = t("lesson.rotate.now", { degrees: angle, length: roundTo(lengthOf(u), 2) });
  const key = [
    coloured("angle", [sector(0, angle, ANGLE_MARK_RADIUS), label(polar(angle / 2, 39), `${angle}°`)]),
    columnsDrawing(q, true),
  ];
  const control = dial({
    tag: "first",
    label: t("lesson.rotate.handle"),
    degrees: angle,
    radius: COLUMN_LENGTH + 7,
    step: DIAL_STEP,
    turn,
    snap,
    release,
  });
  const equation = displayed([
    math`${U} = Q ${X}`,
    about(math`${matrix(q, ENTRY_TAGS)} ${column("x", BLOCK, 0)}`),
    about(column("u", u)),
  ]);
  const lengths = { before: rounded(lengthOf(BLOCK)), after: rounded(lengthOf(u)) };
  return {
    plots: [plot(t("lesson.columns"), key, control), plot(description, rotatedPlane(angle, BLOCK))],
    readout: html`${equation} <p>${say("lesson.rotate.lengths", lengths)}</p>`,
    description,
  };
}

/** The block, and where QᵀU brings it back to. */
function returnedBlock({ back, isRight }: Models["orthogonal"]): unknown[] {
  const withinPlot = (coordinate: number): number => clamp(coordinate, -0.6, LAST_LETTER + 0.5);
  const original = gridToPlot(BLOCK);
  const returned = gridToPlot([withinPlot(back[0]), withinPlot(back[1])]);
  const midpoint = times(0.5, plus(returned, gridToPlot([0, 0])));
  const tag = isRight ? "right" : "wrong";
  return [
    letterGrid(),
    coloured("x", [circle(original, 7, "ring"), label(plus(original, [-14, 11]), "X", "symbol")]),
    coloured(tag, label(plus(midpoint, [22, -6]), "QᵀU", "symbol")),
    gridArrow(tag, returned),
  ];
}

function stateOf({ isRight, isOrthogonal, reflects }: Models["orthogonal"]) {
  if (isOrthogonal) return reflects ? "mirror" : "square";
  return isRight ? "nearly" : "spoilt";
}

function orthogonalReadout(model: Models["orthogonal"]): unknown {
  const { q, gram, codes, isRight, isOrthogonal } = model;
  const equations = displayed([
    math`Q ≈ ${matrix(q, ENTRY_TAGS)} ${text("   ")}`,
    math`Q^⊤ Q ${isOrthogonal ? math`=` : math`≈`} ${quantity(isOrthogonal ? "right" : "wrong", matrix(gram))}`,
  ]);
  const verdict = say(`lesson.orthogonal.${stateOf(model)}`, { letters: spell(codes) });
  return html`${equations}
    <p class=${isRight ? "good" : "bad"}>${icon(isRight ? "right" : "close")} ${verdict}</p>`;
}

export function orthogonalFigure(model: Models["orthogonal"]): Figure {
  const { q, codes, isOrthogonal, reflects, target, move } = model;
  const [, second] = q;
  const angleBetween = Math.round(offBy(degreesOf(second) - KEY_ANGLE, 360));
  const description = t("lesson.orthogonal.now", {
    length: roundTo(lengthOf(second), 2),
    degrees: angleBetween,
    letters: spell(codes),
  });
  const control = handle({
    at: times(COLUMN_LENGTH, second),
    tag: "second",
    label: t("lesson.orthogonal.handle"),
    value: { now: angleBetween, max: 180, text: description },
    drag: (to) => move(times(1 / COLUMN_LENGTH, to)),
    nudge: (by) => move(plus(second, times(NUDGE, by))),
  });
  const isAtTarget = second === target;
  const ring = isAtTarget
    ? nothing
    : coloured("second", circle(times(COLUMN_LENGTH, target), 8, "ring dashed"));
  // A reflection's mirror lies halfway between the first axis and the first column.
  const mirror = reflects ? lineAlong("angle", KEY_ANGLE / 2) : nothing;
  const key = [mirror, columnsDrawing(q, isOrthogonal), ring];
  return {
    plots: [plot(t("lesson.columns"), key, control), plot(description, returnedBlock(model))],
    readout: orthogonalReadout(model),
    description,
  };
}
