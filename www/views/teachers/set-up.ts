// What the students will see, beside a live preview of it.
import { keyed } from "lit-html/directives/keyed.js";
import { isEqual } from "../../lists";
import { t } from "../../messages";
import { LOCKS, PANELS, type Panel, THEMES } from "../../store/document/options";
import type { DialogOf } from "../../store/panels/dialogs";
import { scopeChooser } from "../share";
import { component } from "../widgets/component";
import { checklist, multilineField, problem, select, textField } from "../widgets/controls";
import { html } from "../widgets/html";
import { languageChoices } from "../widgets/languages";

export const SANDBOX = "allow-scripts allow-downloads";
/** A preview is a whole page with its own wasm, so it waits for a pause in the typing. */
const PREVIEW_DELAY_MS = 400;

const preview = component<Pick<DialogOf<"teachers">, "saved" | "withState">>((redraw) => {
  /** The state that is shown, or soon will be. */
  let wanted: object | null = null;
  let source = "";
  let timer = 0;
  return ({ saved, withState }) => {
    if (saved && !isEqual(saved, wanted)) {
      wanted = saved;
      clearTimeout(timer);
      const show = (): void => {
        source = withState(saved);
        redraw();
      };
      timer = setTimeout(show, source ? PREVIEW_DELAY_MS : 0);
    }
    // A new frame each time, because Chrome drops a change of `srcdoc` while a sandboxed frame is loading.
    const frame = html`<iframe title=${t("teachers.preview")} name="preview" sandbox=${SANDBOX}
      srcdoc=${source}></iframe>`;
    return html`<div class="preview">${source && keyed(source, frame)}</div>`;
  };
});

const titled = <T extends Panel>(names: readonly T[]): [T, string][] =>
  names.map((name) => [name, t(`panel.${name as Panel}`)]);

export function setUpView(dialog: DialogOf<"teachers">): unknown {
  const { form, set, sharing, panelsError } = dialog;
  const themes = THEMES.map((name) => [name, t(`teachers.theme.${name}`)] as const);
  const languages = [["auto", t("teachers.any-language")] as const, ...languageChoices()];
  const headingField = textField(t("teachers.heading"), form.heading, (heading) => set({ heading }));
  const setInstructions = (instructions: string): void => set({ instructions });
  return html`<div class="set-up">
    <div class="stack">
      <div class="row choices">${headingField}
        ${select(t("teachers.themes"), themes, form.theme, (theme) => set({ theme }))}
        ${select(t("shell.language"), languages, form.lang, (lang) => set({ lang }))}</div>
      ${multilineField(t("teachers.instructions"), form.instructions, setInstructions)}
      ${scopeChooser(sharing, t("teachers.start"))}
      ${checklist(t("teachers.panels"), titled(PANELS), form.panels, (panels) => set({ panels }))}
      ${problem(panelsError)}
      ${checklist(t("teachers.locks"), titled(LOCKS), form.lock, (lock) => set({ lock }))}
    </div>
    <figure>${preview(dialog)}<figcaption>${t("teachers.no-secret")}</figcaption></figure>
  </div>`;
}
