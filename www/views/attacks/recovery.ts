// The two attacks that end with the whole message: from ciphertext alone, and from a known beginning.
import { t } from "../../messages";
import type { RecoveryReport } from "../../protocol";
import type { Findings } from "../../store/panels/attacks";
import { bars } from "../widgets/charts";
import { button, icon, problem, progressBar, textField } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { longText } from "../widgets/long-text";
import { say } from "../widgets/say";
import { shaded, useKeyButton } from "./key-found";
import { settling } from "./settling";

const MAX_BARS = 8;

function verdict({ outcome, estimate }: RecoveryReport): unknown {
  if (outcome?.kind !== "recovered") return problem(outcome?.error);
  return html`<p><span class="good">${icon("right")} ${t("recovery.broken")}</span> ${t(`recovery.method.${outcome.method}`)}</p>
    ${estimate.equivalentKeys > 0 ? html`<p class="aside">${t("recovery.ambiguous", { count: estimate.equivalentKeys })}</p>` : nothing}`;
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
  return html`${matrix.length > 0 ? shaded(t("attacks.matrix"), caption, matrix) : nothing}
    ${rounds.length > 0 ? bars(say("recovery.rounds"), rounds, Math.max(...digits)) : nothing}`;
}

export function recoveryView(findings: Findings<"ciphertext" | "known">): unknown {
  const { attack, beginning, report, isRunning, isStarted } = findings;
  const id = attack === "known" ? "completed" : "recovered";
  const outcome = report?.outcome?.kind === "recovered" ? report.outcome : null;
  const letters = outcome?.text ?? report?.letters.replaceAll("\ufffd", "•") ?? "";
  const tally =
    report &&
    t("recovery.tally", { read: report.estimate.blocksRead, blocks: report.blocks, starts: report.starts });
  return html`${beginning === null ? nothing : textField(t("recovery.beginning"), beginning, findings.setBeginning, "wide")}
    <div class="row">
      ${button(t(isRunning ? "recovery.cancel" : "recovery.start"), isRunning ? findings.cancel : findings.start, { kind: "primary" })}
      ${isRunning ? progressBar(t(`recovery.stage.${report?.stage ?? "ranking"}`), report?.fraction ?? 0) : nothing}
      ${outcome ? useKeyButton(findings.useKey, outcome.key) : html`<span class="aside">${tally}</span>`}
    </div>
    <div class="findings"><div><div><label class="aside" for=${id}>${t(outcome || !isStarted ? "recovery.text" : "recovery.unconfirmed")}</label>
      ${longText({ id, kind: "prose found", value: letters, onInput: null })}</div>
    <div id="${id}-status" role="status">
      ${problem(findings.error)} ${report && verdict(report)}
      ${findings.isCancelled ? html`<p class="aside">${t("recovery.cancelled")}</p>` : nothing}
    </div>
    ${report && keySoFar(report)}</div>
    ${report && report.estimate.trials.length > 0 ? settling(report) : nothing}</div>`;
}
