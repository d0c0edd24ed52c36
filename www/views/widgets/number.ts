// Long numbers, shown short and copied whole.
import { shorten, withMinus } from "../../math/numbers";
import { t } from "../../messages";
import type { Setting } from "../../store/round-trip";
import { toggle } from "./controls";
import { html, nothing, type TemplateResult } from "./html";

export function shortNumber(full: string, significant = 5): TemplateResult {
  const { digits, exponent } = shorten(full, significant);
  const size =
    exponent === null ? nothing : html`<span class="size">×10<sup>${withMinus(`${exponent}`)}</sup></span>`;
  return html`<span class="number" translate="no" data-full=${full} title=${full}><span>${digits}${size}</span></span>`;
}

export const digitsToggle = ({ isOn, set }: Setting): TemplateResult =>
  toggle(t("common.all-digits"), isOn, set);

/** A `copy` handler that puts the whole of each selected number on the clipboard. */
export function copyInFull(event: ClipboardEvent): void {
  // Chrome keeps a shadow tree's selection apart from the document's.
  const root = (event.currentTarget as Node).getRootNode() as Partial<Document>;
  const selection = root.getSelection?.() ?? getSelection();
  if (!selection || selection.isCollapsed || root.activeElement?.matches("input, textarea")) return;
  const range = selection.getRangeAt(0);
  const common = range.commonAncestorContainer;
  const within = (common instanceof Element ? common : common.parentElement)?.closest("[data-full]");
  const copied = within ? document.createDocumentFragment() : range.cloneContents();
  if (within) copied.append(within.cloneNode());
  const numbers = copied.querySelectorAll("[data-full]");
  if (numbers.length === 0) return;
  for (const hidden of copied.querySelectorAll(".unseen")) hidden.remove();
  for (const number of numbers) number.replaceWith(` ${number.getAttribute("data-full")} `);
  for (const line of copied.querySelectorAll("mtr, tr, p, [role=option]")) line.append("\v");
  const lines = (copied.textContent ?? "").split("\v").map((line) => line.replace(/\s+/g, " ").trim());
  event.clipboardData?.setData("text/plain", lines.filter(Boolean).join("\n"));
  event.preventDefault();
}
