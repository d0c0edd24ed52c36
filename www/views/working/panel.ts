// The selected block, worked there and back.
import { html, nothing, type TemplateResult } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import type { App } from "../../app";
import { Query } from "../../engine/query";
import { VERDICTS } from "../../engine/types";
import { article, equation, escaped, paragraph } from "../../math/latex";
import { displayed, prose, type Setting, type Touched } from "../../math/mathml";
import { iconButton, segments, toggle, type View } from "../../widgets/controls";
import { blockChooser, letter } from "../../widgets/letters";
import { digitsToggle } from "../../widgets/number";
import { copyButton } from "../../widgets/transfer";
import { backwardSteps } from "./backward";
import { forwardSteps } from "./forward";
import { pictures } from "./pictures";
import type { Step } from "./step";

const CONCLUSIONS: Record<(typeof VERDICTS)[number], string> = {
  exact: "Encrypting these letters again gives the received numbers, digit for digit.",
  approximate:
    "Encrypting these letters again gives the received numbers, as nearly as they were written. No others do.",
  "no-match": "No codes fit. The key is wrong or a number was altered, so no letters are offered.",
  "needs-digits": "The numbers are too rough to single out one block of codes, so no letters are offered.",
  undecided: "The search reached its limit with no codes that fit, so no letters are offered.",
};

const MODES = [
  [false, "Whole"],
  [true, "Step by step"],
] as const;

export function workingPanel(app: App): View {
  const [forward, backward] = [new Query(app, "forward"), new Query(app, "backward")];
  let view = { isStepping: false, step: 0, exact: true, touched: null as Touched | null };
  let touchedAtSize: number | undefined;
  const set = app.does((changes: Partial<typeof view>) => {
    view = { ...view, ...changes };
  });

  /** Asks about the inputs that the results on the page came from, so that the two agree. */
  function ask(): string {
    const { result, block } = app;
    const [, key, ciphertext, otherKey] = app.roundTrip.answered ?? [];
    if (!result?.blocks || !key) return "";
    const of = (codes: Uint16Array): number[] => [...codes.subarray(block * size, (block + 1) * size)];
    const { size } = result.blocks;
    const verdict = VERDICTS[result.decrypted?.verdicts[block] ?? -1];
    const found =
      result.decrypted && (verdict === "exact" || verdict === "approximate")
        ? of(result.decrypted.codes)
        : null;
    if (ciphertext === null && result.messageCodes) forward.ask(key, block + 1, of(result.messageCodes));
    else if (found) forward.ask(otherKey ?? key, block + 1, found);
    else forward.reset();
    if (verdict) backward.ask(otherKey ?? key, block + 1, app.line(block), found);
    else backward.reset();
    return verdict ? CONCLUSIONS[verdict] : "";
  }

  function stepView(step: Step, number: number): TemplateResult {
    const [{ touched }, { allDigits }] = [view, app];
    const setting: Setting = { allDigits, touched, touch: (entry) => set({ touched: entry }) };
    const isTouched = touched && touched.name === step.sum?.name;
    return html`<li value=${number} class="step" aria-current=${view.isStepping && number === view.step + 1 ? "step" : nothing}>
      <h4><span class="count" aria-hidden="true">${number}</span>${step.title}</h4>
      <p>${prose(step.about)}</p>
      ${step.parts.length > 0 ? displayed(step.parts, setting) : nothing}
      <div aria-live="polite">${isTouched && step.sum ? html`<div class="sum">${displayed(step.sum.of(touched.at), { allDigits })}</div>` : nothing}</div>
    </li>`;
  }

  function body(conclusion: string): TemplateResult {
    const telling = { exact: view.exact, letter: (code: number) => letter(app, code) };
    const there = forward.value ? forwardSteps(forward.value, telling) : [];
    const back = backward.value
      ? backwardSteps(backward.value, conclusion, app.state.otherKey !== null, telling)
      : [];
    const sections = [
      ["Encryption", there, 0],
      ["Decryption", back, there.length],
    ] as const;
    const last = there.length + back.length - 1;
    const step = Math.min(view.step, last);
    const toLatex = (): string => {
      const steps = ({ title, about, parts }: Step): string =>
        `\\subsection*{${escaped(title)}}\n${paragraph(about)}${equation(parts, app.allDigits)}`;
      const written = sections.filter(([, list]) => list.length > 0);
      return article(
        written
          .map(
            ([title, list]) =>
              `\\section*{${title} of block ${app.block + 1}}\n${list.map(steps).join("\n")}`,
          )
          .join("\n"),
      );
    };
    return html`<div class="row toolbar">
        ${blockChooser(app)}
        ${segments("How much to show", MODES, view.isStepping, (isStepping) => set({ isStepping, step: 0 }))}
        ${
          view.isStepping
            ? html`<div class="chooser">${iconButton("previous", "Previous step", () => set({ step: step - 1 }), step <= 0)}
                <span aria-live="polite">Step ${step + 1} of ${last + 1}</span>
                ${iconButton("next", "Next step", () => set({ step: step + 1 }), step >= last)}</div>`
            : nothing
        }
        <span class="spring"></span>
        ${toggle("Exact forms", view.exact, (exact) => set({ exact }))}
        ${digitsToggle(app)}
        ${last < 0 ? nothing : copyButton(app, "Copy as LaTeX", toLatex)}
      </div>
      <p class="aside">${last < 0 ? "There is nothing to work out without a key." : "Touch a number to see the sum that made it."}</p>
      <div class="columns">${sections.map(([title, steps, before]) => {
        const isShown = (i: number): boolean =>
          !view.isStepping || before + i === step || before + i === step - 1;
        return steps.some((_, i) => isShown(i))
          ? html`<section><h3>${title}</h3><ol class="steps">${steps.map((one, i) => (isShown(i) ? stepView(one, before + i + 1) : nothing))}</ol></section>`
          : nothing;
      })}</div>`;
  }

  return () => {
    if (app.blockCount === 0) return html`<p class="aside">Type a message to see it worked out.</p>`;
    if (app.blocks?.size !== touchedAtSize) view = { ...view, touched: null };
    touchedAtSize = app.blocks?.size;
    const conclusion = ask();
    const inputs = [
      forward.value,
      backward.value,
      conclusion,
      view,
      app.allDigits,
      app.block,
      app.blockCount,
    ];
    return html`<h2 class="unseen">Working</h2><div class="${app.result?.blocks ? "" : "stale"} ${(app.blocks?.size ?? 0) > 6 ? "large" : ""}">
      ${guard(inputs, () => body(conclusion))}
      ${guard([forward.value, app.state.key, app.options], () => (forward.value ? pictures(app, forward.value) : nothing))}
    </div>`;
  };
}
