// Step 8, until the search: a block is split along its eigenvectors, one part cancels, and the key with it.
import { equals, type Formula, math, quantity } from "../../math/formula";
import { roundTo, withPlaces } from "../../math/numbers";
import {
  apply,
  degreesOf,
  diagonal,
  lengthOf,
  minus,
  type Point,
  plus,
  polar,
  product,
  rotation,
  times,
} from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { STOPS_PER_MULTIPLE, WHOLE_STRETCH } from "../../store/panels/lesson/algebra";
import { KEY_ANGLE } from "../../store/panels/lesson/context";
import type { Numbers, Worked } from "../../store/panels/lesson/numbers";
import { aside } from "../widgets/controls";
import { dial } from "../widgets/handle";
import { html, nothing } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { arrow, axes, circle, coloured, label, lines, plot } from "../widgets/plot";
import { say } from "../widgets/say";
import {
  about,
  column,
  DIAL_STEP,
  ENTRY_TAGS,
  type Figure,
  lineAlong,
  rounded,
  slider,
  verdict,
  X,
  Y,
} from "./parts";

/** The longest arrow, in the plot's coordinates. */
const REACH = 82;
const DIAL_RADIUS = 90;
const RIGHT_ANGLE_MARK_SIZE = 9;
/** A little beyond the larger eigenvalue. */
const MAX_MULTIPLE = 10;
/** A shorter arrow has no room for its name. */
const MIN_NAMED_LENGTH = 6;

const V1 = quantity("first", math`v_1`);
const V2 = quantity("second", math`v_2`);

/** The rows of the key that turns by `angle`. */
const eigenvectorsOf = (angle: number): [Point, Point] => [polar(-angle), polar(90 - angle)];

const eigenlines = (angle: number): unknown[] =>
  eigenvectorsOf(angle).map((vector, i) => lineAlong(ENTRY_TAGS[i] ?? "", degreesOf(vector)));

/** The two parts of the block along the eigenvectors, each multiplied by its factor. */
function partsOf({ u }: Worked, factors: Point): [Point, Point] {
  const [first, second] = eigenvectorsOf(KEY_ANGLE);
  return [times(factors[0] * u[0], first), times(factors[1] * u[1], second)];
}

/** A vector as the diagonal of the rectangle that its two parts span. */
function splitDrawing(
  [first, second]: [Point, Point],
  tag: string,
  names: [string, string, string],
): unknown[] {
  const sum = plus(first, second);
  const nameOf = (vector: Point, name: string): string => (lengthOf(vector) > MIN_NAMED_LENGTH ? name : "");
  return [
    lines([[first, sum, second]], "dashed"),
    arrow("first", first, nameOf(first, names[0]), 60),
    arrow("second", second, nameOf(second, names[1]), -60),
    arrow(tag, sum, nameOf(sum, names[2]), 20),
  ];
}

const scaled = (parts: [Point, Point], scale: number): [Point, Point] => [
  times(scale, parts[0]),
  times(scale, parts[1]),
];

/** Of the two parts and their sum. On the way from X to Y they have none. */
function namesAt(stop: number): [string, string, string] {
  if (stop === 0) return ["𝑣₁", "𝑣₂", "X"];
  return stop === WHOLE_STRETCH ? ["𝑒¹𝑣₁", "𝑒²𝑣₂", "Y"] : ["", "", ""];
}

export function splitFigure({ stop, slide }: Models["split"], { gentle }: Numbers): Figure {
  const share = stop / WHOLE_STRETCH;
  const factors: Point = [gentle.stretch[0] ** share, gentle.stretch[1] ** share];
  const parts = partsOf(gentle, factors);
  const length = lengthOf(plus(...parts));
  // The view zooms out as the vector grows.
  const scale = REACH / length;
  const zoom = length / lengthOf(gentle.codes);
  const drawing = [
    axes(),
    eigenlines(KEY_ANGLE),
    splitDrawing(scaled(parts, scale), stop === 0 ? "x" : "y", namesAt(stop)),
    stop > 0 ? arrow("x", times(scale, gentle.codes), "X", 40) : nothing,
  ];
  const now = { first: rounded(factors[0]), second: rounded(factors[1]) };
  const description = t("lesson.split.now", now);
  const readout = html`<p>${say("lesson.split.now", now)}</p>
    ${displayed([math`${X} = ${V1} + ${V2}`])} ${displayed([math`${Y} = e^1 ${V1} + e^2 ${V2}`])}
    ${stop > 0 ? aside(t("lesson.stretch.zoom", { factor: roundTo(zoom, 1) })) : nothing}`;
  const text = t("lesson.split.share", { percent: stop });
  const controls = slider({
    label: say("lesson.split.slider"),
    range: [0, WHOLE_STRETCH],
    value: stop,
    text,
    slide,
  });
  return { plots: [plot(description, drawing)], controls, readout, description };
}

