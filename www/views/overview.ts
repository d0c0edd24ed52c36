// The top of the first screen: what the cipher does to the selected block, or the challenge that a link holds.
import { guard } from "lit-html/directives/guard.js";
import { styleMap } from "lit-html/directives/style-map.js";
import { upTo } from "../lists";
import { math } from "../math/formula";
import { stretch } from "../math/grids";
import { magnitude } from "../math/numbers";
import { t } from "../messages";
import type { Grid } from "../protocol";
import type { Step } from "../store/document/options";
import type { ChallengePanel, PipelinePanel } from "../store/panels/overview";
import { button } from "./widgets/controls";
import { html, nothing, svg, type TemplateResult } from "./widgets/html";
import { hue, tileOf, tiles } from "./widgets/letters";
import { inline } from "./widgets/mathml";
import { revealing } from "./widgets/motion";
import { shortNumber } from "./widgets/number";
import { say } from "./widgets/say";

/** With more entries than this there is room only for their bars. */
const MAX_LABELLED = 5;
/** Wires are drawn in this many weights, so that 256 of them are only a few shapes. */
const WEIGHTS = 4;
const MOVES = ["rotate", "stretch", "back", "whole"] as const;

type TracedBlock = NonNullable<PipelinePanel["block"]>;

const curve = (from: number, to: number): string =>
  `M0 ${from + 0.5}C.5 ${from + 0.5} .5 ${to + 0.5} 1 ${to + 0.5}`;

const wiring = (n: number, shapes: unknown): TemplateResult =>
  html`<svg class="wires" viewBox="0 0 1 ${n}" preserveAspectRatio="none" aria-hidden="true">${shapes}</svg>`;

/** A wire from each entry to each that it goes into, as heavy as its share. */
function mixing(n: number, share: (to: number, from: number) => number): TemplateResult {
  const wires = upTo(n * n).map((at) => {
    const [to, from] = [Math.floor(at / n), at % n];
    return { weight: Math.ceil(WEIGHTS * Math.abs(share(to, from))), path: curve(from, to) };
  });
  const ofWeight = (weight: number): TemplateResult =>
    svg`<path stroke-width=${(2.4 * weight) / WEIGHTS} opacity=${0.15 + (0.6 * weight) / WEIGHTS}
      d=${wires
        .filter((wire) => wire.weight === weight)
        .map(({ path }) => path)
        .join("")} />`;
  return wiring(
    n,
    upTo(WEIGHTS).map((weight) => ofWeight(weight + 1)),
  );
}

/** Each entry keeps its place, and its wire widens with its code. */
function widening(codes: number[]): TemplateResult {
  const wedge = (code: number, i: number): string => {
    const half = (0.42 * code) / Math.max(...codes);
    return `M0 ${i + 0.47}Q.7 ${i + 0.47} 1 ${i + 0.47 - half}v${2 * half + 0.06}Q.7 ${i + 0.53} 0 ${i + 0.53}z`;
  };
  return wiring(codes.length, svg`<path class="wedges" d=${codes.map(wedge).join("")} />`);
}

function stations({ letters, trace }: TracedBlock): unknown[] {
  const { codes, q, u, y, sent, sources } = trace;
  const n = codes.length;
  const longest = Math.max(1, ...[...trace.t.decimals, ...y.decimals].map(magnitude));
  const column = ({ decimals }: Grid): TemplateResult =>
    html`<div class="entries">${decimals.map(
      (
        number,
      ) => html`<span style=${styleMap({ "--size": `${Math.max(4, (100 * magnitude(number)) / longest)}%` })}
        >${n > MAX_LABELLED ? nothing : shortNumber(number, 3)}</span>`,
    )}</div>`;
  const entry = (row: number, place: number): number => Number(q.decimals[row * n + place]);
  const factor = (code: number): TemplateResult =>
    html`<div>${inline(math`× ${stretch(trace.function, code)}`)}</div>`;
  const named = letters.map(
    (letter) =>
      html`<span>${letter.within?.character ?? tileOf(letter)}<span class="aside">${letter.code}</span></span>`,
  );
  return [
    n > MAX_LABELLED
      ? html`<div class="block">${tiles(letters)}</div>`
      : html`<div class="entries letters" translate="no">${named}</div>`,
    mixing(n, entry),
    column(u),
    html`<div class="stretches">${widening(codes)}${n > MAX_LABELLED ? nothing : html`<div class="entries" translate="no">${codes.map(factor)}</div>`}</div>`,
    column(trace.t),
    mixing(n, (to, from) => entry(from, to)),
    column(y),
    mixing(n, (to, from) => Number(sources[to] === from)),
    column(sent),
  ];
}

export function pipelineView({ block, isWaiting, openLesson }: PipelinePanel): TemplateResult {
  const move = (step: Step, title: string): TemplateResult =>
    html`<button type="button" class="quiet" title=${t("way.in-lesson")} @click=${revealing(() => openLesson(step))}>${title}</button>`;
  const isUnshuffled = block?.trace.sources.every((source, i) => source === i);
  const picture = block
    ? html`<div class="stations" role="img" aria-label=${t("way.description", { block: block.trace.k })}>${guard([block], () => stations(block))}</div>`
    : html`<p class="aside">${isWaiting ? nothing : t("way.empty")}</p>`;
  return html`<section class="overview">
    <div class="lead"><p>${say("way.sentence")}</p>
      ${button(
        t("way.start"),
        revealing(() => openLesson()),
        { kind: "link" },
      )}</div>
    <div class="way ${hue((block?.trace.k ?? 1) - 1)}">
      <div class="moves"><span>${block ? t("blocks.numbered", { block: block.trace.k }) : nothing}</span>
        ${MOVES.map((step) => move(step, t(step === "whole" && isUnshuffled ? "way.unshuffled" : `way.${step}`)))}<span>${block ? t("way.sent") : nothing}</span></div>
      ${picture}
    </div>
  </section>`;
}

export const challengeView = ({ blocks, openAttacks, enterKey }: ChallengePanel): TemplateResult =>
  html`<section class="overview challenge">
    <div class="lead"><h2>${t("challenge.title")}</h2><p>${blocks && t("challenge.about", blocks)}</p></div>
    <div class="row">
      ${openAttacks && button(t("challenge.attack"), revealing(openAttacks), { kind: "primary" })} ${button(t("challenge.key"), enterKey)}
    </div>
  </section>`;
