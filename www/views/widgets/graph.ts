// A graph that stretches to any width. Its marks are drawn in its own units, and its labels keep their size.
import { html, type TemplateResult } from "./html";

export interface Scale {
  /** At the left or the bottom, and at the right or the top. */
  range: [number, number];
  ticks: { at: number; label: string }[];
  title: unknown;
}

const percentAlong = ({ range: [from, to] }: Scale, at: number): number => (100 * (at - from)) / (to - from);

function labels(scale: Scale, side: "left" | "bottom"): TemplateResult[] {
  return scale.ticks.map(
    ({ at, label }) => html`<span style="${side}: ${percentAlong(scale, at)}%">${label}</span>`,
  );
}

/** The `marks` have y upwards. Their strokes must not scale, which the stylesheet sees to. */
export function graph(description: string, x: Scale, y: Scale, marks: unknown): TemplateResult {
  const [left, right] = x.range;
  const [bottom, top] = y.range;
  return html`<div class="graph" role="img" aria-label=${description}>
    <div class="y-title">${y.title}</div><div class="y-ticks">${labels(y, "bottom")}</div>
    <svg viewBox="${left} ${-top} ${right - left} ${top - bottom}" preserveAspectRatio="none"
      ><g transform="scale(1 -1)">${marks}</g></svg>
    <div class="x-ticks">${labels(x, "left")}</div><div class="x-title">${x.title}</div>
  </div>`;
}
