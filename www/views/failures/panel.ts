import { t } from "../../messages";
import type { FailuresPanel } from "../../store/panels/failures";
import { problem, sourceSwitch } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { say } from "../widgets/say";
import { appendixView } from "./appendix";
import { lookupView } from "./lookup";
import { precisionView } from "./precision";

export function failuresView({
  source,
  example,
  isWaiting,
  lessons,
  appendix,
}: FailuresPanel): TemplateResult {
  const lacking = isWaiting ? nothing : html`<p class="aside">${t("failures.lacking")}</p>`;
  return html`<div class="row toolbar">${sourceSwitch(source, t("failures.own"))}
      <p class="aside">${example === null ? t("failures.on-own") : say("failures.on-example", { text: example })}</p></div>
    <p>${t("failures.about")}</p>
    ${lessons ? html`${problem(lessons.error)}<div class="columns">${precisionView(lessons)} ${lookupView(lessons)}</div>` : lacking}
    ${appendixView(appendix)}`;
}
