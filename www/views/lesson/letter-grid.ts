// The grid on which a pair of letters is a point.
import { upTo } from "../../lists";
import { minus, type Point, plus } from "../../math/plane";
import { t } from "../../messages";
import { shapeOf } from "../../store/letters";
import { LAST_LETTER } from "../../store/panels/lesson/context";
import { handle } from "../widgets/handle";
import { arrow, label, lines } from "../widgets/plot";

/** The letter grid's lines run a little past its last letter. */
const GRID_END = LAST_LETTER + 0.4;
/** In the plot's coordinates: where the letter grid starts, and the side of one of its squares. */
const GRID_ORIGIN = -78;
const GRID_UNIT = 170 / GRID_END;
/** The letters stand this many squares outside the axes. */
const LETTER_OFFSET = 0.45;

export const gridToPlot = ([x, y]: Point): Point => [
  GRID_ORIGIN + GRID_UNIT * x,
  GRID_ORIGIN + GRID_UNIT * y,
];
const plotToGrid = ([x, y]: Point): Point => [(x - GRID_ORIGIN) / GRID_UNIT, (y - GRID_ORIGIN) / GRID_UNIT];

/** The first quadrant, with a letter at each whole number. */
export function letterGrid(): unknown[] {
  const codes = upTo(LAST_LETTER).map((i) => i + 1);
  const linesAt = (at: number): Point[][] => [
    [gridToPlot([at, 0]), gridToPlot([at, GRID_END])],
    [gridToPlot([0, at]), gridToPlot([GRID_END, at])],
  ];
  const letters = codes.map((code) => [
    label(gridToPlot([code, -LETTER_OFFSET]), shapeOf(code)),
    label(gridToPlot([-LETTER_OFFSET, code]), shapeOf(code)),
  ]);
  return [lines(codes.flatMap(linesAt), "grid"), lines(linesAt(0), "axis"), letters];
}

/** An arrow from the grid's origin to a point of the plot. */
export function gridArrow(tag: string, tip: Point): unknown {
  const origin = gridToPlot([0, 0]);
  return arrow(tag, minus(tip, origin), "", 0, origin);
}

interface GridPoint {
  point: Point;
  move(to: Point): void;
  release?(): void;
}

/** A point that a drag, a tap or the arrow keys move from letter to letter. */
export function gridHandle({ point, move, release }: GridPoint, description: string, tag = "x"): unknown {
  return handle({
    at: gridToPlot(point),
    tag,
    label: t("lesson.point.handle"),
    value: { now: (point[1] - 1) * LAST_LETTER + point[0], max: LAST_LETTER ** 2, text: description },
    drag: (to) => move(plotToGrid(to)),
    nudge: (by) => move(plus(point, by)),
    release,
    fillsPlot: true,
  });
}
