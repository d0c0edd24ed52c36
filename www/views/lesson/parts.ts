// What the lesson's figures share.
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { equals, type Formula, math, quantity } from "../../math/formula";
import { withPlaces } from "../../math/numbers";
import { apply, type Matrix, type Point, polar, times } from "../../math/plane";
import { shapeOf } from "../../store/letters";
import { icon, typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { coloured, lines } from "../widgets/plot";

export interface Figure {
  /** One plot, or two side by side. */
  plots: unknown[];
  /** What the reader handles, if that is not in a plot. On a phone it stands first. */
  controls?: unknown;
  /** Formulas and verdicts: beside one plot, and beneath two. */
  readout: unknown;
  /** What the figure shows now, for a screen reader. */
  description: string;
}

/** In degrees, for one press of an arrow key on a dial. */
export const DIAL_STEP = 5;
/** The codes of A to Z run from 1 to this. */
const LETTER_COUNT = 26;
/** The colour of each of a block's two entries, and of the column or the eigenvector that goes with it. */
export const ENTRY_TAGS = ["first", "second"] as const;

export const X = quantity("x", math`X`);
export const U = quantity("u", math`U`);
export const T = quantity("t", math`T`);
export const Y = quantity("y", math`Y`);

export const rounded = (value: number, places = 2): Formula => ({
  kind: "number",
  text: withPlaces(value, places),
});

export const column = (tag: string, entries: readonly number[], places = 2): Formula =>
  quantity(tag, { kind: "matrix", rows: entries.map((entry) => [rounded(entry, places)]) });

/** With `tags`, each column has its own colour. */
export const matrix = (columns: Matrix, tags?: readonly [string, string], places = 2): Formula => ({
  kind: "matrix",
  rows: [0, 1].map((i) =>
    columns.map((entries, j) => quantity(tags?.[j] ?? "", rounded(entries[i] ?? 0, places))),
  ),
});

/** "≈ formula", for numbers that have been rounded. */
export const about = (formula: Formula): Formula => equals(formula, math`≈`);

/** A vector within a line of text. */
export const pair = ([first, second]: Point, places = 2): Formula =>
  math`(${rounded(first, places)}, ${rounded(second, places)})`;

/** A line through the origin, across the whole plot. */
export const lineAlong = (tag: string, degrees: number): TemplateResult =>
  coloured(tag, lines([[polar(degrees, -96), polar(degrees, 96)]], "dashed"));

/** A sentence that says whether the figure shows what is sought. */
export const verdict = (isRight: boolean, sentence: unknown): TemplateResult =>
  html`<p class=${isRight ? "good" : ""}>${isRight ? icon("right") : nothing} ${sentence}</p>`;

export const spell = (codes: readonly number[]): string =>
  codes.map((code) => (code >= 1 && code <= LETTER_COUNT ? shapeOf(code) : "?")).join("");

/** The letters of a block, shown large. */
export const blockLetters = (letters: string): TemplateResult =>
  html`<p class="spelt" data-quantity="x" translate="no">${letters}</p>`;

/** Where `map` takes the whole-numbered grid within a circle of `reach` units, each `unit` long. */
export function movedGrid(map: Matrix, reach: number, unit: number): TemplateResult {
  const moved = (x: number, y: number): Point => times(unit, apply(map, [x, y]));
  const chords: Point[][] = [];
  for (let at = -Math.floor(reach); at <= reach; at++) {
    const halfLength = Math.sqrt(reach ** 2 - at ** 2);
    chords.push([moved(at, -halfLength), moved(at, halfLength)]);
    chords.push([moved(-halfLength, at), moved(halfLength, at)]);
  }
  return lines(chords, "grid");
}

/** In degrees. A polygon with corners this close looks round. */
const ELLIPSE_STEP = 5;

/** Where `map` takes a circle. */
export function ellipse(map: Matrix, radius: number, kind: string): TemplateResult {
  const corners = upTo(360 / ELLIPSE_STEP + 1).map((i) => apply(map, polar(i * ELLIPSE_STEP, radius)));
  return lines([corners], kind);
}

interface Slider {
  label: unknown;
  range: [number, number];
  value: number;
  text: string;
  slide(value: number): void;
  release?(): void;
}

export function slider({ label, range: [min, max], value, text, slide, release }: Slider): TemplateResult {
  const readout = html`<span class="figure" aria-hidden="true" translate="no">${text}</span>`;
  return html`<label class="slider tall"><span>${label}</span>${readout}
    <input type="range" min=${min} max=${max} aria-valuetext=${text} .value=${live(String(value))}
      @input=${(event: Event) => slide(Number(typed(event)))} @change=${release} /></label>`;
}
