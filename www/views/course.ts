// In a course package: how far the student has come, and whether that is being saved.
import { t } from "../messages";
import type { CoursePanel } from "../store/panels/course";
import { button, icon } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";

export function courseView({
  steps,
  exercises,
  report,
  isRecorded,
  isAsking,
  isHandedIn,
  handIn,
  keepWorking,
}: CoursePanel): TemplateResult {
  const tally = [
    steps && t("course.steps", steps),
    exercises && t(isHandedIn ? "course.right" : "course.answered", exercises),
  ];
  const ending = report.isComplete
    ? html`<strong class="good">${icon("right")} ${report.score === null ? nothing : t(isHandedIn ? "course.handed-in" : "course.complete", { score: report.score })}</strong>`
    : exercises && button(t(isAsking ? "course.anyway" : "course.hand-in"), handIn, { kind: "primary" });
  return html`<div class="course row">
    <p class="spring" role="status">${isAsking ? t("course.blanks") : tally.filter(Boolean).join(" ")}
      ${isRecorded ? html`<span class="aside">${t("course.saved")}</span>` : html`<span class="bad">${icon("warning")} ${t("course.not-saved")}</span>`}</p>
    ${isAsking ? button(t("course.keep-working"), keepWorking) : nothing} ${ending}
  </div>`;
}
