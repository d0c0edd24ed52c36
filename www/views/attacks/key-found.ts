// What the attacks that end with a key show of it.
import { styleMap } from "lit-html/directives/style-map.js";
import { withMinus } from "../../math/numbers";
import { t } from "../../messages";
import type { Key } from "../../protocol";
import { button } from "../widgets/controls";
import { html, type TemplateResult } from "../widgets/html";

/** A matrix with each entry shaded by its size, so that equal rows can be seen at a glance. */
export function shaded(label: string, caption: unknown, rows: number[][]): TemplateResult {
  const cell = (entry: number): TemplateResult =>
    html`<td style=${styleMap({ "--share": `${Math.round(35 * Math.min(1, Math.abs(entry)))}%` })}
      >${withMinus(entry.toFixed(4).replace(/^-(?=0\.0+$)/, ""))}</td>`;
  return html`<figure><div class="scroller shaded" translate="no" tabindex="0" role="group" aria-label=${label}>
    <table><tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody></table></div>
    <figcaption>${caption}</figcaption></figure>`;
}

export const useKeyButton = (use: ((key: Key) => void) | null, key: Key): unknown =>
  use && button(t("attacks.use-key"), () => use(key));
