import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { t } from "../../messages";
import { iconButton } from "./controls";
import { html } from "./html";

/** Less room than this is no use, so the host may scroll a little instead. */
const MIN_HEIGHT = 320;

/** The part of this frame that the reader can see. A frame may be far taller than the screen. */
const visiblePart = ({ document }: Window): Promise<DOMRectReadOnly | undefined> =>
  new Promise((resolve) => {
    const probe = document.body.appendChild(document.createElement("div"));
    probe.style.cssText = "position: fixed; inset: 0; pointer-events: none";
    const observer = new IntersectionObserver(([entry]) => {
      observer.disconnect();
      probe.remove();
      resolve(entry?.intersectionRect);
    });
    observer.observe(probe);
  });

/** Keeps the dialog within the `visible` part of the frame. */
function place(dialog: HTMLDialogElement, visible: DOMRectReadOnly, { innerHeight }: Window): void {
  const height = Math.min(innerHeight, Math.max(MIN_HEIGHT, visible.height));
  dialog.classList.add("placed");
  dialog.style.setProperty("--top", `${Math.min(visible.top, innerHeight - height)}px`);
  dialog.style.setProperty("--room", `${height}px`);
}

/** `showModal` scrolls the host to wherever the dialog is at that moment, so it is put in view first. */
export async function open(dialog: HTMLDialogElement): Promise<void> {
  // lit-html calls `ref` before it has attached the element, and only then is its window known.
  await Promise.resolve();
  const view = dialog.ownerDocument.defaultView ?? window;
  const isFramed = view.parent !== view;
  const visible = isFramed ? await visiblePart(view) : undefined;
  if (!dialog.isConnected) return;
  if (visible?.height) place(dialog, visible, view);
  dialog.showModal();
  dialog.querySelector<HTMLTextAreaElement>("[data-selected]")?.select();
}

function openOnceAttached(element?: Element): void {
  if (element instanceof HTMLDialogElement) void open(element);
}

/** `name` tells one dialog from the next. */
export function dialog(name: string, title: string, body: unknown, close: () => void): unknown {
  const closeButton = iconButton("close", t("common.close"), closeDialog);
  return keyed(
    name,
    html`<dialog ${ref(openOnceAttached)} class=${name} aria-labelledby="dialog-title" @close=${close}>
      <div class="heading"><h2 id="dialog-title">${title}</h2>${closeButton}</div>
      ${body}
    </dialog>`,
  );
}

/** Closing it, rather than removing it, gives the focus back to whatever opened it. */
export function closeDialog(event: Event): void {
  (event.target as Element).closest("dialog")?.close();
}
