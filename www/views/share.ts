import { t } from "../messages";
import { SCOPES } from "../store/document/handouts";
import type { DialogOf } from "../store/panels/dialogs";
import type { Sharing } from "../store/panels/sharing";
import { copyButton } from "./widgets/buttons";
import { aside, button, problem, segments } from "./widgets/controls";
import { html, nothing, type TemplateResult } from "./widgets/html";

/** Some mail programs and link fields stop at about this. */
const SAFE_LINK_CHARACTERS = 2000;

const caution = (text: string): TemplateResult => html`<p class="caution">${text}</p>`;

function challengeNote({ challenge }: Sharing): unknown {
  if (!challenge) return nothing;
  if (typeof challenge === "string") return aside(t(`share.challenge.${challenge}`));
  return caution(t("share.challenge.unbroken", { reason: challenge.message }));
}

export function scopeChooser(sharing: Sharing, label: string): TemplateResult {
  const { scope, chooseScope, error, isKeyWrong, withholdsSeed } = sharing;
  const scopes = SCOPES.map((name) => [name, t(`share.${name}.title`)] as const);
  return html`<div class="field wide">
      <span aria-hidden="true">${label}</span>${segments(label, scopes, scope, chooseScope)}
    </div>
    ${isKeyWrong ? nothing : aside(t(`share.${scope}.meaning`))}
    <div role="status">${problem(error)}${challengeNote(sharing)}
      ${isKeyWrong ? caution(t("share.wrong-key")) : nothing}
      ${withholdsSeed ? aside(t("share.secret-seed")) : nothing}</div>`;
}

function linkNote(link: string, { isOnDisk }: Sharing): string {
  if (isOnDisk) return t("share.on-disk");
  return t(link.length > SAFE_LINK_CHARACTERS ? "share.long" : "share.private");
}

function linkView(link: string, sharing: Sharing, kind: string): TemplateResult {
  return html`<textarea class="code" rows="3" readonly translate="no" aria-label=${t("share.link")}
      .value=${link}></textarea>
    <div class="row">
      ${copyButton(t("share.copy"), (done) => sharing.copy(link, done), { kind })}
      ${aside(linkNote(link, sharing))}
    </div>`;
}

/** The link leads only where it will work for someone else. */
export function shareBody({ sharing, link, save }: DialogOf<"share">): unknown {
  const linkLeads = !sharing.isOnDisk && !sharing.isTooLong;
  const linkPart = link && linkView(link, sharing, linkLeads ? "primary" : "");
  const savePart = html`<div class="row">
    ${button(t("share.save"), () => save?.(), { kind: linkLeads ? "" : "primary", disabled: !save })}
    ${aside(t("share.saved-page"))}
  </div>`;
  const parts = sharing.isOnDisk ? [savePart, linkPart] : [linkPart, savePart];
  return html`${scopeChooser(sharing, t("share.scope"))}${parts}`;
}
