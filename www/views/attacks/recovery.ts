// The two attacks that end with the whole message: from ciphertext alone, and from a known beginning.
import { t } from "../../messages";
import type { RecoveryReport } from "../../protocol";
import type { Findings } from "../../store/panels/attacks";
import { bars } from "../widgets/charts";
import { aside, button, icon, problem, progressBar, textField } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { longText } from "../widgets/long-text";
import { say } from "../widgets/say";
import { shadedMatrix, useKeyButton } from "./key-found";
import { settling } from "./settling";

const MAX_BARS = 8;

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
    ${longText({ id, kind: "prose found", value, onInput: null })}</div>`;
}

export function recoveryView(findings: RecoveryFindings): unknown {
  const { attack, beginning, setBeginning, report, error, isCancelled } = findings;
  const id = attack === "known" ? "completed" : "recovered";
  const beginningField =
    beginning === null ? nothing : textField(t("recovery.beginning"), beginning, setBeginning, "wide");
  return html`${beginningField}
    ${controls(findings)}
    <div class="findings"><div>${recoveredText(id, findings)}
      <div id="${id}-status" role="status">
        ${problem(error)} ${report && verdict(report)}
        ${isCancelled ? aside(t("recovery.cancelled")) : nothing}
      </div>
      ${report && keySoFar(report)}</div>
    ${report && report.estimate.trials.length > 0 ? settling(report) : nothing}</div>`;
}
