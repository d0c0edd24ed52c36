// A square figure and what is drawn in it. Its coordinates run from −100 to 100, with y upwards.
import { degreesOf, lengthOf, type Point, plus, polar } from "../../math/plane";
import { html, nothing, svg, type TemplateResult } from "./html";

const fixed = (value: number): number => Math.round(100 * value) / 100;
/** A point as an SVG path writes it, with y downwards. */
export const xy = ([x, y]: Point): string => `${fixed(x)} ${fixed(-y)}`;

/** `description` says what the figure shows now. `over` is laid on top, for handles. */
export const plot = (description: string, drawing: unknown, over: unknown = nothing): TemplateResult =>
  html`<div class="plot" translate="no"><svg viewBox="-100 -100 200 200" role="img"
    aria-label=${description}>${drawing}</svg>${over}</div>`;

/** Joins the points of each polyline. Here and below, `kind` is a CSS class. */
export function lines(polylines: (readonly Point[])[], kind: string): TemplateResult {
  const path = polylines.map((points) => `M${points.map(xy).join("L")}`).join("");
  return svg`<path class=${kind} d=${path} />`;
}

export const axes = (reach = 98): TemplateResult =>
  lines(
    [
      [
        [-reach, 0],
        [reach, 0],
      ],
      [
        [0, -reach],
        [0, reach],
      ],
    ],
    "axis",
  );

export const label = ([x, y]: Point, text: unknown, kind = ""): TemplateResult =>
  svg`<text class=${kind} x=${fixed(x)} y=${fixed(-y)}>${text}</text>`;

export const circle = ([x, y]: Point, radius: number, kind: string): TemplateResult =>
  svg`<circle class=${kind} cx=${fixed(x)} cy=${fixed(-y)} r=${fixed(radius)} />`;

/** All of it has the colour of the quantity `tag`. */
export const coloured = (tag: string, drawing: unknown): TemplateResult =>
  svg`<g data-quantity=${tag}>${drawing}</g>`;

const ARROWHEAD_LENGTH = 7;
/** From an arrow's tip to its name. */
const NAME_DISTANCE = 9;

/** About half the width of a character of a name. */
const HALF_CHARACTER = 2;

/** A long name stands further to the side, so that its near end keeps clear of the tip. */
function nameOffset(name: string, degrees: number): Point {
  const [across, up] = polar(degrees);
  const extraWidth = HALF_CHARACTER * Math.max(0, [...name].length - 1);
  return [across * (NAME_DISTANCE + extraWidth), up * NAME_DISTANCE];
}

/** Draws `vector`, starting at `from`. Its `name` stands beyond its tip, or `lean` degrees to one side. */
export function arrow(tag: string, vector: Point, name = "", lean = 0, from: Point = [0, 0]): TemplateResult {
  const length = lengthOf(vector);
  const degrees = degreesOf(vector);
  const headLength = Math.min(ARROWHEAD_LENGTH, length);
  // It is drawn along the x axis, and then turned. The shaft runs a little way into the head.
  const shaft = svg`<path class="shaft" d="M0 0H${fixed(length - headLength + 0.5)}" />`;
  const head = svg`<path class="solid" d="M${fixed(length)} 0l${-headLength} -2.8v5.6z" />`;
  const namePosition = plus(plus(from, vector), nameOffset(name, degrees + lean));
  return coloured(tag, [
    svg`<g transform="translate(${xy(from)}) rotate(${fixed(-degrees)})">${shaft} ${head}</g>`,
    name && label(namePosition, name, "symbol"),
  ]);
}

/** The sector from the angle `from`, on through `degrees`. */
export function sector(from: number, degrees: number, radius: number, kind = "sector"): TemplateResult {
  const start = xy(polar(from, radius));
  const end = xy(polar(from + degrees, radius));
  const largeArcFlag = Math.abs(degrees) > 180 ? 1 : 0;
  const sweepFlag = degrees < 0 ? 1 : 0;
  const arc = `A${radius} ${radius} 0 ${largeArcFlag} ${sweepFlag} ${end}`;
  return svg`<path class=${kind} d="M0 0L${start}${arc}z" />`;
}
