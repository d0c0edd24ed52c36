// The counterpart of receive.ts: the two things that a receiver will be asked for.
import { t } from "../../messages";
import type { DialogOf } from "../../store/panels/dialogs";
import { copyButton } from "../widgets/buttons";
import { aside, button } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { say } from "../widgets/say";

export function sendBody({ ciphertext, key, share }: DialogOf<"send">): unknown {
  const keyButtons = key && [copyButton(t("key.copy"), key.copy), button(t("key.save"), key.save)];
  return html`<p>${say("send.ciphertext")}</p>
    <div class="row">
      ${copyButton(t("ciphertext.copy"), ciphertext.copy)}
      ${button(t("ciphertext.download"), ciphertext.download)}
    </div>
    ${keyButtons ? html`<p>${say("send.key")}</p><div class="row">${keyButtons}</div>` : nothing}
    ${aside(t("send.about"))}
    ${share && html`<div class="row">${button(t("send.share"), share, { kind: "primary" })}</div>`}`;
}
