import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { inLanguage, t, tagFor } from "../../messages";
import { EXERCISES } from "../../protocol";
import type { DialogOf } from "../../store/panels/dialogs";
import { VERSIONS } from "../../store/panels/worksheets";
import {
  aside,
  button,
  checklist,
  multilineField,
  problem,
  segments,
  select,
  textField,
  toggle,
} from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { languageChoices } from "../widgets/languages";
import { headingOf, type Worksheets } from "./worksheet";
import { worksheetHtml } from "./worksheet-html";
import { worksheetLatex } from "./worksheet-latex";

/** Enough of an answer key to fill the preview. */
const PREVIEWED_ROWS = 12;

type Dialog = DialogOf<"worksheets">;

/** Runs `writer` on the sheets, in the students' language, which need not be the teacher's. */
function write(dialog: Dialog, writer: (all: Worksheets) => string, maxSheets?: number): string {
  const { form, setUp, language, sheets } = dialog;
  return inLanguage(language, () =>
    writer({
      title: setUp.heading.trim() || t("teachers.default-title"),
      instructions: setUp.instructions,
      version: form.version,
      sheets: sheets?.slice(0, maxSheets) ?? [],
    }),
  );
}

function formView(dialog: Dialog): unknown {
  const { form, set, setUp, language } = dialog;
  const kinds = EXERCISES.map((kind) => [kind, t(`exercise.${kind}.title`)] as const);
  const versions = VERSIONS.map((version) => [version, t(`worksheets.version.${version}`)] as const);
  const spreadToggle = toggle(t("worksheets.spread"), form.spreads, (spreads) => set({ spreads }));
  return html`<div class="row choices">${textField(t("teachers.heading"), setUp.heading, dialog.setHeading)}
      ${textField(t("worksheets.seed"), dialog.seed, dialog.setSeed)}
      ${select(t("shell.language"), languageChoices(), tagFor([language.tag]), dialog.setLanguage)}</div>
    ${multilineField(t("worksheets.students"), form.list, (list) => set({ list }))}
    ${checklist(t("panel.exercises"), kinds, form.kinds, (chosen) => set({ kinds: chosen }))}
    ${form.kinds.includes("order") ? spreadToggle : nothing}
    ${segments(t("worksheets.versions"), versions, form.version, (version) => set({ version }))}`;
}

function statusView({ form, count, error, isGuessable, isUntypable, drawSeed }: Dialog): unknown {
  const status = error ? problem(error) : aside(t(`worksheets.about.${form.version}`, { count }));
  const drawButton = button(t("worksheets.draw-seed"), drawSeed, { kind: "link" });
  return html`<div role="status">${status}
    ${isUntypable ? html`<p class="caution">${t("worksheets.untypable")}</p>` : nothing}
    ${isGuessable ? html`<p class="caution">${t("worksheets.guessable")} ${drawButton}</p>` : nothing}</div>`;
}

function actionsView(dialog: Dialog): unknown {
  const { sheets, back } = dialog;
  const disabled = !sheets;
  const print = (): void => dialog.print(write(dialog, headingOf), write(dialog, worksheetHtml));
  const saveHtml = (): void => dialog.save(write(dialog, headingOf), "html", write(dialog, worksheetHtml));
  const saveLatex = (): void => dialog.save(write(dialog, headingOf), "tex", write(dialog, worksheetLatex));
  return html`<div class="row">
    ${button(t("worksheets.print"), print, { kind: "primary", disabled })}
    ${button(t("worksheets.html"), saveHtml, { disabled })}
    ${button(t("worksheets.latex"), saveLatex, { disabled })}
    ${back && button(t("common.back"), back, { kind: "quiet" })}
  </div>`;
}

function previewView(dialog: Dialog): unknown {
  const { form, setUp, language, sheets } = dialog;
  if (!sheets) return nothing;
  const inputs = [form, setUp.heading, setUp.instructions, language, sheets[0]?.variants];
  return guard(inputs, () => {
    const page = write(dialog, worksheetHtml, form.version === "key" ? PREVIEWED_ROWS : 1);
    const title = t("worksheets.preview");
    const frame = html`<iframe class="paper" title=${title} sandbox srcdoc=${page}></iframe>`;
    // A new frame each time, because Chrome drops a change of `srcdoc` while a sandboxed frame is loading.
    return keyed(page, frame);
  });
}

export const worksheetsBody = (dialog: Dialog): unknown =>
  html`${formView(dialog)} ${statusView(dialog)} ${actionsView(dialog)} ${previewView(dialog)}`;
