// Bars, drawn as HTML so that their labels stay legible at any width.
import { styleMap } from "lit-html/directives/style-map.js";
import { clamp } from "../../lists";
import { html, type TemplateResult } from "./html";

/** Even a length of zero leaves a sliver of a bar. */
const MIN_BAR_PERCENT = 0.5;

export interface Bar {
  label: unknown;
  length: number;
  value: unknown;
  kind?: string;
}

/** `longest` is the length that fills a row. */
export function bars(caption: unknown, rows: Bar[], longest: number): TemplateResult {
  const row = ({ label, length, value, kind = "" }: Bar): TemplateResult => {
    const percent = (100 * length) / Math.max(longest, 1);
    const width = `${clamp(percent, MIN_BAR_PERCENT, 100)}%`;
    return html`<span>${label}</span>
      <span class="track"><span class="bar ${kind}" style=${styleMap({ width })}></span></span>
      <span>${value}</span>`;
  };
  return html`<figure><div class="bars">${rows.map(row)}</div><figcaption>${caption}</figcaption></figure>`;
}
