// The selected block, worked there and back.
import { guard } from "lit-html/directives/guard.js";
import { clamp } from "../../lists";
import { article, equation, escaped, paragraph } from "../../math/latex";
import { inThisLanguage, t } from "../../messages";
import type { Trace, WorkingPanel } from "../../store/panels/working";
import { presentButton, type Slides } from "../present";
import { copyButton } from "../widgets/buttons";
import { aside, iconButton, segments, toggle } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { blockChooser } from "../widgets/letters";
import { displayed } from "../widgets/mathml";
import { digitsToggle } from "../widgets/number";
import { prose } from "../widgets/say";
import { backwardSteps } from "./backward";
import { forwardSteps } from "./forward";
import { pictures } from "./pictures";
import type { Step } from "./step";

/** Above this block size a step has hundreds of numbers. */
const MAX_SMALL_SIZE = 6;

interface Section {
  name: "encryption" | "decryption";
  steps: Step[];
  /** How many steps come before it. */
  before: number;
}

function sectionsOf(trace: Trace | null, exact: boolean): Section[] {
  const encryption = trace?.forward ? forwardSteps(trace.forward, trace.letters, exact) : [];
  const decryption = trace?.backward ? backwardSteps(trace.backward, trace, exact) : [];
  const sections: Section[] = [
    { name: "encryption", steps: encryption, before: 0 },
    { name: "decryption", steps: decryption, before: encryption.length },
  ];
  return sections.filter(({ steps }) => steps.length > 0);
}

const allSteps = (sections: Section[]): Step[] => sections.flatMap(({ steps }) => steps);

/** The remembered step may be beyond the end, if another block has fewer steps. */
const currentStep = (panel: WorkingPanel, count: number): number => Math.min(panel.step, count - 1);

function asLatex(sections: Section[], block: number, allDigits: boolean): string {
  const step = ({ title, about, parts }: Step): string =>
    `\\subsection*{${escaped(title)}}\n${paragraph(about)}${equation(parts, allDigits)}`;
  const section = ({ name, steps }: Section): string => {
    const title = t(`working.${name}-of`, { block });
    return `\\section*{${escaped(title)}}\n${steps.map(step).join("\n")}`;
  };
  return article(sections.map(section).join("\n"));
}

/** The entry that the reader has selected: the step that made it, its equation, and the entries in that. */
function selectedEntry({ shown: { touched } }: WorkingPanel, steps: Step[]) {
  if (!touched) return null;
  const step = steps.find(({ derivation }) => derivation?.name === touched.name);
  if (!step?.derivation) return null;
  return { step, equation: step.derivation.equation(touched.at), inputs: step.derivation.inputs(touched.at) };
}

function stepView(panel: WorkingPanel, steps: Step[], at: number, isCurrent: boolean): unknown {
  const step = steps[at];
  if (!step) return nothing;
  const allDigits = panel.digits.isOn;
  const selected = selectedEntry(panel, steps);
  const options = { allDigits, touched: panel.shown.touched, touch: panel.touch, lit: selected?.inputs };
  const derivation =
    selected?.step === step
      ? html`<div class="sum">${displayed(selected.equation, { allDigits })}</div>`
      : nothing;
  return html`<li value=${at + 1} class="step" aria-current=${isCurrent ? "step" : nothing}>
    <h4><span class="count" aria-hidden="true">${at + 1}</span>${step.title}</h4>
    <p>${prose(step.about)}</p>
    ${step.parts.length > 0 ? displayed(step.parts, options) : nothing}
    <div aria-live="polite">${derivation}</div>
  </li>`;
}

export function workingSlides(panel: WorkingPanel): Slides {
  const steps = allSteps(sectionsOf(panel.shown.trace, panel.exact));
  const at = currentStep(panel, steps.length);
  return {
    number: at + 1,
    count: steps.length,
    content: html`<ol class="steps">${stepView(panel, steps, at, true)}</ol>`,
    move: (by) => panel.set({ step: clamp(at + by, 0, steps.length - 1) }),
  };
}

function stepChooser(panel: WorkingPanel, count: number): TemplateResult {
  const step = currentStep(panel, count);
  return html`<div class="chooser">
    ${iconButton("previous", t("working.previous"), () => panel.set({ step: step - 1 }), step <= 0)}
    <span aria-live="polite">${t("common.step", { step: step + 1, count })}</span>
    ${iconButton("next", t("working.next"), () => panel.set({ step: step + 1 }), step >= count - 1)}</div>`;
}

function toolbar(panel: WorkingPanel, sections: Section[]): TemplateResult {
  const { isStepping, exact, set, digits, shown } = panel;
  const count = allSteps(sections).length;
  const latex = inThisLanguage(() => asLatex(sections, shown.selection.block + 1, digits.isOn));
  const modes = [
    [false, t("working.whole")],
    [true, t("working.stepping")],
  ] as const;
  return html`<div class="row toolbar">
    ${blockChooser(shown.selection)}
    ${segments(t("working.mode"), modes, isStepping, (chosen) => set({ isStepping: chosen, step: 0 }))}
    ${isStepping ? stepChooser(panel, count) : nothing}
    <span class="spring"></span>
    ${toggle(t("working.exact"), exact, (isOn) => set({ exact: isOn }))} ${digitsToggle(digits)}
    ${count > 0 ? copyButton(t("working.copy"), (done) => panel.copy(latex(), done)) : nothing}
    ${count > 0 ? presentButton(panel.presenting) : nothing}
  </div>`;
}

/** While the reader goes step by step, only the current step and the one before it are shown. */
function sectionView(panel: WorkingPanel, section: Section, steps: Step[]): unknown {
  const { isStepping } = panel;
  const current = currentStep(panel, steps.length);
  const items = section.steps.map((_, i) => {
    const at = section.before + i;
    const isShown = !isStepping || at === current || at === current - 1;
    return isShown ? stepView(panel, steps, at, isStepping && at === current) : nothing;
  });
  if (items.every((item) => item === nothing)) return nothing;
  return html`<section><h3>${t(`working.${section.name}`)}</h3><ol class="steps">${items}</ol></section>`;
}

function body(panel: WorkingPanel): TemplateResult {
  const { trace } = panel.shown;
  const sections = sectionsOf(trace, panel.exact);
  const steps = allSteps(sections);
  const columns = panel.presenting.isOn
    ? nothing
    : sections.map((section) => sectionView(panel, section, steps));
  return html`${toolbar(panel, sections)}
    <p class="aside hint">${trace && t(steps.length > 0 ? "working.hint" : "working.no-key")}</p>
    <div class="columns behind">${columns}</div>
    ${trace?.forward && !panel.isStepping ? pictures(trace.forward) : nothing}`;
}

export function workingView(panel: WorkingPanel): TemplateResult {
  const { selection, trace, touched, size, isStale } = panel.shown;
  if (selection.count === 0) return aside(t("working.empty"));
  // Typesetting is slow, so it is done again only when one of these changes.
  const inputs = [
    trace,
    touched,
    panel.presenting.isOn,
    panel.isStepping,
    panel.step,
    panel.exact,
    panel.digits.isOn,
    selection.block,
    selection.count,
  ];
  const classes = `${isStale ? "stale" : ""} ${size > MAX_SMALL_SIZE ? "large" : ""}`;
  return html`<div class=${classes}>${guard(inputs, () => body(panel))}</div>`;
}
