// A matrix as a picture. A positive entry is a blue square and a negative one an orange disc, each as strong
// as the entry is large.
import { guard } from "lit-html/directives/guard.js";
import { html, svg, type TemplateResult } from "../widgets/html";

/** Entries are drawn in this many strengths, so that 256 of them are only a few shapes. */
const STRENGTHS = 8;
/** An entry below this is drawn as zero, with no sign. */
const ZERO = 1e-9;

export interface Shade {
  sign: "positive" | "negative" | "zero";
  /** From 0 to 1. */
  strength: number;
}

/** Relative to the largest entry, because a large orthogonal matrix has only small ones. */
export function shadesOf(values: readonly number[]): Shade[] {
  const largest = Math.max(...values.map(Math.abs));
  return values.map((value) => {
    if (!(Math.abs(value) > ZERO)) return { sign: "zero", strength: 0 };
    const strength = Math.ceil((STRENGTHS * Math.abs(value)) / largest) / STRENGTHS;
    return { sign: value > 0 ? "positive" : "negative", strength };
  });
}

/** Each entry is a stroke of almost no length, which its cap makes into a square or a disc. */
function marks(values: readonly number[], size: number): TemplateResult[] {
  const paths = new Map<string, { shade: Shade; strokes: string[] }>();
  for (const [at, shade] of shadesOf(values).entries()) {
    const name = `${shade.sign} ${shade.strength}`;
    const path = paths.get(name) ?? { shade, strokes: [] };
    path.strokes.push(`M${(at % size) + 0.5} ${Math.floor(at / size) + 0.5}h.001`);
    paths.set(name, path);
  }
  return [...paths.values()].map(
    ({ shade, strokes }) =>
      svg`<path class=${shade.sign} style="--strength: ${shade.strength}" d=${strokes.join("")} />`,
  );
}

/** `values` are row by row. Where they are not known, the picture is a blank grid. */
export function heatMap(values: readonly number[], size: number): unknown {
  const known = values.length === size * size ? values : new Array<number>(size * size).fill(0);
  const draw = (): TemplateResult =>
    html`<svg class="heat-map" viewBox="0 0 ${size} ${size}" aria-hidden="true">${marks(known, size)}</svg>`;
  return guard([known.join()], draw);
}
