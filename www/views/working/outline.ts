// One step on the screen: as a line of the outline, which opens, or as a slide.
import { t } from "../../messages";
import type { WorkingPanel } from "../../store/panels/working";
import { icon } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { displayed, inline } from "../widgets/mathml";
import { prose } from "../widgets/say";
import { caveatOf, type Step } from "./step";

/** The entry that the reader has selected: the step that made it, its equation, and the entries in that. */
function selectedEntry({ shown: { touched } }: WorkingPanel, steps: Step[]) {
  if (!touched) return null;
  const step = steps.find(({ derivation }) => derivation?.name === touched.name);
  if (!step?.derivation) return null;
  return { step, equation: step.derivation.equation(touched.at), inputs: step.derivation.inputs(touched.at) };
}

function wordsAndNumbers(panel: WorkingPanel, steps: Step[], step: Step): TemplateResult {
  const allDigits = panel.digits.isOn;
  const selected = selectedEntry(panel, steps);
  const options = { allDigits, touched: panel.shown.touched, touch: panel.touch, lit: selected?.inputs };
  const caveat = caveatOf(step, allDigits);
  const derivation =
    selected?.step === step
      ? html`<div class="sum">${displayed(selected.equation, { allDigits })}</div>`
      : nothing;
  return html`<p>${prose(step.about)}</p>
    ${step.parts.length > 0 ? displayed(step.parts, options) : nothing}
    ${caveat ? html`<p class="caveat">${prose(caveat)}</p>` : nothing}
    <div aria-live="polite">${derivation}</div>`;
}

/** A closed step is not typeset, since with large blocks it has hundreds of numbers. */
export function outlineLine(panel: WorkingPanel, steps: Step[], step: Step): TemplateResult {
  const at = steps.indexOf(step);
  const isOpen = panel.opened[step.name] ?? false;
  const onToggle = (event: Event): void => {
    const { open } = event.target as HTMLDetailsElement;
    // The event also follows a change that came from the store.
    if (open === isOpen) return;
    panel.setOpen([step.name], open);
    if (open) panel.set({ step: at });
  };
  return html`<li value=${at + 1} class="step"><details ?open=${isOpen} @toggle=${onToggle}>
    <summary>
      <span class="count">${at + 1}</span> <h4>${step.title}</h4> ${inline(step.gist)} ${icon("down")}
    </summary>
    <div class="opened">${isOpen ? wordsAndNumbers(panel, steps, step) : nothing}</div>
  </details></li>`;
}

export function openAllButton(panel: WorkingPanel, steps: Step[]): TemplateResult {
  const names = steps.map(({ name }) => name);
  const areAllOpen = names.every((name) => panel.opened[name]);
  const label = t(areAllOpen ? "working.close-all" : "working.open-all");
  return html`<button type="button" @click=${() => panel.setOpen(names, !areAllOpen)}>${label}</button>`;
}

export function slide(panel: WorkingPanel, steps: Step[], at: number): unknown {
  const step = steps[at];
  if (!step) return nothing;
  return html`<div class="step"><h4>${step.title}</h4>${wordsAndNumbers(panel, steps, step)}</div>`;
}
