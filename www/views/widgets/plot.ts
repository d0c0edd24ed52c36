// A square figure and what is drawn in it. Its coordinates run from −100 to 100, with y upwards.
import { degreesOf, lengthOf, type Point, plus, polar } from "../../math/plane";
import { html, nothing, svg, type TemplateResult } from "./html";

const fixed = (value: number): number => Math.round(100 * value) / 100;
export const xy = ([x, y]: Point): string => `${fixed(x)} ${fixed(-y)}`;

/** `description` says what the figure shows now. `over` is laid on top, for handles. */
export const plot = (description: string, drawing: unknown, over: unknown = nothing): TemplateResult =>
  html`<div class="plot" translate="no"><svg viewBox="-100 -100 200 200" role="img" aria-label=${description}>${drawing}</svg>${over}</div>`;

export const lines = (segments: (readonly Point[])[], kind: string): TemplateResult =>
  svg`<path class=${kind} d=${segments.map((points) => `M${points.map(xy).join("L")}`).join("")} />`;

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

const HEAD = 7;

/** Its `name` stands beyond its tip, or with `lean` degrees to one side. */
export function arrow(tag: string, tip: Point, name = "", lean = 0, from: Point = [0, 0]): TemplateResult {
  const [length, degrees] = [lengthOf(tip), degreesOf(tip)];
  const head = Math.min(HEAD, length);
  return coloured(tag, [
    svg`<g transform="translate(${xy(from)}) rotate(${fixed(-degrees)})"><path class="shaft" d="M0 0H${fixed(length - head + 0.5)}" />
      <path class="solid" d="M${fixed(length)} 0l${-head} -2.8v5.6z" /></g>`,
    name && label(plus(plus(from, tip), polar(degrees + lean, 9)), name, "symbol"),
  ]);
}

/** The sector from the angle `from`, on through `degrees`. */
export const sector = (from: number, degrees: number, radius: number, kind = "sector"): TemplateResult =>
  svg`<path class=${kind} d="M0 0L${xy(polar(from, radius))}A${radius} ${radius} 0 ${+(Math.abs(degrees) > 180)} ${+(degrees < 0)} ${xy(polar(from + degrees, radius))}z" />`;
