// In a course package: how far the student has come, their score, and whether that is being saved.
import { t } from "../messages";
import type { CoursePanel } from "../store/panels/course";
import { button, icon } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";

/** What handing in now would give up. */
function warningText({ unfinished }: CoursePanel): string {
  const sentences: string[] = [];
  if (unfinished.goals > 0) sentences.push(t("course.goals-left"));
  if (unfinished.exercises > 0) sentences.push(t("course.blanks"));
  return [...sentences, t("course.final")].join(" ");
}

function progressText({ steps, exercises, isHandedIn }: CoursePanel): string {
  const sentences: string[] = [];
  if (steps) sentences.push(t("course.steps", steps));
  if (exercises) sentences.push(t(isHandedIn ? "course.right" : "course.answered", exercises));
  return sentences.join(" ");
}

function stateView({ state, isHandedIn, isComplete }: CoursePanel): TemplateResult {
  if (state === "saved" && isHandedIn) {
    return html`<span class="aside">${t(isComplete ? "course.closed" : "course.sending")}</span>`;
  }
  const text = t(`course.state.${state}`);
  if (state === "saved") return html`<span class="aside">${text}</span>`;
  if (state === "preview" || state === "review") return html`<span class="mode">${text}</span>`;
  return html`<span class="bad">${icon("warning")} ${text}</span>`;
}

function scoreView({ score, isComplete, isHandedIn }: CoursePanel): unknown {
  if (score === null) return nothing;
  if (!isComplete) return html`<strong>${t("course.score", { score })}</strong>`;
  const text = t(isHandedIn ? "course.handed-in" : "course.complete", { score });
  return html`<strong class="good">${icon("right")} ${text}</strong>`;
}

export function courseView(course: CoursePanel): TemplateResult {
  const { isAsking, handIn, keepWorking } = course;
  const text = isAsking ? warningText(course) : progressText(course);
  // "Keep working" takes the place of "Hand in", so that a double click cannot skip the warning.
  const lastButton = isAsking
    ? button(t("course.keep-working"), keepWorking, { kind: "primary" })
    : handIn && button(t("course.hand-in"), handIn, { kind: "primary" });
  return html`<div class="course row">
    <p class="spring" role="status">${text} ${stateView(course)}</p>
    ${isAsking && handIn ? button(t("course.anyway"), handIn) : scoreView(course)} ${lastButton}
  </div>`;
}
