// The ciphertext as text, to copy or to paste over. It shows the selected block's line.
import { ref } from "lit-html/directives/ref.js";
import { t } from "../../messages";
import type { CiphertextPanel } from "../../store/panels/ciphertext";
import { component } from "../widgets/component";
import { html } from "../widgets/html";
import { longText } from "../widgets/long-text";

/** A reader who is in the text is left where they are. */
function scrollToLine(area: HTMLTextAreaElement, line: number): void {
  if (area.matches(":focus")) return;
  area.scrollTop = line * Number.parseFloat(getComputedStyle(area).lineHeight);
}

export const digitsView = component<CiphertextPanel>(() => {
  let frame: Element | undefined;
  let shownBlock = 0;
  const keepFrame = (element?: Element): void => {
    frame = element;
  };

  function follow(block: number): void {
    if (block === shownBlock) return;
    shownBlock = block;
    requestAnimationFrame(() => {
      const area = frame?.querySelector("textarea");
      if (area) scrollToLine(area, block);
    });
  }

  return ({ area, edits, error, copy, list }) => {
    follow(list.selection.block);
    const text = longText({
      id: "ciphertext",
      kind: "code",
      value: area.text,
      placeholder: edits ? t("ciphertext.placeholder") : undefined,
      onInput: edits?.type ?? null,
      open: edits?.open,
      copy,
      isInvalid: Boolean(error),
      isStale: area.isStale,
    });
    return html`<div class="digits" ${ref(keepFrame)}><span class="caption">${t("ciphertext.as-text")}</span>${text}</div>`;
  };
});
