// The selected block on its way from letters to ciphertext, as columns of numbers with wires between them.
import { guard } from "lit-html/directives/guard.js";
import { type Formula, math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { t } from "../../messages";
import type { Letter } from "../../store/letters";
import type { PipelinePanel, Trace } from "../../store/panels/pipeline";
import { aside } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { hue } from "../widgets/letters";
import { inline } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";
import { mixing, shuffling, widening } from "./wires";

/** As many as fit a column. */
const SHOWN_DIGITS = 3;
/** U and T are doubles, worked back from numbers with six places. No more of their digits are offered. */
const KNOWN_DIGITS = 4;
/** Above this size, rows are too low for ordinary type. */
const MAX_ROOMY_SIZE = 8;

function column(kind: string, title: string, formula: Formula, entries: unknown[]): TemplateResult {
  return html`<div class="station ${kind}" role="group" aria-label=${title}>
    <div class="station-title"><span aria-hidden="true">${title}</span>${inline(formula)}</div>
    <div class="entries">${entries.map((entry) => html`<div>${entry}</div>`)}</div>
  </div>`;
}

const letterEntry = ({ within, shape, code }: Letter): TemplateResult =>
  html`<span class="letter" translate="no">${within?.character ?? shape}</span
    ><span class="code-number">${code}</span>`;

const numberEntries = (numbers: string[]): unknown[] =>
  numbers.map((number) => shortNumber(number, SHOWN_DIGITS));

const roughEntries = (numbers: number[]): unknown[] =>
  numberEntries(numbers.map((number) => number.toPrecision(KNOWN_DIGITS)));

function stations({ letters, sent, pipeline, function: f }: Trace): unknown[] {
  const { k, q, u, t: stretched, sources } = pipeline;
  const size = letters.length;
  const entryOfQ = (row: number, place: number): number => q[row * size + place] ?? 0;
  const isShuffled = sources.some((source, place) => source !== place);
  const unshuffled = sent.map((_, i) => sent[sources.indexOf(i)] ?? "");
  return [
    column("letters", t("pipeline.letters"), math`X`, letters.map(letterEntry)),
    mixing(size, entryOfQ),
    column("rotated", t("pipeline.rotate"), math`U = Q X`, roughEntries(u)),
    widening(letters.map(({ code }) => code)),
    column("", t("pipeline.stretch"), math`T = ${stretch(f, math`X`)} U`, roughEntries(stretched)),
    mixing(size, (to, from) => entryOfQ(from, to)),
    column("", t("pipeline.back"), math`Y = Q^⊤ T`, numberEntries(unshuffled)),
    shuffling(sources),
    column(
      "sent",
      t(isShuffled ? "pipeline.sent" : "pipeline.unshuffled"),
      math`P^{${k}} Y`,
      numberEntries(sent),
    ),
  ];
}

function traceView(trace: Trace): TemplateResult {
  const size = trace.letters.length;
  const { k } = trace.pipeline;
  return html`<div class="pipeline ${hue(k - 1)} ${size > MAX_ROOMY_SIZE ? "dense" : ""}"
    style="--size: ${size}" role="group" aria-label=${t("pipeline.description", { block: k })}>
    <p class="caption">${say("pipeline.caption", { block: k })}</p>
    <div class="stations">${stations(trace)}</div>
  </div>`;
}

/** A block that has not been read has no letters to follow, so only its numbers show. */
function unreadView({ block, sent, verdict }: NonNullable<PipelinePanel["selected"]>): TemplateResult {
  const why = verdict ? t("pipeline.failed", { verdict: t(`verdict.${verdict}`) }) : t("pipeline.no-key");
  return html`<div class="pipeline unread ${hue(block)}">
    <p class="caption"><strong>${t("blocks.numbered", { block: block + 1 })}</strong></p>
    <div class="entries">${sent.map((number) => html`<div>${shortNumber(number)}</div>`)}</div>
    ${aside(why)}
  </div>`;
}

export function pipelineView({ selected, trace, isTracing }: PipelinePanel): unknown {
  if (trace) return guard([trace], () => traceView(trace));
  return selected && !isTracing ? unreadView(selected) : nothing;
}

/** With "All digits" on, the selected block's numbers in full. */
export function fullNumbersView({ selected }: PipelinePanel): unknown {
  if (!selected) return nothing;
  const items = selected.sent.map((number) => html`<li>${shortNumber(number)}</li>`);
  return html`<ol class="full-numbers">${items}</ol>`;
}
