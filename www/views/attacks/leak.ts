import { clamp } from "../../lists";
import { t } from "../../messages";
import { ALPHABET } from "../../protocol";
import type { Findings } from "../../store/panels/attacks";
import { problem } from "../widgets/controls";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { blockStrip, hue, tile } from "../widgets/letters";

const BLOCKS_DRAWN = 60;

/** `truth` is 0 where the block's largest code is not known. */
function chart(points: { estimate: number; truth: number }[]): TemplateResult {
  const top = 10 * Math.ceil(Math.max(1, ...points.flatMap(({ estimate, truth }) => [estimate, truth])) / 10);
  const y = (code: number): string => `${92 - (86 * code) / top}%`;
  const marks = points.map(({ estimate, truth }, block) => {
    const x = `${10 + (90 * (block + 0.5)) / points.length}%`;
    return svg`<g class=${hue(block)}><line class="stem" x1=${x} x2=${x} y1=${y(0)} y2=${y(estimate)} />
      <circle class="dot" cx=${x} cy=${y(estimate)} r="3" />${truth ? svg`<circle class="ring" cx=${x} cy=${y(truth)} r="6" />` : nothing}</g>`;
  });
  const levels = [0, top / 2, top].map(
    (code) =>
      svg`<line class="axis dashed" x1="10%" x2="100%" y1=${y(code)} y2=${y(code)} /><text class="small" x="5%" y=${y(code)}>${code}</text>`,
  );
  return html`<figure><svg class="drawing chart" role="img" aria-label=${t("attacks.length.chart")}>${levels}${marks}</svg>
    <figcaption>${t("attacks.length.dots")} ${points.some(({ truth }) => truth) ? t("attacks.length.rings") : nothing}</figcaption></figure>`;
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
  const near = known.filter((point) => Math.abs(point.code - point.truth) <= 1).length;
  return html`${chart(points.slice(0, BLOCKS_DRAWN))}
    <h4>${t("attacks.length.letters")}</h4>
    ${blockStrip(
      selection,
      t("attacks.length.strip"),
      listed.map(({ code }) => tile(code)),
    )}
    <p role="status">${known.length > 0 ? t("attacks.length.score", { near, count: known.length }) : nothing}</p>`;
}
