// The lesson's frame: one beat at a time, with its words, its figure and its task.
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { t } from "../../messages";
import { STEPS } from "../../store/document/options";
import type { LessonPanel } from "../../store/panels/lesson";
import { BEATS } from "../../store/panels/lesson/beats";
import { presentButton, type Slides } from "../present";
import { component } from "../widgets/component";
import { button, icon } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { revealing, scrollToStart } from "../widgets/motion";
import { say } from "../widgets/say";
import { factsOf, figureOf } from "./figures";
import type { Figure } from "./parts";

const LAYOUTS = ["none", "one", "two"];

/** Pointing at a quantity in the sentence, the formula or the figure highlights it in the others. */
function highlightQuantity(event: PointerEvent): void {
  const tag = (event.target as Element).closest("[data-quantity]")?.getAttribute("data-quantity");
  for (const part of (event.currentTarget as Element).querySelectorAll("[data-quantity]")) {
    part.toggleAttribute("data-lit", Boolean(tag) && part.getAttribute("data-quantity") === tag);
  }
}

function explanationView({ step, beat, isDone, numbers }: LessonPanel): TemplateResult {
  const facts = factsOf(numbers);
  return html`<div class="telling">
    <h3>${t(`lesson.${step}.title`)}</h3>
    <p class="gist">${say(`lesson.${beat}.gist`, facts)}</p>
    <p class="detail">${say(`lesson.${beat}.detail`, facts)}</p>
    <p class="task ${isDone ? "done" : ""}" data-scroll-stop
      >${icon(isDone ? "right" : "next")}<span>${say(`lesson.${beat}.task`, facts)}</span></p>
  </div>`;
}

function figureView(figure: Figure | null): TemplateResult {
  if (!figure) return html`<div class="figure-of-step waiting"></div>`;
  const { plots, controls, readout, description } = figure;
  return html`<div class="figure-of-step ${LAYOUTS[plots.length]}">
    <div class="to-handle" data-keep-in-view>${controls && html`<div class="controls">${controls}</div>`}${plots}</div>
    <div class="readout">${readout}</div>
    <p class="unseen" aria-live="polite">${description}</p></div>`;
}

const successView = ({ beat, numbers }: LessonPanel): TemplateResult =>
  html`<p class="found"><strong>${t("lesson.done")}</strong> ${say(`lesson.${beat}.done`, factsOf(numbers))}</p>`;

const hintView = ({ beat, numbers, showsHint, toggleHint }: LessonPanel): TemplateResult =>
  html`<p><button type="button" class="link" aria-expanded=${showsHint}
      @click=${toggleHint}>${t("lesson.hint")}</button>
    ${showsHint ? say(`lesson.${beat}.hint`, factsOf(numbers)) : nothing}</p>`;

function beatView(panel: LessonPanel, figure: Figure | null, footer: unknown): unknown {
  const { beat, isDone } = panel;
  return keyed(
    beat,
    html`<div class="lesson-step" data-beat=${beat} data-scroll-stop @pointerover=${highlightQuantity}>
      ${explanationView(panel)}
      ${figureView(figure)}
      <div class="outcome">
        <div role="status">${isDone ? successView(panel) : nothing}</div>
        ${isDone ? nothing : hintView(panel)}
        ${footer}
      </div>
    </div>`,
  );
}

function positionOf({ number, beat, beats }: LessonPanel): string {
  const steps = { step: number, count: STEPS.length };
  if (beats.length === 1) return t("common.step", steps);
  const part = beats.findIndex(({ name }) => name === beat) + 1;
  return t("lesson.position", { ...steps, part, parts: beats.length });
}

export const lessonSlides = (panel: LessonPanel): Slides => ({
  number: BEATS.indexOf(panel.beat) + 1,
  count: BEATS.length,
  position: positionOf(panel),
  content: beatView(panel, figureOf(panel), nothing),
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
      @click=${() => panel.goToStep(step)}>${isDone ? icon("right") : number}</button></li>`;
  });
  return html`<ol class="stops" aria-label=${t("lesson.steps")}>${items}</ol>`;
}

/** A dot for each beat of the step, so that one that was skipped can be seen and returned to. */
function beatList({ beat, beats, goToBeat }: LessonPanel): unknown {
  if (beats.length === 1) return nothing;
  const items = beats.map(({ name, isDone }, i) => {
    const label = t(isDone ? "lesson.part-done" : "lesson.part", { part: i + 1 });
    return html`<li><button type="button" class=${isDone ? "done" : ""} aria-label=${label} title=${label}
      aria-current=${name === beat ? "true" : nothing} @click=${() => goToBeat(name)}></button></li>`;
  });
  return html`<ol class="beats">${items}</ol>`;
}

function footerView({ beat, move, openAttacks }: LessonPanel): TemplateResult {
  const back = html`<button type="button" id="lesson-back" aria-disabled=${beat === BEATS[0]}
    @click=${() => move(-1)}>${t("common.back")}</button>`;
  const next = html`<button type="button" id="lesson-next" class="primary"
    @click=${() => move(1)}>${t("lesson.next")}</button>`;
  const toAttacks = openAttacks && button(t("lesson.onward"), revealing(openAttacks), { kind: "primary" });
  return html`<div class="row onward">${back}${beat === BEATS.at(-1) ? toAttacks : next}</div>`;
}

/** Whether the beat's beginning and the thing to handle are both on the screen. */
function isInSight(lesson: Element): boolean {
  const top = lesson.querySelector(".lesson-step")?.getBoundingClientRect().top ?? 0;
  const bottom = lesson.querySelector("[data-keep-in-view]")?.getBoundingClientRect().bottom ?? 0;
  return top >= 0 && bottom <= (lesson.ownerDocument.defaultView?.innerHeight ?? 0);
}

/** Returns the function that brings a beat into sight, when the reader or a link has just led to it. */
function revealer(): (panel: LessonPanel, lesson: () => Element | undefined) => void {
  let shownBeat: string | null = null;
  let linksFollowed = 0;
  return (panel, lesson) => {
    const isLinked = panel.linksFollowed > linksFollowed;
    const hasMoved = panel.beat !== shownBeat;
    shownBeat = panel.beat;
    linksFollowed = panel.linksFollowed;
    if (!isLinked && !hasMoved) return;
    requestAnimationFrame(() => {
      const element = lesson();
      // A host's script may change the step too, and must not make its own page jump.
      const isByReader = element?.matches(":focus-within") || element?.closest(".app")?.matches(":focus");
      if (element && (isLinked || isByReader) && !isInSight(element)) scrollToStart(element);
    });
  };
}

export const lessonView = component<LessonPanel>(() => {
  const reveal = revealer();
  let element: Element | undefined;
  const keepElement = (drawn?: Element): void => {
    element = drawn;
  };
  return (panel) => {
    const { presenting } = panel;
    const figure = presenting.isOn ? null : figureOf(panel);
    if (figure) reveal(panel, () => element);
    return html`<div class="lesson" data-scroll-stop ${ref(keepElement)}>
      <div class="row">${stepList(panel)}
        <span class="aside">${positionOf(panel)}</span>${beatList(panel)}
        <span class="spring"></span>${presentButton(presenting)}</div>
      <div class="behind">${presenting.isOn ? nothing : beatView(panel, figure, footerView(panel))}</div>
    </div>`;
  };
});
