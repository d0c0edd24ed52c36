import { t } from "../messages";
import type { MessagePanel } from "../store/panels/message";
import { dropping, openButton } from "./widgets/buttons";
import { problem } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";
import { longText } from "./widgets/long-text";
import { say } from "./widgets/say";

export function messageView({ text, isInUse, blocks, error, edits }: MessagePanel): TemplateResult {
  const drop = dropping(edits?.open);
  return html`<section class="card message" @dragover=${drop} @dragleave=${drop} @drop=${drop}>
    <div class="heading">
      <h2><label for="message">${t("panel.message")}</label></h2>
      <div class="row">
        <span class="aside">${isInUse ? blocks && t("message.blocks", blocks) : t("message.not-in-use")}</span>
        ${edits ? openButton(say("message.open"), edits.open, "quiet") : nothing}
      </div>
    </div>
    ${longText({
      id: "message",
      kind: "prose",
      value: text,
      onInput: edits?.type ?? null,
      isInvalid: Boolean(error),
      isStale: !isInUse,
    })}
    <div id="message-status" role="status">${problem(error)}</div>
  </section>`;
}
