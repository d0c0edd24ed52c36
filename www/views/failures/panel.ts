import { t } from "../../messages";
import type { FailuresPanel, Lessons } from "../../store/panels/failures";
import { aside, problem, sourceSwitch } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { say } from "../widgets/say";
import { appendixView } from "./appendix";
import { lookupView } from "./lookup";
import { precisionView } from "./precision";

function lessonsView(lessons: Lessons): TemplateResult {
  const columns = html`<div class="columns">${precisionView(lessons)} ${lookupView(lessons)}</div>`;
  return html`${problem(lessons.error)}${columns}`;
}

export function failuresView(panel: FailuresPanel): TemplateResult {
  const { source, example, isWaiting, lessons, appendix } = panel;
  const aboutSource = example === null ? t("failures.on-own") : say("failures.on-example", { text: example });
  const placeholder = isWaiting ? nothing : aside(t("failures.lacking"));
  return html`<div class="row toolbar">${sourceSwitch(source, t("failures.own"))}
      ${aside(aboutSource)}</div>
    <p>${t("failures.about")}</p>
    ${lessons ? lessonsView(lessons) : placeholder}
    ${appendixView(appendix)}`;
}
