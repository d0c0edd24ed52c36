import { live } from "lit-html/directives/live.js";
import { type Passage, worded } from "../../exports/wording";
import { t } from "../../messages";
import { message } from "../../messages/message";
import { type ExercisesPanel, MAX_ANSWER_LENGTH } from "../../store/panels/exercises";
import { aside, button, icon, problem, typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { prose } from "../widgets/say";
import { explanationsView } from "./explanations";
import { onwardView, progressView } from "./progress";

type Question = NonNullable<ExercisesPanel["question"]>;

const passage = ({ words, parts }: Passage): TemplateResult =>
  html`<p>${prose(words)}</p>${parts.length > 0 ? displayed(parts) : nothing}`;

function feedback({ mark, error }: Question["attempt"]): unknown {
  if (!mark) return problem(error);
  return mark.correct
    ? html`<p class="good">${icon("right")} ${t("exercises.correct")}</p>`
    : problem({ message: message("exercises.not-yet", { advice: mark.advice ?? "" }) });
}

function answerField(attempt: Question["attempt"], label: string, i: number): TemplateResult {
  return html`<label class="field"><span>${label}</span><input type="text" translate="no"
    maxlength=${MAX_ANSWER_LENGTH} ?readonly=${attempt.isFinal}
    autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
    .value=${live(attempt.answers[i] ?? "")}
    @input=${(event: Event) => attempt.answer(i, typed(event))} /></label>`;
}

const solutionView = (steps: Passage[]): TemplateResult =>
  html`<ol class="sum solution">${steps.map((step) => html`<li>${passage(step)}</li>`)}</ol>`;

function questionView(panel: ExercisesPanel, { statement, attempt }: Question): TemplateResult {
  const { title, question, fields, solution } = worded(statement);
  const { isFinal, showsSolution, toggleSolution } = attempt;
  const isSolved = attempt.mark?.correct ?? false;
  const checkButton = button(t("exercises.check"), attempt.check, { kind: isSolved ? "" : "primary" });
  const isNumeric = statement.kind === "encrypt" || statement.kind === "complete";
  const formNote = isNumeric ? t("exercises.form") : nothing;
  const withheldNote = toggleSolution ? nothing : t("course.withheld");
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && (event.target as Element).matches("input")) attempt.check();
  };
  return html`<section class="card exercise"><h3>${title}</h3>${passage(question)}
    <div class="row ends" @keydown=${onKey}>
      ${fields.map((label, i) => answerField(attempt, label, i))}
      ${isFinal ? nothing : checkButton}
      ${toggleSolution && button(t(showsSolution ? "exercises.hide" : "exercises.show"), toggleSolution)}
    </div>
    <p class="aside">${formNote} ${withheldNote}</p>
    <div role="status">${feedback(attempt)}</div>
    ${isSolved ? onwardView(panel) : explanationsView(attempt.explanations)}
    ${showsSolution ? solutionView(solution) : nothing}
  </section>`;
}

function practiceView(practice: NonNullable<ExercisesPanel["practice"]>): TemplateResult {
  const { seed, setSeed, another, openWorksheets } = practice;
  return html`<div class="row toolbar ends">
      <label class="field"><span>${t("exercises.seed")}</span><input type="text" data-undoable
        translate="no" autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
        .value=${live(seed)}
        @input=${(event: Event) => setSeed(typed(event))} /></label>
      ${button(t("exercises.another"), another)} ${button(t("exercises.worksheets"), openWorksheets)}
    </div>
    ${aside(t("exercises.about-seed"))}`;
}

export function exercisesView(panel: ExercisesPanel): TemplateResult {
  const { error, question, practice } = panel;
  return html`${progressView(panel)} ${problem(error)}
    ${question && questionView(panel, question)} ${practice && practiceView(practice)}`;
}
