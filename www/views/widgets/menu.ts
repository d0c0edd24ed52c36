// A button that opens a short list of further controls. The list is the browser's own popover, which closes
// on Escape or a click elsewhere.
import { t } from "../../messages";
import type { Copy } from "../../store/transfer";
import { showCopied } from "./buttons";
import { button, icon } from "./controls";
import { html, type TemplateResult } from "./html";

/** Between the list and its button, and between the list and the window's edge. */
const GAP_PX = 6;

const listAround = (event: Event): HTMLElement | null => (event.target as Element).closest(".menu");

const openerOf = (list: Element): HTMLElement => list.previousElementSibling as HTMLElement;

/** Puts the list under its button or, if there is no room there, over it. */
function place(list: HTMLElement): void {
  const view = list.ownerDocument.documentElement;
  const opener = openerOf(list).getBoundingClientRect();
  const { scrollX, scrollY } = list.ownerDocument.defaultView ?? window;
  const fitsBelow = opener.bottom + GAP_PX + list.offsetHeight <= view.clientHeight;
  const topIfAbove = opener.top - GAP_PX - list.offsetHeight;
  const top = fitsBelow || topIfAbove < 0 ? opener.bottom + GAP_PX : topIfAbove;
  const left = Math.max(GAP_PX, Math.min(opener.left, view.clientWidth - list.offsetWidth - GAP_PX));
  list.style.top = `${top + scrollY}px`;
  list.style.left = `${left + scrollX}px`;
}

/** The list has no size until it is shown, and this frame comes before it is painted. */
function onBeforeToggle(event: ToggleEvent): void {
  const list = event.currentTarget as HTMLElement;
  if (event.newState === "open") list.ownerDocument.defaultView?.requestAnimationFrame(() => place(list));
}

/** The focus goes back to the opener first, so that a dialog which the item opens will return it there. */
function closeAfterChoice(event: Event): void {
  const list = listAround(event);
  const choosers = event.type === "change" ? "select" : "button";
  if (!list || !(event.target as Element).closest(choosers)) return;
  openerOf(list).focus({ preventScroll: true });
  list.hidePopover();
}

/** In the capture phase, because the item's own action may draw the menu away. */
const beforeItem = { handleEvent: closeAfterChoice, capture: true };

interface Menu {
  /** Unique in the playground. */
  id: string;
  label: unknown;
  kind?: string;
  items: unknown[];
}

export function menu({ id, label, kind = "quiet", items }: Menu): TemplateResult {
  return html`<button type="button" id="${id}-button" class="opener ${kind}"
      popovertarget=${id}>${label}${icon("down")}</button>
    <div id=${id} class="menu" popover @beforetoggle=${onBeforeToggle}
      @click=${beforeItem} @change=${beforeItem}>${items}</div>`;
}

/** The list has closed by the time that the text is copied, so "Copied" shows on the menu's button. */
export function copyItem(label: unknown, copy: Copy, disabled = false): TemplateResult {
  const done = t("transfer.copied");
  const onClick = (event: Event): void => {
    const list = listAround(event);
    if (list) copy(() => showCopied(openerOf(list), done));
  };
  return button(label, onClick, { disabled });
}

export const separator = (): TemplateResult => html`<hr />`;
