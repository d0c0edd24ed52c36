import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { inLanguage, t, tagFor } from "../../messages";
import { EXERCISES } from "../../protocol";
import type { DialogOf } from "../../store/panels/dialogs";
import { VERSIONS } from "../../store/panels/worksheets";
import { button, checklist, problem, segments, select, textField, toggle, typed } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { languageChoices } from "../widgets/languages";
import { headingOf, type Worksheets, worksheetHtml, worksheetLatex } from "./worksheet";

/** Enough of an answer key to fill the preview. */
const PREVIEWED_ROWS = 12;

/** Each sheet gets a new frame, because Chrome drops a change of `srcdoc` while a sandboxed frame is loading. */
const preview = (title: string, sheet: string): unknown =>
  keyed(sheet, html`<iframe class="paper" title=${title} sandbox srcdoc=${sheet}></iframe>`);

export function worksheetsBody(dialog: DialogOf<"worksheets">): unknown {
  const { form, set, setUp, language, count, error, sheets, save, print, back } = dialog;
  /** In the students' language, which need not be the teacher's. */
  const write = <T>(writer: (all: Worksheets) => T, most?: number): T =>
    inLanguage(language, () =>
      writer({
        title: setUp.heading.trim() || t("teachers.default-title"),
        instructions: setUp.instructions,
        version: form.version,
        sheets: sheets?.slice(0, most) ?? [],
      }),
    );
  const kinds = EXERCISES.map((kind) => [kind, t(`exercise.${kind}.title`)] as const);
  const versions = VERSIONS.map((version) => [version, t(`worksheets.version.${version}`)] as const);
  const disabled = !sheets;
  const guessable = html`<p class="caution">${t("worksheets.guessable")} ${button(t("worksheets.draw-seed"), dialog.drawSeed, { kind: "link" })}</p>`;
  return html`<div class="row choices">${textField(t("teachers.heading"), setUp.heading, dialog.setHeading)}
      ${textField(t("worksheets.seed"), dialog.seed, dialog.setSeed)}
      ${select(t("shell.language"), languageChoices(), tagFor([language.tag]), dialog.setLanguage)}</div>
    <label class="field wide"><span>${t("worksheets.students")}</span>
      <textarea rows="2" .value=${live(form.list)} @input=${(event: Event) => set({ list: typed(event) })}></textarea></label>
    ${checklist(t("panel.exercises"), kinds, form.kinds, (chosen) => set({ kinds: chosen }))}
    ${form.kinds.includes("order") ? toggle(t("worksheets.spread"), form.spreads, (spreads) => set({ spreads })) : nothing}
    ${segments(t("worksheets.versions"), versions, form.version, (version) => set({ version }))}
    <div role="status">${error ? problem(error) : html`<p class="aside">${t(`worksheets.about.${form.version}`, { count })}</p>`}
      ${dialog.isGuessable ? guessable : nothing}</div>
    <div class="row">
      ${button(t("worksheets.print"), () => print(write(headingOf), write(worksheetHtml)), { kind: "primary", disabled })}
      ${button(t("worksheets.html"), () => save(write(headingOf), "html", write(worksheetHtml)), { disabled })}
      ${button(t("worksheets.latex"), () => save(write(headingOf), "tex", write(worksheetLatex)), { disabled })}
      ${back && button(t("common.back"), back, { kind: "quiet" })}
    </div>
    ${sheets && guard([form, setUp.heading, setUp.instructions, language, sheets[0]?.variants], () => preview(t("worksheets.preview"), write(worksheetHtml, form.version === "key" ? PREVIEWED_ROWS : 1)))}`;
}
