// What every attack supplies to the lab, and what several of them draw.
import { html, nothing, type TemplateResult } from "lit-html";
import { styleMap } from "lit-html/directives/style-map.js";
import type { App } from "../../app";
import type { Blocks } from "../../engine/round-trip";
import type { Key } from "../../engine/types";
import { withMinus } from "../../math/numbers";
import { written } from "../../state/keys";
import { button } from "../../widgets/controls";

export interface Attack {
  title: string;
  /** Completes "The attacker has". */
  given: string;
  about: unknown;
  run(blocks: Blocks): unknown;
}

/** A matrix with each entry shaded by its size, so that equal rows can be seen at a glance. */
export function shaded(caption: string, rows: number[][]): TemplateResult {
  const cell = (entry: number): TemplateResult =>
    html`<td style=${styleMap({ "--share": `${Math.round(35 * Math.min(1, Math.abs(entry)))}%` })}
      >${withMinus(entry.toFixed(4).replace(/^-(?=0\.0+$)/, ""))}</td>`;
  return html`<figure><div class="scroller shaded" tabindex="0" role="group" aria-label=${caption}>
    <table><tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>`)}</tbody></table></div>
    <figcaption>${caption}</figcaption></figure>`;
}

/** The ciphertext is held, so that it is the recovered key that decrypts it. */
export function useKeyButton(app: App, key: Key): unknown {
  const use = (): void => {
    app.edit({
      key: written(key),
      otherKey: null,
      ...(app.isLocked("ciphertext") ? {} : { ciphertext: app.ciphertext }),
    });
    app.notify({
      tone: "info",
      text: "The recovered key is now in the Key panel, decrypting the same ciphertext.",
    });
  };
  return app.isLocked("key") ? nothing : button("Decrypt with the recovered key", use);
}
