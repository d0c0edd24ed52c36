// The two attacks that end with the whole message: from ciphertext alone, and from a known beginning.
import { live } from "lit-html/directives/live.js";
import { t } from "../../messages";
import type { RecoveryReport } from "../../protocol";
import type { Findings } from "../../store/panels/attacks";
import { blockRow } from "../ciphertext/tile";
import { bars } from "../widgets/charts";
import { aside, button, icon, problem, progressBar, typed } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { longText } from "../widgets/long-text";
import { say } from "../widgets/say";
import { shadedMatrix, useKeyButton } from "./key-found";
import { settling } from "./settling";
import { spectrumView } from "./spectrum";

const MAX_BARS = 8;
/** With more axes, most blocks have several spaces, and lie between the axes even under the right key. */
const MAX_SETTLING_SIZE = 8;
/** A few rows of blocks. */
const SHOWN_NUMBERS = 120;

type RecoveryFindings = Findings<"ciphertext" | "known">;

/** The text and the key, once the attack has succeeded. */
const successOf = (report: RecoveryFindings["report"]) =>
  report?.outcome?.kind === "recovered" ? report.outcome : null;

function verdict({ outcome, estimate }: RecoveryReport): unknown {
  if (outcome?.kind !== "recovered") return problem(outcome?.error);
  const method = t(`recovery.method.${outcome.method}`);
  const count = estimate.equivalentKeys;
  return html`<p><span class="good">${icon("right")} ${t("recovery.broken")}</span> ${method}</p>
    ${count > 0 ? aside(t("recovery.ambiguous", { count })) : nothing}`;
}

function keySoFar(report: RecoveryReport): unknown {
  const { estimate, outcome } = report;
  const { matrix, digits } = estimate;
  const rounds = digits
    .map((known, i) => ({
      label: t("recovery.round", { round: i + 1 }),
      length: known,
      value: Math.floor(known),
    }))
    .slice(-MAX_BARS);
  const caption = say(outcome?.kind === "recovered" ? "recovery.matrix" : "recovery.guess", {
    permutation: estimate.permutation.join(" "),
  });
  return html`${matrix.length > 0 ? shadedMatrix(t("attacks.matrix"), caption, matrix) : nothing}
    ${rounds.length > 0 ? bars(say("recovery.rounds"), rounds, Math.max(...digits)) : nothing}`;
}

function tally(report: RecoveryFindings["report"]): unknown {
  if (!report) return nothing;
  const { estimate, blocks, starts } = report;
  if (starts === 0) return t("recovery.read", { read: estimate.blocksRead, blocks });
  return t("recovery.tally", { read: estimate.blocksRead, blocks, starts });
}

function controls({ report, isRunning, start, cancel, useKey }: RecoveryFindings): unknown {
  const success = successOf(report);
  const label = t(isRunning ? "recovery.cancel" : "recovery.start");
  const stage = report?.stage ?? "ranking";
  return html`<div class="row">
    ${button(label, isRunning ? cancel : start, { kind: "primary" })}
    ${isRunning ? progressBar(t(`recovery.stage.${stage}`), report?.fraction ?? 0) : nothing}
    ${success ? useKeyButton(useKey, success.key) : html`<span class="aside">${tally(report)}</span>`}
  </div>`;
}

/** The message, or as much of it as has been read so far. */
function recoveredText(id: string, { report, isStarted }: RecoveryFindings): unknown {
  const success = successOf(report);
  const value = success?.text ?? report?.letters.replaceAll("\ufffd", "•") ?? "";
  const label = t(success || !isStarted ? "recovery.text" : "recovery.unconfirmed");
  return html`<div><label class="aside" for=${id}>${label}</label>
    ${longText({ id, kind: "prose found", value, placeholder: t("recovery.placeholder"), onInput: null })}</div>`;
}

function beginningField({ beginning, setBeginning }: RecoveryFindings): unknown {
  if (beginning === null) return nothing;
  return html`<div><label class="aside" for="beginning">${t("recovery.beginning")}</label>
    <textarea id="beginning" class="prose" translate="no" autocomplete="off" autocapitalize="off"
      autocorrect="off" spellcheck="false" .value=${live(beginning)}
      @input=${(event: Event) => setBeginning(typed(event))}></textarea></div>`;
}

/** The first blocks as the attacker sees them, with no letters. */
function interceptedView({ blocks }: RecoveryFindings): unknown {
  if (!blocks) return nothing;
  const caption = t("recovery.intercepted");
  const row = blockRow(
    { blocks, codes: null, verdicts: null },
    0,
    Math.floor(SHOWN_NUMBERS / (blocks.size + 1)),
  );
  return html`<figure class="intercepted"><div aria-hidden="true">${row}</div>
    <figcaption>${caption}</figcaption></figure>`;
}

/** The figure beside the text. The spectral attack has a wider one, above it. */
function sideFigure(findings: RecoveryFindings): unknown {
  const { report } = findings;
  if (report?.spectrum) return nothing;
  const canSettle = report && report.estimate.trials.length > 0 && report.size <= MAX_SETTLING_SIZE;
  return canSettle ? settling(report) : interceptedView(findings);
}

export function recoveryView(findings: RecoveryFindings): unknown {
  const { attack, report, error, isCancelled } = findings;
  const id = attack === "known" ? "completed" : "recovered";
  return html`${beginningField(findings)}
    ${controls(findings)}
    ${report?.spectrum && spectrumView(report.spectrum, report.size)}
    <div class="findings"><div>${recoveredText(id, findings)}
      <div id="${id}-status" role="status">
        ${problem(error)} ${report && verdict(report)}
        ${isCancelled ? aside(t("recovery.cancelled")) : nothing}
      </div>
      ${report && keySoFar(report)}</div>
    ${sideFigure(findings)}</div>`;
}
