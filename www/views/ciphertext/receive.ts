import { t } from "../../messages";
import type { DialogOf } from "../../store/panels/dialogs";
import { draftView, useButton } from "../key/import";
import { openButton } from "../widgets/buttons";
import { html } from "../widgets/html";
import { longText } from "../widgets/long-text";
import { say } from "../widgets/say";

/** On a small screen the result would be out of sight. */
function revealDecryption(event: Event): void {
  const decryption = (event.currentTarget as Element).closest(".app")?.querySelector(".band.decryption");
  requestAnimationFrame(() => decryption?.scrollIntoView({ block: "nearest" }));
}

export function receiveBody({ ciphertext, draft, type, open, use }: DialogOf<"receive">): unknown {
  const decrypt = (event: Event): void => {
    revealDecryption(event);
    use?.();
  };
  return html`<div class="heading"><label for="received">${say("receive.ciphertext")}</label>
      ${openButton(say("receive.open-ciphertext"), open, "quiet")}</div>
    ${longText({ id: "received", kind: "code", value: ciphertext, onInput: type })}
    <p class="aside" id="received-status">${t("receive.ciphertext-form")}</p>
    <div class="heading"><label for="key-draft">${say("receive.key")}</label>
      ${openButton(say("receive.open-key"), draft.open, "quiet")}</div>
    ${draftView(draft, null)}
    <p class="aside">${t("receive.key-form")}</p>
    <div class="row">${useButton(t(draft.grid ? "receive.use-grid" : "receive.use"), use && decrypt)}</div>`;
}
