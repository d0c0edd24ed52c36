import { t } from "../messages";
import { SCOPES } from "../store/document/stored";
import type { DialogOf } from "../store/panels/dialogs";
import type { Sharing } from "../store/panels/sharing";
import { copyButton } from "./widgets/buttons";
import { button, problem, segments } from "./widgets/controls";
import { html, type TemplateResult } from "./widgets/html";

/** Some mail programs and link fields stop at about this. */
const SAFE_LINK_CHARACTERS = 2000;

export function scopeChooser(
  { scope, chooseScope, error, challenge }: Sharing,
  label: string,
): TemplateResult {
  const scopes = SCOPES.map((name) => [name, t(`share.${name}.title`)] as const);
  return html`<div class="field wide"><span aria-hidden="true">${label}</span>${segments(label, scopes, scope, chooseScope)}</div>
    <p class="aside">${t(`share.${scope}.meaning`)}</p>
    <div role="status">${problem(error)}${challenge && html`<p class=${challenge === "unbroken" ? "caution" : "aside"}>${t(`share.challenge.${challenge}`)}</p>`}</div>`;
}

export function shareBody({ sharing, link, save }: DialogOf<"share">): unknown {
  const caution =
    link &&
    t(
      sharing.isOnDisk
        ? "share.on-disk"
        : link.length > SAFE_LINK_CHARACTERS
          ? "share.long"
          : "share.private",
    );
  return html`${scopeChooser(sharing, t("share.scope"))}
    ${link && html`<textarea class="code" rows="4" readonly translate="no" aria-label=${t("share.link")} .value=${link}></textarea>`}
    <div class="row">
      ${link && copyButton(t("share.copy"), (done) => sharing.copy(link, done), { kind: "primary" })} ${button(t("share.save"), () => save?.(), { kind: sharing.isTooLong ? "primary" : "", disabled: !save })}
    </div>
    <p class="aside">${caution} ${t("share.saved-page")}</p>`;
}
