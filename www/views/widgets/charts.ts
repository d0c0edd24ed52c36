// Bars, drawn as HTML so that their labels stay legible at any width.
import { styleMap } from "lit-html/directives/style-map.js";
import { html, type TemplateResult } from "./html";

export interface Bar {
  label: unknown;
  length: number;
  value: unknown;
  kind?: string;
}

/** `longest` is the length that fills a row. */
export function bars(caption: unknown, rows: Bar[], longest: number): TemplateResult {
  const row = ({ label, length, value, kind = "" }: Bar): TemplateResult => {
    const width = `${Math.min(100, Math.max(0.5, (100 * length) / Math.max(longest, 1)))}%`;
    return html`<span>${label}</span>
      <span class="track"><span class="bar ${kind}" style=${styleMap({ width })}></span></span>
      <span>${value}</span>`;
  };
  return html`<figure><div class="bars">${rows.map(row)}</div><figcaption>${caption}</figcaption></figure>`;
}