/** Of the two differences in which a part has cancelled. */
const FOUND_NAMES = ["𝑐 = 𝑒¹", "𝑐 = 𝑒²"];

/** Y − c X, for the multiple c, as its two parts. */
const differenceOf = (block: Worked, multiple: number): [Point, Point] =>
  partsOf(block, [block.stretch[0] - multiple, block.stretch[1] - multiple]);

function cancelDrawing({ multiple, cancelled, found }: Models["cancel"], block: Worked): unknown[] {
  const scale = REACH / lengthOf(block.y);
  const tipAt = (c: number): Point => times(scale, plus(...differenceOf(block, c)));
  // Where the first part cancels, the second is left.
  const kept = found.map((part) =>
    arrow(ENTRY_TAGS[1 - part] ?? "", tipAt(block.stretch[part] ?? 0), FOUND_NAMES[part], -45),
  );
  const isMoving = multiple > 0 && cancelled < 0;
  return [
    axes(),
    eigenlines(KEY_ANGLE),
    coloured("x", lines([[tipAt(0), tipAt(multiple)]], "leg")),
    coloured("y", [circle(tipAt(0), 2, "solid"), label(plus(tipAt(0), [8, 6]), "Y", "symbol")]),
    splitDrawing(scaled(differenceOf(block, multiple), scale), "probe", ["", "", isMoving ? "Y − cX" : ""]),
    kept,
  ];
}

/** Y − c X, first in symbols and then with the numbers for this c. */
function differenceSum({ stretch }: Worked, multiple: number): Formula[] {
  const firstFactor = math`(${rounded(stretch[0] - multiple)})`;
  const secondFactor = math`(${rounded(stretch[1] - multiple)})`;
  return [
    math`${Y} − c ${X}`,
    equals(math`(e^1 − c) ${V1} + (e^2 − c) ${V2}`),
    about(math`${firstFactor} ${V1} + ${secondFactor} ${V2}`),
  ];
}

export function cancelFigure(model: Models["cancel"], { gentle }: Numbers): Figure {
  const { stop, multiple, cancelled, found, slide, release } = model;
  const state = (["first", "second"] as const)[cancelled] ?? "neither";
  const description = t(`lesson.cancel.${state}`);
  const text = withPlaces(multiple, 2);
  const range: [number, number] = [0, MAX_MULTIPLE * STOPS_PER_MULTIPLE];
  const controls = slider({ label: say("lesson.cancel.slider"), range, value: stop, text, slide, release });
  const readout = html`${verdict(cancelled >= 0, say(`lesson.cancel.${state}`))}
    ${displayed(differenceSum(gentle, multiple))}
    <p class="aside">${t("lesson.cancel.found", { count: found.length })} ${say("lesson.cancel.legend")}</p>`;
  return { plots: [plot(description, cancelDrawing(model, gentle))], controls, readout, description };
}

/** Y − e^code X. It has the colour of the part that is left in it. */
export const difference = (place: 0 | 1, code: number): Formula =>
  quantity(ENTRY_TAGS[1 - place] ?? "", math`(Y − e^${code} X)`);

/** A corner between two perpendicular directions. */
export function rightAngleMark(first: Point, second: Point, size = RIGHT_ANGLE_MARK_SIZE): unknown {
  const a = polar(degreesOf(first), size);
  const b = polar(degreesOf(second), size);
  return coloured("right", lines([[a, plus(a, b), b]], "leg"));
}

export function anyKeyFigure({ angle, turn }: Models["any-key"], { gentle }: Numbers): Figure {
  const { codes, stretch } = gentle;
  const y = apply(product(rotation(-angle), product(diagonal(stretch), rotation(angle))), codes);
  const scale = REACH / (stretch[1] * lengthOf(codes));
  const alongSecond = times(scale, minus(y, times(stretch[0], codes)));
  const alongFirst = times(scale, minus(y, times(stretch[1], codes)));
  const description = t("lesson.any-key.now", { degrees: angle });
  const drawing = [
    axes(),
    circle([0, 0], DIAL_RADIUS, "dashed"),
    eigenlines(angle),
    coloured("angle", label([-80, 90], `${angle}°`, "large")),
    rightAngleMark(alongFirst, alongSecond),
    arrow("y", times(scale, y), "Y"),
    arrow("second", alongSecond, FOUND_NAMES[0]),
    arrow("first", alongFirst, FOUND_NAMES[1]),
  ];
  const control = dial({
    tag: "angle",
    label: t("lesson.rotate.handle"),
    degrees: angle,
    radius: DIAL_RADIUS,
    step: DIAL_STEP,
    turn,
  });
  const readout = html`<p>${description}</p>
    ${displayed([math`${difference(0, codes[0])} ⋅ ${difference(1, codes[1])} = 0`])}
    ${displayed([Y, about(column("y", y))])}`;
  return { plots: [plot(description, drawing, control)], readout, description };
}
