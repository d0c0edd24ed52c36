import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { inThisLanguage, t, textOf } from "../../messages";
import { EXERCISES } from "../../protocol";
import type { DialogOf } from "../../store/panels/dialogs";
import { button, checklist, problem, segments, textField, typed } from "../widgets/controls";
import { html } from "../widgets/html";
import { worded } from "./wording";
import { type Worksheets, worksheetHtml, worksheetLatex } from "./worksheet";

/** Each sheet gets a new frame, because Chrome drops a change of `srcdoc` while a sandboxed frame is loading. */
const preview = (sheet: string): unknown =>
  keyed(
    sheet,
    html`<iframe class="paper" title=${t("worksheets.preview")} sandbox srcdoc=${sheet}></iframe>`,
  );

export function worksheetsBody({
  form,
  set,
  count,
  error,
  variants,
  save,
  print,
}: DialogOf<"worksheets">): unknown {
  const title = form.title ?? t("worksheets.default-title");
  const sheets = (most?: number): Worksheets => ({
    title,
    isKey: form.isKey,
    variants: (variants ?? []).slice(0, most).map(({ student, seed, statements }) => ({
      student: typeof student === "string" ? student : textOf(student),
      seed,
      exercises: statements.map(worded),
    })),
  });
  const [asHtml, asLatex] = [
    inThisLanguage(() => worksheetHtml(sheets())),
    inThisLanguage(() => worksheetLatex(sheets())),
  ];
  const kinds = EXERCISES.map((kind) => [kind, t(`exercise.${kind}.title`)] as const);
  const versions = [
    [false, t("worksheets.sheets")],
    [true, t("worksheets.key")],
  ] as const;
  const disabled = !variants;
  return html`${textField(t("worksheets.heading"), title, (typed) => set({ title: typed }), "wide")}
    <label class="field wide"><span>${t("worksheets.students")}</span>
      <textarea rows="3" .value=${live(form.list)} @input=${(event: Event) => set({ list: typed(event) })}></textarea></label>
    ${checklist(t("panel.exercises"), kinds, form.kinds, (chosen) => set({ kinds: chosen }))}
    <div role="status">${error ? problem(error) : html`<p class="aside">${t("worksheets.count", { count })}</p>`}</div>
    <div class="row">
      ${segments(t("worksheets.version"), versions, form.isKey, (isKey) => set({ isKey }))}
      ${button(t("worksheets.print"), () => print(asHtml()), { kind: "primary", disabled })}
      ${button(t("worksheets.html"), () => save("html", asHtml()), { disabled })}
      ${button(t("worksheets.latex"), () => save("tex", asLatex()), { disabled })}
    </div>
    ${variants && guard([form, variants[0]?.statements], () => preview(worksheetHtml(sheets(1))))}`;
}
