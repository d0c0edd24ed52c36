// Steps 1 to 3: the block as a point, its rotation, and why the matrix is orthogonal.
import { clamp } from "../../lists";
import { equals, math, quantity, text } from "../../math/formula";
import { roundTo } from "../../math/numbers";
import {
  apply,
  degreesOf,
  lengthOf,
  type Matrix,
  minus,
  offBy,
  type Point,
  plus,
  polar,
  rotation,
  times,
} from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { BLOCK, KEY_ANGLE } from "../../store/panels/lesson/context";
import { LAST_LETTER } from "../../store/panels/lesson/geometry";
import { icon } from "../widgets/controls";
import { dial, handle } from "../widgets/handle";
import { html, nothing } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { arrow, axes, circle, coloured, label, lines, plot, sector } from "../widgets/plot";
import { say } from "../widgets/say";
import {
  blockLetters,
  column,
  DIAL_STEP,
  type Figure,
  gridToPlot,
  letterGrid,
  matrix,
  movedGrid,
  plotToGrid,
  rounded,
  spell,
  U,
  X,
} from "./parts";

/** The length of a column of Q, in the plot's coordinates. */
const COLUMN_LENGTH = 68;
const COLUMN_TAGS = ["first", "second"] as const;
/** How far an arrow key moves a column's tip. */
const NUDGE = 0.1;
const RIGHT_ANGLE_MARK_SIZE = 11;
const ANGLE_MARK_RADIUS = 26;
/** The rotated grid: the side of a square in the plot's coordinates, and its radius in squares. */
const PLANE_UNIT = 14.5;
const PLANE_REACH = 6.7;

/** An arrow from the letter grid's origin to a point of the plot. */
function gridArrow(tag: string, tip: Point): unknown {
  const origin = gridToPlot([0, 0]);
  return arrow(tag, minus(tip, origin), "", 0, origin);
}

export function pointFigure({ point, move }: Models["point"]): Figure {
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
  const control = handle({
    at,
    tag: "x",
    label: t("lesson.point.handle"),
    value: { now: (second - 1) * LAST_LETTER + first, max: LAST_LETTER ** 2, text: description },
    drag: (to) => move(plotToGrid(to)),
    nudge: (by) => move(plus(point, by)),
    fillsPlot: true,
  });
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

/** The block before and after its rotation, on a grid that turns with it. */
function rotatedPlane(angle: number): unknown[] {
  const q = rotation(angle);
  const u = apply(q, BLOCK);
  // U is reached by two steps along the first column, and then five along the second.
  const corner = times(PLANE_UNIT * BLOCK[0], q[0]);
  const tip = times(PLANE_UNIT, u);
  return [
    movedGrid(q, PLANE_REACH, PLANE_UNIT),
    axes(),
    circle([0, 0], PLANE_UNIT * lengthOf(u), "dashed"),
    coloured("angle", sector(degreesOf(BLOCK), angle, ANGLE_MARK_RADIUS)),
    coloured("first", lines([[[0, 0], corner]], "leg")),
    coloured("second", lines([[corner, tip]], "leg")),
    arrow("x", times(PLANE_UNIT, BLOCK), "X"),
    arrow("u", tip, "U"),
  ];
}

export function rotateFigure({ angle, turn }: Models["rotate"]): Figure {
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
  });
  const equation = displayed([
    math`${U} = Q ${X}`,
    equals(math`${matrix(q, COLUMN_TAGS)} ${column("x", BLOCK, 0)}`),
    equals(column("u", u)),
  ]);
  const lengths = { before: rounded(lengthOf(BLOCK)), after: rounded(lengthOf(u)) };
  return {
    plots: [plot(t("lesson.columns"), key, control), plot(description, rotatedPlane(angle))],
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

function orthogonalReadout({ q, gram, codes, isRight, isOrthogonal }: Models["orthogonal"]): unknown {
  const equations = displayed([
    math`Q = ${matrix(q, COLUMN_TAGS)} ${text("   ")}`,
    math`Q^⊤ Q = ${quantity(isOrthogonal ? "right" : "wrong", matrix(gram))}`,
  ]);
  const skewedState = isRight ? "nearly" : "spoilt";
  const state = isOrthogonal ? "square" : skewedState;
  const verdict = say(`lesson.orthogonal.${state}`, { letters: spell(codes) });
  return html`${equations}
    <p class=${isRight ? "good" : "bad"}>${icon(isRight ? "right" : "close")} ${verdict}</p>`;
}

export function orthogonalFigure(model: Models["orthogonal"]): Figure {
  const { q, codes, isOrthogonal, move } = model;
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
  const target = coloured("second", circle(polar(KEY_ANGLE + 90, COLUMN_LENGTH), 6, "ring dashed"));
  const key = [columnsDrawing(q, isOrthogonal), isOrthogonal ? nothing : target];
  return {
    plots: [plot(t("lesson.columns"), key, control), plot(description, returnedBlock(model))],
    readout: orthogonalReadout(model),
    description,
  };
}
