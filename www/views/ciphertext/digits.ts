// The ciphertext as text, to copy or to paste over. It shows the selected block's line.
import { ref } from "lit-html/directives/ref.js";
import { t } from "../../messages";
import type { CiphertextPanel } from "../../store/panels/ciphertext";
import { component } from "../widgets/component";
import { html } from "../widgets/html";
import { longText } from "../widgets/long-text";

/** More digits than this take a good part of a frame to lay out. */
const MAX_LIVE_LENGTH = 4000;
/** Longer than the gap between two keystrokes, or two moves of a drag. */
const REST_MS = 300;

/** A reader who is in the text is left where they are. */
function scrollToLine(area: HTMLTextAreaElement, line: number): void {
  if (area.matches(":focus")) return;
  area.scrollTop = line * Number.parseFloat(getComputedStyle(area).lineHeight);
}

export const digitsView = component<CiphertextPanel>((redraw) => {
  let frame: Element | undefined;
  let shownBlock = 0;
  const keepFrame = (element?: Element): void => {
    frame = element;
  };

  /** The newest text, and the one in the text area. */
  let latest = "";
  let shown = "";
  let restTimer = 0;

  function catchUp(): void {
    clearTimeout(restTimer);
    restTimer = 0;
    if (shown !== latest) redraw();
  }

  /** While a long ciphertext keeps changing, it is replaced only at a pause, or when the reader enters it. */
  function take(text: string, isTyped: boolean): void {
    if (!restTimer || isTyped || text.length <= MAX_LIVE_LENGTH) shown = text;
    if (text === latest) return;
    latest = text;
    clearTimeout(restTimer);
    restTimer = setTimeout(catchUp, REST_MS);
  }

  function follow(block: number): void {
    if (block === shownBlock) return;
    shownBlock = block;
    requestAnimationFrame(() => {
      const area = frame?.querySelector("textarea");
      if (area) scrollToLine(area, block);
    });
  }

  return ({ area, edits, error, copy, list, isPasted }) => {
    take(area.text, isPasted || Boolean(frame?.matches(":focus-within")));
    if (shown === latest) follow(list.selection.block);
    const text = longText({
      id: "ciphertext",
      kind: "code",
      value: shown,
      placeholder: edits ? t("ciphertext.placeholder") : undefined,
      onInput: edits?.type ?? null,
      open: edits?.open,
      copy,
      isInvalid: Boolean(error),
      isStale: area.isStale,
    });
    return html`<div class="digits" ${ref(keepFrame)} @focusin=${catchUp}
      ><span class="caption">${t("ciphertext.as-text")}</span>${text}</div>`;
  };
});
