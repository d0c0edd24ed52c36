import { t } from "../messages";
import type { ListedBlocks } from "../store/panels/listed-blocks";
import type { MessagePanel } from "../store/panels/message";
import { band } from "./band";
import { blockRow } from "./ciphertext/tile";
import { openButton } from "./widgets/buttons";
import { aside, problem } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";
import { longText } from "./widgets/long-text";
import { copyItem, menu } from "./widgets/menu";
import { say } from "./widgets/say";

/** As many numbers as fit across a phone. */
const ECHOED_NUMBERS = 24;

export interface Echo {
  listed: ListedBlocks;
  selected: number;
}

/** On a phone the keyboard hides the ciphertext, so the blocks up to the one being typed show here too. */
function echoView({ listed, selected }: Echo): TemplateResult {
  const count = Math.max(2, Math.floor(ECHOED_NUMBERS / (listed.blocks.size + 0.5)));
  const first = Math.max(0, selected + 1 - count);
  return html`<div class="echo" aria-hidden="true">
    ${aside(t("message.echo"))}${blockRow(listed, first, count, selected)}
  </div>`;
}

export function messageView(panel: MessagePanel, echo: Echo | null): TemplateResult {
  const { text, isInUse, blocks, error, edits, copy } = panel;
  const items = [edits && openButton(t("message.open"), edits.open), copyItem(t("message.copy"), copy)];
  const area = longText({
    id: "message",
    kind: "prose",
    placeholder: t("message.placeholder"),
    value: text,
    onInput: edits?.type ?? null,
    open: edits?.open,
    copy,
    isInvalid: Boolean(error),
    isStale: !isInUse,
  });
  return band({
    name: "message",
    title: html`<label for="message">${t("panel.message")}</label>`,
    menu: menu({ id: "message-menu", label: say("message.menu"), items }),
    margin: aside(isInUse ? blocks && t("message.blocks", blocks) : t("message.not-in-use")),
    body: html`${area}
      <div id="message-status" role="status">${problem(error)}</div>
      ${echo && isInUse ? echoView(echo) : nothing}`,
    open: edits?.open,
  });
}
