import { html, nothing, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import type { App } from "../app";
import { iconButton, type View } from "./controls";

export interface Dialog {
  title: string;
  body: View;
}

function openOnceAttached(element?: Element): void {
  if (!(element instanceof HTMLDialogElement)) return;
  queueMicrotask(() => {
    // A frame may be far taller than the screen, so its middle can be out of sight.
    const opener = document.activeElement?.getBoundingClientRect().top ?? 0;
    element.showModal();
    if (parent !== window) {
      element.style.marginTop = `${Math.max(8, Math.min(opener - 200, innerHeight - 560))}px`;
    }
    element.querySelector<HTMLTextAreaElement>("[data-selected]")?.select();
  });
}

export function dialogView(app: App): unknown {
  const { dialog } = app;
  if (!dialog) return nothing;
  const frame: TemplateResult = html`<dialog ${ref(openOnceAttached)} aria-labelledby="dialog-title"
    @close=${() => app.dialog === dialog && app.show(null)}>
    <div class="heading"><h2 id="dialog-title">${dialog.title}</h2>
      <span @click=${closeDialog}>${iconButton("close", "Close", () => {})}</span></div>
    ${dialog.body()}
  </dialog>`;
  return keyed(dialog, frame);
}

/** Closing it, rather than removing it, gives the focus back to whatever opened it. */
export function closeDialog(event: Event): void {
  (event.target as Element).closest("dialog")?.close();
}
