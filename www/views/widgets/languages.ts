// Choosing a language. Each is named in itself, so that a reader who is lost in another can find it.
import { live } from "lit-html/directives/live.js";
import { LANGUAGES, type LanguageTag, language, NAMES, t, tagFor } from "../../messages";
import { type Choices, typed } from "./controls";
import { html, type TemplateResult } from "./html";

export const languageChoices = (): Choices<LanguageTag> => LANGUAGES.map((tag) => [tag, NAMES[tag]]);

export function languageChooser(choose: (tag: LanguageTag) => void): TemplateResult {
  const current = language().tag;
  const options = languageChoices().map(
    ([tag, name]) =>
      html`<option value=${tag} lang=${tag} .selected=${live(tag === current)}>${name}</option>`,
  );
  const onChange = (event: Event): void => choose(tagFor([typed(event)]));
  return html`<label class="field"><span>${t("shell.language")}</span>
    <select translate="no" @change=${onChange}>${options}</select></label>`;
}
