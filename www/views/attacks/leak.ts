import { clamp } from "../../lists";
import { t } from "../../messages";
import { ALPHABET } from "../../protocol";
import type { Findings } from "../../store/panels/attacks";
import { problem } from "../widgets/controls";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { blockStrip, hue, tile } from "../widgets/letters";

const MAX_BLOCKS_DRAWN = 60;
/** An estimate counts as near if it is within this many codes of the truth. */
const MAX_NEAR_ERROR = 1;

/** A block's largest code: as estimated from its length, and as it really is, or 0 if that is not known. */
interface LargestCode {
  estimate: number;
  truth: number;
}

function chart(points: LargestCode[]): TemplateResult {
  const highest = Math.max(1, ...points.flatMap(({ estimate, truth }) => [estimate, truth]));
  const top = 10 * Math.ceil(highest / 10);
  // Positions are percentages of the chart, with room on the left for the scale.
  const y = (code: number): string => `${92 - (86 * code) / top}%`;
  const marks = points.map(({ estimate, truth }, block) => {
    const x = `${10 + (90 * (block + 0.5)) / points.length}%`;
    const stem = svg`<line class="stem" x1=${x} x2=${x} y1=${y(0)} y2=${y(estimate)} />`;
    const dot = svg`<circle class="dot" cx=${x} cy=${y(estimate)} r="3" />`;
    const ring = truth ? svg`<circle class="ring" cx=${x} cy=${y(truth)} r="6" />` : nothing;
    return svg`<g class=${hue(block)}>${stem} ${dot}${ring}</g>`;
  });
  const levels = [0, top / 2, top].map((code) => [
    svg`<line class="axis dashed" x1="10%" x2="100%" y1=${y(code)} y2=${y(code)} />`,
    svg`<text class="small" x="5%" y=${y(code)}>${code}</text>`,
  ]);
  const aboutRings = points.some(({ truth }) => truth) ? t("attacks.length.rings") : nothing;
  return html`<figure><svg class="drawing chart" role="img"
      aria-label=${t("attacks.length.chart")}>${levels}${marks}</svg>
    <figcaption>${t("attacks.length.dots")} ${aboutRings}</figcaption></figure>`;
}

export function leakView({ report, truth, selection, error }: Findings<"length">): unknown {
  if (!report) return problem(error);
  const { listed, offset, size } = report;
  const points = listed.map(({ logLength, code }, block) => ({
    code,
    estimate: clamp(logLength - offset, 0, ALPHABET.length),
    truth: Math.max(0, ...(truth?.subarray(block * size, (block + 1) * size) ?? [])),
  }));
  const known = points.filter((point) => point.truth);
  const near = known.filter((point) => Math.abs(point.code - point.truth) <= MAX_NEAR_ERROR).length;
  const score = known.length > 0 ? t("attacks.length.score", { near, count: known.length }) : nothing;
  const letters = listed.map(({ code }) => tile(code));
  return html`${chart(points.slice(0, MAX_BLOCKS_DRAWN))}
    <h4>${t("attacks.length.letters")}</h4>
    ${blockStrip(selection, t("attacks.length.strip"), letters)}
    <p role="status">${score}</p>`;
}
