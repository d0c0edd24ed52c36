// Buttons that reach outside the page: the clipboard and files.
import { t } from "../../messages";
import type { Copy } from "../../store/transfer";
import { button } from "./controls";
import { html, type TemplateResult } from "./html";

const COPIED_MS = 1500;

/** Covers `button` with `text` for a moment. */
export function showCopied({ dataset }: HTMLElement, text: string): void {
  dataset.done = text;
  setTimeout(() => delete dataset.done, COPIED_MS);
}

export function copyButton(
  label: unknown,
  copy: Copy,
  look: { kind?: string; disabled?: boolean } = {},
): TemplateResult {
  const done = t("transfer.copied");
  const onClick = (event: Event): void => {
    const pressed = event.currentTarget as HTMLElement;
    copy(() => showCopied(pressed, done));
  };
  return button(label, onClick, look);
}

export function openButton(label: unknown, open: (file: File) => void, kind = ""): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) open(file);
    // So that the same file can be chosen again.
    input.value = "";
  };
  const openPicker = (event: Event): void => {
    const input = (event.currentTarget as Element).nextElementSibling as HTMLElement;
    input.click();
  };
  return html`${button(label, openPicker, { kind })}<input type="file" hidden @change=${onChange} />`;
}

/** A handler for `dragover`, `dragleave` and `drop`, which hands a dropped file to `open`. */
export function dropping(open: ((file: File) => void) | undefined): (event: DragEvent) => void {
  return (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Even a locked field takes the drop, or the browser would leave the page to show the file.
    event.preventDefault();
    const isHighlighted = Boolean(open) && event.type === "dragover";
    (event.currentTarget as Element).toggleAttribute("data-dropping", isHighlighted);
    if (event.type !== "drop") return;
    const file = event.dataTransfer.files[0];
    if (file) open?.(file);
  };
}
