// In a course package: how far the student has come, and whether that is being saved.
import { t } from "../messages";
import type { CoursePanel } from "../store/panels/course";
import { button, icon } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";

function progressText({ steps, exercises, isAsking, isHandedIn }: CoursePanel): string {
  if (isAsking) return t("course.blanks");
  const sentences: string[] = [];
  if (steps) sentences.push(t("course.steps", steps));
  if (exercises) sentences.push(t(isHandedIn ? "course.right" : "course.answered", exercises));
  return sentences.join(" ");
}

function savedView({ isRecorded }: CoursePanel): TemplateResult {
  if (isRecorded) return html`<span class="aside">${t("course.saved")}</span>`;
  return html`<span class="bad">${icon("warning")} ${t("course.not-saved")}</span>`;
}

function scoreView({ report: { score }, isHandedIn }: CoursePanel): TemplateResult {
  const id = isHandedIn ? "course.handed-in" : "course.complete";
  return html`<strong class="good">${icon("right")} ${score === null ? nothing : t(id, { score })}</strong>`;
}

function handInButton({ exercises, isAsking, handIn }: CoursePanel): unknown {
  if (!exercises) return nothing;
  return button(t(isAsking ? "course.anyway" : "course.hand-in"), handIn, { kind: "primary" });
}

export function courseView(course: CoursePanel): TemplateResult {
  return html`<div class="course row">
    <p class="spring" role="status">${progressText(course)} ${savedView(course)}</p>
    ${course.isAsking ? button(t("course.keep-working"), course.keepWorking) : nothing}
    ${course.report.isComplete ? scoreView(course) : handInButton(course)}
  </div>`;
}
