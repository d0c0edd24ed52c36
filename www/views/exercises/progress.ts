// How far the reader is through the set, and the way on from a right answer.
import { t } from "../../messages";
import type { ExercisesPanel, Standing } from "../../store/panels/exercises";
import { button, icon, progressBar } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";

const ICONS = { solved: "right", tried: "half-ring", untouched: "ring" } as const;

/** The standing is the button's description, so that its name stays the same as the reader works. */
function choice(panel: ExercisesPanel, { kind, state }: Standing): TemplateResult {
  const id = `standing-${kind}`;
  return html`<div class="exercise-choice">
    <button type="button" aria-pressed=${kind === panel.kind} aria-describedby=${id}
      @click=${() => panel.choose(kind)}>${t(`exercise.${kind}.title`)}</button>
    <span id=${id} class="standing ${state}">${icon(ICONS[state])} ${t(`exercises.standing.${state}`)}</span>
  </div>`;
}

export function progressView(panel: ExercisesPanel): TemplateResult {
  const solved = panel.solved.length;
  const count = panel.kinds.length;
  const choices = panel.standings.map((standing) => choice(panel, standing));
  return html`<div class="exercise-set">
    ${progressBar(t("exercises.tally", { solved, count }), solved / count)}
    <div class="exercise-choices" role="group" aria-label=${t("exercises.kind")}>${choices}</div>
  </div>`;
}

function allSolvedView({ practice, isStillOpen }: ExercisesPanel): TemplateResult {
  const isToHandIn = !practice && isStillOpen;
  return html`<div class="row onward">
    <p><strong>${t("exercises.all-solved")}</strong> ${isToHandIn ? t("exercises.hand-in") : nothing}</p>
    ${practice && button(t("exercises.new-set"), practice.another, { kind: "primary" })}
  </div>`;
}

export function onwardView(panel: ExercisesPanel): unknown {
  const { next, solved, kinds, choose } = panel;
  if (solved.length === kinds.length) return allSolvedView(panel);
  if (!next) return nothing;
  const label = t("exercises.next", { title: t(`exercise.${next}.title`) });
  return html`<div class="row onward">${button(label, () => choose(next), { kind: "primary" })}</div>`;
}
