// What the attacks that end with a key show of it.
import { styleMap } from "lit-html/directives/style-map.js";
import { withMinus, withPlaces } from "../../math/numbers";
import { t } from "../../messages";
import type { Key } from "../../protocol";
import { heatMap } from "../key/heat-map";
import { button } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";

/** The strength of the colour behind an entry of size 1. The text must still be legible on it. */
const MAX_SHADE_PERCENT = 35;

/** A larger table of numbers would not fit, and a heat map says as much. */
const MAX_SIZE_IN_NUMBERS = 8;

function shadedCell(entry: number): TemplateResult {
  const percent = Math.round(MAX_SHADE_PERCENT * Math.min(1, Math.abs(entry)));
  return html`<td style=${styleMap({ "--share": `${percent}%` })}>${withMinus(withPlaces(entry, 4))}</td>`;
}

/** A matrix with each entry shaded by its size, so that equal rows can be seen at a glance. */
export function shadedMatrix(label: string, caption: unknown, rows: number[][]): TemplateResult {
  if (rows.length > MAX_SIZE_IN_NUMBERS) {
    return html`<figure class="found-matrix"><div role="img" aria-label=${label}
      >${heatMap(rows.flat(), rows.length)}</div><figcaption>${caption}</figcaption></figure>`;
  }
  const body = rows.map((row) => html`<tr>${row.map(shadedCell)}</tr>`);
  return html`<figure><div class="scroller shaded" translate="no" tabindex="0" role="group"
      aria-label=${label}>
    <table><tbody>${body}</tbody></table></div>
    <figcaption>${caption}</figcaption></figure>`;
}

/** The key decrypts in the first screen, so the page goes there. */
export function useKeyButton(use: ((key: Key) => void) | null, key: Key): unknown {
  if (!use) return nothing;
  return button(t("attacks.use-key"), (event) => {
    const decryption = (event.currentTarget as Element).closest(".app")?.querySelector(".decryption");
    use(key);
    requestAnimationFrame(() => decryption?.scrollIntoView({ block: "end" }));
  });
}
