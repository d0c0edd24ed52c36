// The drawings between the pipeline's columns. Each is one unit wide, and one unit high for each entry.
import { upTo } from "../../lists";
import { html, svg, type TemplateResult } from "../widgets/html";

/** With more entries than this, a wire for each pair would be a tangle. */
const MAX_WIRED_SIZE = 5;
/** A wire that carries less than this share of its entry is not drawn. */
const MIN_SHARE = 0.005;
/** Half the thickness of the stretch's wedges, at the start and, for the largest code, at the end. */
const WEDGE_START = 0.03;
const WEDGE_END = 0.36;

const middleOf = (entry: number): number => entry + 0.5;

/** A level curve from one height to another, between the horizontal positions `left` and `right`. */
function curve(from: number, to: number, left = 0, right = 1): string {
  const middle = (left + right) / 2;
  return `M${left} ${from}C${middle} ${from} ${middle} ${to} ${right} ${to}`;
}

const drawing = (size: number, shapes: unknown): TemplateResult =>
  html`<svg class="wires" viewBox="0 0 1 ${size}" preserveAspectRatio="none"
    aria-hidden="true">${shapes}</svg>`;

/** Every entry goes into every other, which is drawn as all of them passing through one point. */
function funnel(size: number): TemplateResult {
  const centre = size / 2;
  const halves = upTo(size).map(
    (i) => curve(middleOf(i), centre, 0, 0.5) + curve(centre, middleOf(i), 0.5, 1),
  );
  return drawing(size, svg`<path stroke-opacity="0.5" d=${halves.join("")} />`);
}

/** A rotation: a wire from each entry to each that it goes into, as heavy as its `share`. */
export function mixing(size: number, share: (to: number, from: number) => number): TemplateResult {
  if (size > MAX_WIRED_SIZE) return funnel(size);
  const wire = (to: number, from: number): unknown => {
    const weight = Math.abs(share(to, from));
    if (weight < MIN_SHARE) return "";
    return svg`<path stroke-width=${0.5 + 2.5 * weight} stroke-opacity=${0.15 + 0.55 * weight}
      d=${curve(middleOf(from), middleOf(to))} />`;
  };
  return drawing(
    size,
    upTo(size).flatMap((to) => upTo(size).map((from) => wire(to, from))),
  );
}

/** The stretch: each entry keeps its place, and its wire widens with its code. */
export function widening(codes: number[]): TemplateResult {
  const largest = Math.max(...codes);
  const wedges = codes.map((code, i) => {
    const end = WEDGE_START + (WEDGE_END * code) / largest;
    const above = middleOf(i) - WEDGE_START;
    const below = middleOf(i) + WEDGE_START;
    return `M0 ${above}Q.7 ${above} 1 ${middleOf(i) - end}v${2 * end}Q.7 ${below} 0 ${below}z`;
  });
  return drawing(codes.length, svg`<path class="wedges" d=${wedges.join("")} />`);
}

/** The permutation: entry i comes from entry `sources[i]`. */
export function shuffling(sources: number[]): TemplateResult {
  const wires = sources.map((from, to) => curve(middleOf(from), middleOf(to)));
  return drawing(sources.length, svg`<path stroke-width="1.5" stroke-opacity="0.7" d=${wires.join("")} />`);
}
