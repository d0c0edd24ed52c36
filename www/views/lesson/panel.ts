// The lesson's frame: one step at a time, with its words, its figure and its goal.
import { keyed } from "lit-html/directives/keyed.js";
import { t } from "../../messages";
import { STEPS, type Step } from "../../store/document/options";
import type { LessonPanel, Models } from "../../store/panels/lesson";
import { presentButton, type Slides } from "../present";
import { button, icon } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { revealing } from "../widgets/motion";
import { say } from "../widgets/say";
import { algebraFigure, eyeFigure, wholeFigure } from "./breaking";
import type { Figure } from "./parts";
import { orthogonalFigure, pointFigure, rotateFigure } from "./rotating";
import { backFigure, stretchFigure } from "./stretching";

const FIGURES: { [Name in Step]: (model: Models[Name]) => Figure } = {
  point: pointFigure,
  rotate: rotateFigure,
  orthogonal: orthogonalFigure,
  stretch: stretchFigure,
  back: backFigure,
  whole: wholeFigure,
  eye: eyeFigure,
  algebra: algebraFigure,
};

const figureOf = <Name extends Step>(step: Name, model: Models[Name]): Figure => FIGURES[step](model);

/** Pointing at a quantity in the sentence, the formula or the figure highlights it in the others. */
function highlightQuantity(event: PointerEvent): void {
  const tag = (event.target as Element).closest("[data-quantity]")?.getAttribute("data-quantity");
  for (const part of (event.currentTarget as Element).querySelectorAll("[data-quantity]")) {
    part.toggleAttribute("data-lit", Boolean(tag) && part.getAttribute("data-quantity") === tag);
  }
}

function explanationView(step: Step, isDone: boolean): TemplateResult {
  const task = say(`lesson.${step}.task`);
  return html`<div class="telling">
    <h3>${t(`lesson.${step}.title`)}</h3>
    <p class="gist">${say(`lesson.${step}.gist`)}</p>
    <p class="detail">${say(`lesson.${step}.detail`)}</p>
    <p class="task ${isDone ? "done" : ""}">${icon(isDone ? "right" : "next")}<span>${task}</span></p>
  </div>`;
}

function figureView({ plots, readout, description }: Figure): TemplateResult {
  const layout = plots.length > 1 ? "two" : "one";
  return html`<div class="figure-of-step ${layout}">${plots}<div class="readout">${readout}</div>
    <p class="unseen" aria-live="polite">${description}</p></div>`;
}

const successView = (step: Step): TemplateResult =>
  html`<p class="found"><strong>${t("lesson.done")}</strong> ${say(`lesson.${step}.done`)}</p>`;

const hintView = ({ step, showsHint, toggleHint }: LessonPanel): TemplateResult =>
  html`<p><button type="button" class="link" aria-expanded=${showsHint}
      @click=${toggleHint}>${t("lesson.hint")}</button>
    ${showsHint ? say(`lesson.${step}.hint`) : nothing}</p>`;

function stepView(panel: LessonPanel, footer: unknown): unknown {
  const { step, model, done } = panel;
  const isDone = done.includes(step);
  return keyed(
    step,
    html`<div class="lesson-step" data-step=${step} @pointerover=${highlightQuantity}>
      ${explanationView(step, isDone)}
      ${figureView(figureOf(step, model))}
      <div class="outcome">
        <div role="status">${isDone ? successView(step) : nothing}</div>
        ${isDone ? nothing : hintView(panel)}
        ${footer}
      </div>
    </div>`,
  );
}

export const lessonSlides = (panel: LessonPanel): Slides => ({
  number: panel.number,
  count: STEPS.length,
  content: stepView(panel, nothing),
  move: panel.move,
});

/** A numbered button for each step. */
function stepList(panel: LessonPanel): TemplateResult {
  const items = STEPS.map((step, i) => {
    const number = i + 1;
    const isDone = panel.done.includes(step);
    const title = t(`lesson.${step}.title`);
    const name = t(isDone ? "lesson.stop-done" : "lesson.stop", { step: number, title });
    return html`<li><button type="button" class=${isDone ? "done" : ""} aria-label=${name} title=${name}
      aria-current=${number === panel.number ? "step" : nothing}
      @click=${() => panel.goTo(number)}>${isDone ? icon("right") : number}</button></li>`;
  });
  return html`<ol class="stops" aria-label=${t("lesson.steps")}>${items}</ol>`;
}

function footerView({ number, move, openAttacks }: LessonPanel): TemplateResult {
  const moveAndScroll = (event: Event, by: number): void => {
    const lesson = (event.currentTarget as Element).closest(".lesson");
    move(by);
    // On a phone these buttons are a screen below the start of the next step.
    if (lesson && lesson.getBoundingClientRect().top < 0) lesson.scrollIntoView({ block: "start" });
  };
  const back = html`<button type="button" id="lesson-back" aria-disabled=${number === 1}
    @click=${(event: Event) => moveAndScroll(event, -1)}>${t("common.back")}</button>`;
  const next = html`<button type="button" id="lesson-next" class="primary"
    @click=${(event: Event) => moveAndScroll(event, 1)}>${t("lesson.next")}</button>`;
  const toAttacks = openAttacks && button(t("lesson.onward"), revealing(openAttacks), { kind: "primary" });
  return html`<div class="row onward">
    ${back}${number < STEPS.length ? next : toAttacks}</div>`;
}

export function lessonView(panel: LessonPanel): TemplateResult {
  const { number, presenting } = panel;
  const position = t("common.step", { step: number, count: STEPS.length });
  return html`<div class="lesson">
    <div class="row">${stepList(panel)}
      <span class="aside spring">${position}</span>${presentButton(presenting)}</div>
    <div class="behind">${presenting.isOn ? nothing : stepView(panel, footerView(panel))}</div>
  </div>`;
}
