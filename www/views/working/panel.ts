// The selected block, worked there and back.
import { guard } from "lit-html/directives/guard.js";
import { repeat } from "lit-html/directives/repeat.js";
import { clamp } from "../../lists";
import { article, equation, escaped, paragraph } from "../../math/latex";
import { inThisLanguage, t } from "../../messages";
import type { Trace, WorkingPanel } from "../../store/panels/working";
import { presentButton, type Slides } from "../present";
import { copyButton } from "../widgets/buttons";
import { aside, toggle } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { blockChooser } from "../widgets/letters";
import { digitsToggle } from "../widgets/number";
import { backwardSteps } from "./backward";
import { forwardSteps } from "./forward";
import { openAllButton, outlineLine, slide } from "./outline";
import { pictures } from "./pictures";
import { caveatOf, type Step } from "./step";

/** Above this block size a step has hundreds of numbers. */
const MAX_SMALL_SIZE = 6;

interface Section {
  name: "encryption" | "decryption";
  steps: Step[];
}

function sectionsOf(trace: Trace | null, exact: boolean): Section[] {
  const encryption = trace?.forward ? forwardSteps(trace.forward, trace.letters, exact) : [];
  const decryption = trace?.backward ? backwardSteps(trace.backward, trace, exact) : [];
  const sections: Section[] = [
    { name: "encryption", steps: encryption },
    { name: "decryption", steps: decryption },
  ];
  return sections.filter(({ steps }) => steps.length > 0);
}

const allSteps = (sections: Section[]): Step[] => sections.flatMap(({ steps }) => steps);

/** The remembered step may be beyond the end, if another block has fewer steps. */
const currentStep = (panel: WorkingPanel, count: number): number => Math.min(panel.step, count - 1);

function stepLatex(step: Step, allDigits: boolean): string {
  const caveat = caveatOf(step, allDigits);
  return [
    `\\subsection*{${escaped(step.title)}}\n`,
    paragraph(step.about),
    equation(step.parts, allDigits),
    caveat ? paragraph(caveat) : "",
  ].join("");
}

function asLatex(sections: Section[], block: number, allDigits: boolean): string {
  const step = (each: Step): string => stepLatex(each, allDigits);
  const section = ({ name, steps }: Section): string => {
    const title = t(`working.${name}-of`, { block });
    return `\\section*{${escaped(title)}}\n${steps.map(step).join("\n")}`;
  };
  return article(sections.map(section).join("\n"));
}

export function workingSlides(panel: WorkingPanel): Slides {
  const steps = allSteps(sectionsOf(panel.shown.trace, panel.exact));
  const at = currentStep(panel, steps.length);
  return {
    number: at + 1,
    count: steps.length,
    content: slide(panel, steps, at),
    move: (by) => panel.set({ step: clamp(at + by, 0, steps.length - 1) }),
  };
}

function toolbar(panel: WorkingPanel, sections: Section[]): TemplateResult {
  const { exact, set, digits, shown } = panel;
  const steps = allSteps(sections);
  const hasSteps = steps.length > 0;
  const latex = inThisLanguage(() => asLatex(sections, shown.selection.block + 1, digits.isOn));
  return html`<div class="row toolbar">
    ${blockChooser(shown.selection)} ${hasSteps ? openAllButton(panel, steps) : nothing}
    <span class="spring"></span>
    ${toggle(t("working.exact"), exact, (isOn) => set({ exact: isOn }))} ${digitsToggle(digits)}
    ${hasSteps ? copyButton(t("working.copy"), (done) => panel.copy(latex(), done)) : nothing}
    ${hasSteps ? presentButton(panel.presenting) : nothing}
  </div>`;
}

function sectionView(panel: WorkingPanel, section: Section, steps: Step[]): TemplateResult {
  const lines = repeat(
    section.steps,
    ({ name }) => name,
    (step) => outlineLine(panel, steps, step),
  );
  return html`<section><h3>${t(`working.${section.name}`)}</h3><ol class="steps">${lines}</ol></section>`;
}

function body(panel: WorkingPanel): TemplateResult {
  const { trace } = panel.shown;
  const sections = sectionsOf(trace, panel.exact);
  const steps = allSteps(sections);
  const outline = panel.presenting.isOn
    ? nothing
    : sections.map((section) => sectionView(panel, section, steps));
  return html`${toolbar(panel, sections)}
    <p class="aside hint">${trace && t(steps.length > 0 ? "working.hint" : "working.no-key")}</p>
    <div class="worked">
      <div class="behind">${outline}</div>
      ${trace?.forward ? pictures(trace.forward) : nothing}
    </div>`;
}

export function workingView(panel: WorkingPanel): TemplateResult {
  const { selection, trace, touched, size, isStale } = panel.shown;
  if (selection.count === 0) return aside(t("working.empty"));
  // Typesetting is slow, so it is done again only when one of these changes.
  const inputs = [
    trace,
    touched,
    panel.presenting.isOn,
    panel.opened,
    panel.exact,
    panel.digits.isOn,
    selection.block,
    selection.count,
  ];
  const classes = `${isStale ? "stale" : ""} ${size > MAX_SMALL_SIZE ? "large" : ""}`;
  return html`<div class=${classes}>${guard(inputs, () => body(panel))}</div>`;
}
