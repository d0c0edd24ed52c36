// Long numbers, shown short and copied whole.
import { shorten, withMinus } from "../../math/numbers";
import { t } from "../../messages";
import type { Setting } from "../../store/round-trip";
import { toggle } from "./controls";
import { html, nothing, type TemplateResult } from "./html";

const USUAL_DIGITS = 5;

/** For a screen reader, which would run a raised exponent on from the 10. */
export function spokenNumber(full: string, significant = USUAL_DIGITS): string {
  const { digits, exponent } = shorten(full, significant);
  return exponent === null
    ? digits
    : t("common.power-of-ten", { digits, exponent: withMinus(`${exponent}`) });
}

export function shortNumber(full: string, significant = USUAL_DIGITS): TemplateResult {
  const { digits, exponent } = shorten(full, significant);
  const size =
    exponent === null ? nothing : html`<span class="size">×10<sup>${withMinus(`${exponent}`)}</sup></span>`;
  return html`<span class="number" translate="no" data-full=${full} title=${full}
    role="img" aria-label=${spokenNumber(full, significant)}><span>${digits}${size}</span></span>`;
}

export const digitsToggle = ({ isOn, set }: Setting): TemplateResult =>
  toggle(t("common.all-digits"), isOn, set);

/** Marks the end of a line. A newline would not do, since the markup has newlines that mean nothing. */
const LINE_END = "\v";

/** A copy of what is selected. A selection within one number stands for that whole number. */
function cloneSelected(range: Range): DocumentFragment {
  const ancestor = range.commonAncestorContainer;
  const element = ancestor.nodeType === Node.ELEMENT_NODE ? (ancestor as Element) : ancestor.parentElement;
  const number = element?.closest("[data-full]");
  if (!number) return range.cloneContents();
  const fragment = document.createDocumentFragment();
  fragment.append(number.cloneNode());
  return fragment;
}

/** The visible text of `fragment`, with every digit of its numbers. It changes `fragment`. */
function textInFull(fragment: DocumentFragment): string {
  for (const hidden of fragment.querySelectorAll(".unseen")) hidden.remove();
  for (const number of fragment.querySelectorAll("[data-full]")) {
    number.replaceWith(` ${number.getAttribute("data-full")} `);
  }
  for (const line of fragment.querySelectorAll("mtr, tr, p, li, .entries")) line.append(LINE_END);
  return (fragment.textContent ?? "")
    .split(LINE_END)
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter(Boolean)
    .join("\n");
}

/** A `copy` handler that puts the whole of each selected number on the clipboard. */
export function copyInFull(event: ClipboardEvent): void {
  // Chrome keeps a shadow tree's selection apart from the document's.
  const root = (event.currentTarget as Node).getRootNode() as Partial<Document>;
  const selection = root.getSelection?.() ?? getSelection();
  if (!selection || selection.isCollapsed || root.activeElement?.matches("input, textarea")) return;
  const selected = cloneSelected(selection.getRangeAt(0));
  if (!selected.querySelector("[data-full]")) return;
  event.clipboardData?.setData("text/plain", textInFull(selected));
  event.preventDefault();
}
