// The selected block, worked there and back.
import { guard } from "lit-html/directives/guard.js";
import { clamp } from "../../lists";
import { article, equation, escaped, paragraph } from "../../math/latex";
import { inThisLanguage, t } from "../../messages";
import type { Trace, WorkingPanel } from "../../store/panels/working";
import { presentButton, type Slides } from "../present";
import { copyButton } from "../widgets/buttons";
import { iconButton, segments, toggle } from "../widgets/controls";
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
const LARGEST_PLAIN = 6;

interface Section {
  name: "encryption" | "decryption";
  steps: Step[];
  /** How many steps come before it. */
  before: number;
}

function sectionsOf(trace: Trace | null, exact: boolean): Section[] {
  const there = trace?.forward ? forwardSteps(trace.forward, trace.letters, exact) : [];
  const back = trace?.backward ? backwardSteps(trace.backward, trace, exact) : [];
  const sections: Section[] = [
    { name: "encryption", steps: there, before: 0 },
    { name: "decryption", steps: back, before: there.length },
  ];
  return sections.filter(({ steps }) => steps.length > 0);
}

function asLatex(sections: Section[], block: number, allDigits: boolean): string {
  const step = ({ title, about, parts }: Step): string =>
    `\\subsection*{${escaped(title)}}\n${paragraph(about)}${equation(parts, allDigits)}`;
  const section = ({ name, steps }: Section): string =>
    `\\section*{${escaped(t(`working.${name}-of`, { block }))}}\n${steps.map(step).join("\n")}`;
  return article(sections.map(section).join("\n"));
}

function stepView(panel: WorkingPanel, steps: Step[], at: number, isCurrent: boolean): unknown {
  const [step, { touched }, allDigits] = [steps[at], panel.shown, panel.digits.isOn];
  if (!step) return nothing;
  const madeBy = steps.find(({ sum }) => sum?.name === touched?.name)?.sum;
  const sum = touched && madeBy && madeBy === step.sum && madeBy.of(touched.at);
  const setting = { allDigits, touched, touch: panel.touch, lit: touched ? madeBy?.from(touched.at) : [] };
  return html`<li value=${at + 1} class="step" aria-current=${isCurrent ? "step" : nothing}>
    <h4><span class="count" aria-hidden="true">${at + 1}</span>${step.title}</h4>
    <p>${prose(step.about)}</p>
    ${step.parts.length > 0 ? displayed(step.parts, setting) : nothing}
    <div aria-live="polite">${sum ? html`<div class="sum">${displayed(sum, { allDigits })}</div>` : nothing}</div>
  </li>`;
}

export function workingSlides(panel: WorkingPanel): Slides {
  const steps = sectionsOf(panel.shown.trace, panel.exact).flatMap((section) => section.steps);
  const at = Math.min(panel.step, steps.length - 1);
  return {
    number: at + 1,
    count: steps.length,
    content: html`<ol class="steps">${stepView(panel, steps, at, true)}</ol>`,
    move: (by) => panel.set({ step: clamp(at + by, 0, steps.length - 1) }),
  };
}

function body(panel: WorkingPanel): TemplateResult {
  const { isStepping, exact, set, digits, shown } = panel;
  const sections = sectionsOf(shown.trace, exact);
  const all = sections.flatMap(({ steps }) => steps);
  const count = all.length;
  const step = Math.min(panel.step, count - 1);
  const latex = inThisLanguage(() => asLatex(sections, shown.selection.block + 1, digits.isOn));
  const modes = [
    [false, t("working.whole")],
    [true, t("working.stepping")],
  ] as const;
  const stepper = html`<div class="chooser">
    ${iconButton("previous", t("working.previous"), () => set({ step: step - 1 }), step <= 0)}
    <span aria-live="polite">${t("common.step", { step: step + 1, count })}</span>
    ${iconButton("next", t("working.next"), () => set({ step: step + 1 }), step >= count - 1)}</div>`;
  const section = ({ name, steps, before }: Section): unknown => {
    const items = steps.map((_, i) => {
      const at = before + i;
      return !isStepping || at === step || at === step - 1
        ? stepView(panel, all, at, isStepping && at === step)
        : nothing;
    });
    return items.some((item) => item !== nothing)
      ? html`<section><h3>${t(`working.${name}`)}</h3><ol class="steps">${items}</ol></section>`
      : nothing;
  };
  return html`<div class="row toolbar">
      ${blockChooser(shown.selection)}
      ${segments(t("working.mode"), modes, isStepping, (chosen) => set({ isStepping: chosen, step: 0 }))}
      ${isStepping ? stepper : nothing}
      <span class="spring"></span>
      ${toggle(t("working.exact"), exact, (isOn) => set({ exact: isOn }))} ${digitsToggle(digits)}
      ${count > 0 ? copyButton(t("working.copy"), (done) => panel.copy(latex(), done)) : nothing}
      ${count > 0 ? presentButton(panel.presenting) : nothing}
    </div>
    <p class="aside hint">${shown.trace && t(count > 0 ? "working.hint" : "working.no-key")}</p>
    <div class="columns behind">${panel.presenting.isOn ? nothing : sections.map(section)}</div>
    ${shown.trace?.forward && !isStepping ? pictures(shown.trace.forward) : nothing}`;
}

export function workingView(panel: WorkingPanel): TemplateResult {
  const { selection, trace, touched, size, isStale } = panel.shown;
  if (selection.count === 0) return html`<p class="aside">${t("working.empty")}</p>`;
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
  return html`<div class="${isStale ? "stale" : ""} ${size > LARGEST_PLAIN ? "large" : ""}">${guard(inputs, () => body(panel))}</div>`;
}
