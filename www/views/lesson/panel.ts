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

/** To touch a quantity in the sentence, the formula or the figure lights it in the others. */
function light(event: PointerEvent): void {
  const tag = (event.target as Element).closest("[data-quantity]")?.getAttribute("data-quantity");
  for (const part of (event.currentTarget as Element).querySelectorAll("[data-quantity]")) {
    part.toggleAttribute("data-lit", Boolean(tag) && part.getAttribute("data-quantity") === tag);
  }
}

function stepView({ step, model, done, showsHint, flipHint }: LessonPanel, footer: unknown): unknown {
  const { plots, readout, description } = figureOf(step, model);
  const isDone = done.includes(step);
  return keyed(
    step,
    html`<div class="lesson-step" data-step=${step} @pointerover=${light}>
      <div class="telling">
        <h3>${t(`lesson.${step}.title`)}</h3>
        <p class="gist">${say(`lesson.${step}.gist`)}</p>
        <p class="detail">${say(`lesson.${step}.detail`)}</p>
        <p class="task ${isDone ? "done" : ""}">${icon(isDone ? "right" : "next")}<span>${say(`lesson.${step}.task`)}</span></p>
      </div>
      <div class="figure-of-step ${plots.length > 1 ? "two" : "one"}">${plots}<div class="readout">${readout}</div>
        <p class="unseen" aria-live="polite">${description}</p></div>
      <div class="outcome">
        <div role="status">${isDone ? html`<p class="found"><strong>${t("lesson.done")}</strong> ${say(`lesson.${step}.done`)}</p>` : nothing}</div>
        ${
          isDone
            ? nothing
            : html`<p><button type="button" class="link" aria-expanded=${showsHint} @click=${flipHint}>${t("lesson.hint")}</button>
          ${showsHint ? say(`lesson.${step}.hint`) : nothing}</p>`
        }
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

export function lessonView(panel: LessonPanel): TemplateResult {
  const { number, done, goTo, onToAttacks, presenting } = panel;
  const stop = (step: Step, i: number): TemplateResult => {
    const name = t(done.includes(step) ? "lesson.stop-done" : "lesson.stop", {
      step: i + 1,
      title: t(`lesson.${step}.title`),
    });
    return html`<li><button type="button" class=${done.includes(step) ? "done" : ""} aria-label=${name} title=${name}
      aria-current=${i + 1 === number ? "step" : nothing} @click=${() => goTo(i + 1)}>${done.includes(step) ? icon("right") : i + 1}</button></li>`;
  };
  const move =
    (by: number) =>
    (event: Event): void => {
      const lesson = (event.currentTarget as Element).closest(".lesson");
      panel.move(by);
      // On a phone these buttons are a screen below the start of the next step.
      if (lesson && lesson.getBoundingClientRect().top < 0) lesson.scrollIntoView({ block: "start" });
    };
  const onward =
    number < STEPS.length
      ? html`<button type="button" id="lesson-next" class="primary" @click=${move(1)}>${t("lesson.next")}</button>`
      : onToAttacks && button(t("lesson.onward"), revealing(onToAttacks), { kind: "primary" });
  const footer = html`<div class="row onward">
    <button type="button" id="lesson-back" aria-disabled=${number === 1} @click=${move(-1)}>${t("common.back")}</button>${onward}</div>`;
  return html`<div class="lesson">
    <div class="row"><ol class="stops" aria-label=${t("lesson.steps")}>${STEPS.map(stop)}</ol>
      <span class="aside spring">${t("common.step", { step: number, count: STEPS.length })}</span>${presentButton(presenting)}</div>
    <div class="behind">${presenting.isOn ? nothing : stepView(panel, footer)}</div>
  </div>`;
}
