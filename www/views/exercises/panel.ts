import { live } from "lit-html/directives/live.js";
import { t } from "../../messages";
import { message } from "../../messages/message";
import { EXERCISES, type Kind } from "../../protocol";
import type { ExercisesPanel } from "../../store/panels/exercises";
import { button, icon, problem, segments, textField, typed, unseen } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { prose } from "../widgets/say";
import { type Passage, worded } from "./wording";

const MOST_SEED_CHARACTERS = 200;

type Question = NonNullable<ExercisesPanel["question"]>;

const passage = ({ words, parts }: Passage): TemplateResult =>
  html`<p>${prose(words)}</p>${parts.length > 0 ? displayed(parts) : nothing}`;

function feedback({ mark, error }: Question["attempt"]): unknown {
  if (!mark) return problem(error);
  return mark.correct
    ? html`<p class="good">${icon("right")} ${t("exercises.correct")}</p>`
    : problem({ message: message("exercises.not-yet", { advice: mark.advice ?? "" }) });
}

function questionView({ statement, attempt }: Question): TemplateResult {
  const { title, question, fields, solution } = worded(statement);
  const isNumeric = statement.kind === "encrypt" || statement.kind === "complete";
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && event.target instanceof HTMLInputElement) attempt.check();
  };
  return html`<section class="card exercise"><h3>${title}</h3>${passage(question)}
    <div class="row ends" @keydown=${onKey}>
      ${fields.map((label, i) => textField(label, attempt.answers[i] ?? "", (text) => attempt.answer(i, text)))}
      ${button(t("exercises.check"), attempt.check, { kind: "primary" })}
      ${button(t(attempt.showsSolution ? "exercises.hide" : "exercises.show"), attempt.flipSolution)}
    </div>
    ${isNumeric ? html`<p class="aside">${t("exercises.form")}</p>` : nothing}
    <div role="status">${feedback(attempt)}</div>
    ${attempt.showsSolution ? html`<ol class="sum solution">${solution.map((step) => html`<li>${passage(step)}</li>`)}</ol>` : nothing}
  </section>`;
}

export function exercisesView(panel: ExercisesPanel): TemplateResult {
  const label = (kind: Kind): unknown => [
    t(`exercise.${kind}.title`),
    panel.solved.includes(kind)
      ? html` <span class="good" title=${t("exercises.solved")} aria-hidden="true">${icon("right")}</span>`
      : nothing,
  ];
  return html`<div class="row toolbar">
      ${segments(
        t("exercises.kind"),
        EXERCISES.map((kind) => [kind, label(kind)] as const),
        panel.kind,
        panel.choose,
      )}
      ${unseen(t("exercises.tally", { solved: panel.solved.length, count: EXERCISES.length }))}
    </div>
    ${problem(panel.error)} ${panel.question && questionView(panel.question)}
    <div class="row toolbar ends">
      <label class="field"><span>${t("exercises.seed")}</span><input type="text" data-undoable maxlength=${MOST_SEED_CHARACTERS}
        .value=${live(panel.seed)} @input=${(event: Event) => panel.setSeed(typed(event))} /></label>
      ${button(t("exercises.another"), panel.another)} ${button(t("exercises.worksheets"), panel.openWorksheets)}
    </div>
    <p class="aside">${t("exercises.about-seed")}</p>`;
}
