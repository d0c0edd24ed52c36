// What the lesson's figures share.
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { type Formula, math, quantity } from "../../math/formula";
import { apply, type Matrix, type Point, times } from "../../math/plane";
import { shapeOf } from "../../store/letters";
import { LAST_LETTER } from "../../store/panels/lesson/geometry";
import { typed } from "../widgets/controls";
import { html, type TemplateResult } from "../widgets/html";
import { label, lines } from "../widgets/plot";

export interface Figure {
  /** One plot, or two side by side. */
  plots: unknown[];
  /** Controls and formulas: beside one plot, and beneath two. */
  readout: unknown;
  /** What the figure shows now, for a screen reader. */
  description: string;
}

export const [X, U, T, Y] = [
  quantity("x", math`X`),
  quantity("u", math`U`),
  quantity("t", math`T`),
  quantity("y", math`Y`),
];

export const rounded = (value: number, places = 2): Formula => ({
  kind: "number",
  text: value.toFixed(places).replace(/^-(?=0(\.0*)?$)/, ""),
});

export const column = (tag: string, entries: readonly number[], places = 2): Formula =>
  quantity(tag, { kind: "matrix", rows: entries.map((entry) => [rounded(entry, places)]) });

/** With `tags`, each column has its own colour. */
export const matrix = (columns: Matrix, tags?: readonly [string, string]): Formula => ({
  kind: "matrix",
  rows: [0, 1].map((i) => columns.map((entries, j) => quantity(tags?.[j] ?? "", rounded(entries[i] ?? 0)))),
});

export const spell = (codes: readonly number[]): string =>
  codes.map((code) => (code >= 1 && code <= 26 ? shapeOf(code) : "?")).join("");

const [ORIGIN, UNIT] = [-78, 170 / (LAST_LETTER + 0.4)];
export const onGrid = ([x, y]: Point): Point => [ORIGIN + UNIT * x, ORIGIN + UNIT * y];
export const offGrid = ([x, y]: Point): Point => [(x - ORIGIN) / UNIT, (y - ORIGIN) / UNIT];

/** The first quadrant, with a letter at each whole number. */
export function letterGrid(): unknown[] {
  const [codes, end] = [upTo(LAST_LETTER).map((i) => i + 1), LAST_LETTER + 0.4];
  const rules = (at: number): Point[][] => [
    [onGrid([at, 0]), onGrid([at, end])],
    [onGrid([0, at]), onGrid([end, at])],
  ];
  return [
    lines(codes.flatMap(rules), "grid"),
    lines(rules(0), "axis"),
    codes.map((code) => [
      label(onGrid([code, -0.45]), shapeOf(code)),
      label(onGrid([-0.45, code]), shapeOf(code)),
    ]),
  ];
}

/** Where `map` takes the whole-numbered grid within a circle of `reach` units, each `unit` long. */
export function movedGrid(map: Matrix, reach: number, unit: number): TemplateResult {
  const chords = upTo(2 * Math.floor(reach) + 1).flatMap((i): Point[][] => {
    const at = i - Math.floor(reach);
    const half = Math.sqrt(reach ** 2 - at ** 2);
    return [
      [
        [at, -half],
        [at, half],
      ],
      [
        [-half, at],
        [half, at],
      ],
    ];
  });
  return lines(
    chords.map((ends) => ends.map((end) => times(unit, apply(map, end)))),
    "grid",
  );
}

/** Where `map` takes a circle. */
export const ellipse = (map: Matrix, radius: number, kind: string): TemplateResult =>
  lines(
    [
      upTo(73).map((i) =>
        apply(map, times(radius, [Math.cos((i * Math.PI) / 36), Math.sin((i * Math.PI) / 36)])),
      ),
    ],
    kind,
  );

interface Slider {
  label: unknown;
  range: [number, number];
  value: number;
  text: string;
  slide(value: number): void;
  release?(): void;
}

export const slider = ({
  label,
  range: [least, most],
  value,
  text,
  slide,
  release,
}: Slider): TemplateResult =>
  html`<label class="slider tall"><span>${label}</span><span class="figure" aria-hidden="true" translate="no">${text}</span>
    <input type="range" min=${least} max=${most} aria-valuetext=${text} .value=${live(String(value))}
      @input=${(event: Event) => slide(Number(typed(event)))} @change=${release} /></label>`;
