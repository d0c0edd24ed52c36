// Choosing a language. Each is named in itself, so that a reader who is lost in another can find it.
import { live } from "lit-html/directives/live.js";
import { LANGUAGES, type LanguageTag, language, NAMES, t, tagFor } from "../../messages";
import { type Choices, icon, typed } from "./controls";
import { html, type TemplateResult } from "./html";

export const languageChoices = (): Choices<LanguageTag> => LANGUAGES.map((tag) => [tag, NAMES[tag]]);

/** A native list behind an icon and the language's tag, since the page's header has no room for a name. */
export function languageSwitch(choose: (tag: LanguageTag) => void): TemplateResult {
  const current = language().tag;
  const options = languageChoices().map(
    ([tag, name]) =>
      html`<option value=${tag} lang=${tag} .selected=${live(tag === current)}>${name}</option>`,
  );
  const face = html`${icon("globe")}<span aria-hidden="true" translate="no">${current}</span>`;
  return html`<span class="language">${face}
    <select id="language" translate="no" title=${t("shell.language")} aria-label=${t("shell.language")}
      @change=${(event: Event) => choose(tagFor([typed(event)]))}>${options}</select></span>`;
}
