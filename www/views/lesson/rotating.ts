// Steps 1 to 3: the block as a point, its rotation, and why the matrix is orthogonal.
import { clamp } from "../../lists";
import { equals, math, quantity, text } from "../../math/formula";
import {
  apply,
  degreesOf,
  lengthOf,
  type Matrix,
  minus,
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
  column,
  type Figure,
  letterGrid,
  matrix,
  movedGrid,
  offGrid,
  onGrid,
  rounded,
  spell,
  U,
  X,
} from "./parts";

/** The length of a column of Q, in the plot's coordinates. */
const ONE = 68;
const COLUMNS = ["first", "second"] as const;
/** How far an arrow key moves a column's tip. */
const NUDGE = 0.1;

export function pointFigure({ point, move }: Models["point"]): Figure {
  const [at, origin, letters] = [onGrid(point), onGrid([0, 0]), spell(point)];
  const description = t("lesson.point.now", { letters, first: point[0], second: point[1] });
  const guides = lines([[onGrid([point[0], 0]), at, onGrid([0, point[1]])]], "dashed");
  const drawing = [
    letterGrid(),
    coloured("x", [guides, label(plus(at, [-11, 10]), "X", "symbol")]),
    arrow("x", minus(at, origin), "", 0, origin),
  ];
  const grip = handle({
    at,
    tag: "x",
    label: t("lesson.point.handle"),
    value: { now: (point[1] - 1) * LAST_LETTER + point[0], most: LAST_LETTER ** 2, text: description },
    drag: (to) => move(offGrid(to)),
    nudge: (by) => move(plus(point, by)),
    fillsPlot: true,
  });
  return {
    plots: [plot(description, drawing, grip)],
    readout: html`<p class="spelt" data-quantity="x" translate="no">${letters}</p>${displayed([math`${X} = ${column("x", point, 0)}`])}`,
    description,
  };
}

/** The key's own picture: its two columns on the unit circle. */
function columnsOf([first, second]: Matrix, isSquare: boolean): unknown[] {
  const corner = [first, plus(first, second), second].map((point) => times(11, point));
  return [
    axes(),
    circle([0, 0], ONE, "dashed"),
    isSquare ? lines([corner], "axis") : nothing,
    arrow("first", times(ONE, first)),
    arrow("second", times(ONE, second)),
  ];
}

export function rotateFigure({ angle, turn }: Models["rotate"]): Figure {
  const [q, unit] = [rotation(angle), 14.5];
  const u = apply(q, BLOCK);
  const length = lengthOf(u);
  const description = t("lesson.rotate.now", { degrees: angle, length: Number(length.toFixed(2)) });
  const key = [
    coloured("angle", [sector(0, angle, 26), label(polar(angle / 2, 39), `${angle}°`)]),
    columnsOf(q, true),
  ];
  const plane = [
    movedGrid(q, 6.7, unit),
    axes(),
    circle([0, 0], unit * length, "dashed"),
    coloured("angle", sector(degreesOf(BLOCK), angle, 26)),
    // Two steps along the first column and five along the second.
    coloured("first", lines([[[0, 0], times(unit * BLOCK[0], q[0])]], "leg")),
    coloured("second", lines([[times(unit * BLOCK[0], q[0]), times(unit, u)]], "leg")),
    arrow("x", times(unit, BLOCK), "X"),
    arrow("u", times(unit, u), "U"),
  ];
  return {
    plots: [
      plot(
        t("lesson.columns"),
        key,
        dial({
          tag: "first",
          label: t("lesson.rotate.handle"),
          degrees: angle,
          radius: ONE + 7,
          step: 5,
          turn,
        }),
      ),
      plot(description, plane),
    ],
    readout: html`${displayed([math`${U} = Q ${X}`, equals(math`${matrix(q, COLUMNS)} ${column("x", BLOCK, 0)}`), equals(column("u", u))])}
      <p>${say("lesson.rotate.lengths", { before: rounded(lengthOf(BLOCK)), after: rounded(length) })}</p>`,
    description,
  };
}

export function orthogonalFigure({
  q,
  gram,
  back,
  codes,
  isRight,
  isOrthogonal,
  move,
}: Models["orthogonal"]): Figure {
  const [, second] = q;
  const letters = spell(codes);
  const between = Math.round(Math.abs(((degreesOf(second) - KEY_ANGLE + 540) % 360) - 180));
  const description = t("lesson.orthogonal.now", {
    length: Number(lengthOf(second).toFixed(2)),
    degrees: between,
    letters,
  });
  const landing = onGrid([clamp(back[0], -0.6, LAST_LETTER + 0.5), clamp(back[1], -0.6, LAST_LETTER + 0.5)]);
  const home: Point = onGrid(BLOCK);
  const plane = [
    letterGrid(),
    coloured("x", [circle(home, 7, "ring"), label(plus(home, [-14, 11]), "X", "symbol")]),
    coloured(
      isRight ? "right" : "wrong",
      label(plus(times(0.5, plus(landing, onGrid([0, 0]))), [22, -6]), "QᵀU", "symbol"),
    ),
    arrow(isRight ? "right" : "wrong", minus(landing, onGrid([0, 0])), "", 0, onGrid([0, 0])),
  ];
  const grip = handle({
    at: times(ONE, second),
    tag: "second",
    label: t("lesson.orthogonal.handle"),
    value: { now: between, most: 180, text: description },
    drag: (to) => move(times(1 / ONE, to)),
    nudge: (by) => move(plus(second, times(NUDGE, by))),
  });
  const place = isOrthogonal
    ? nothing
    : coloured("second", circle(polar(KEY_ANGLE + 90, ONE), 6, "ring dashed"));
  const verdict = isOrthogonal ? "square" : isRight ? "nearly" : "spoilt";
  return {
    plots: [plot(t("lesson.columns"), [columnsOf(q, isOrthogonal), place], grip), plot(description, plane)],
    readout: html`${displayed([
      math`Q = ${matrix(q, COLUMNS)} ${text("   ")}`,
      math`Q^⊤ Q = ${quantity(isOrthogonal ? "right" : "wrong", matrix(gram))}`,
    ])}
      <p class=${isRight ? "good" : "bad"}>${icon(isRight ? "right" : "close")} ${say(`lesson.orthogonal.${verdict}`, { letters })}</p>`,
    description,
  };
}
