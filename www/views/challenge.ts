// What stands first when a link holds a ciphertext and no key.
import { t } from "../messages";
import type { ChallengePanel } from "../store/panels/challenge";
import { button } from "./widgets/controls";
import { html, type TemplateResult } from "./widgets/html";
import { revealing } from "./widgets/motion";

export function challengeView({ blocks, openAttacks, enterKey }: ChallengePanel): TemplateResult {
  const attack = openAttacks && button(t("challenge.attack"), revealing(openAttacks), { kind: "primary" });
  return html`<section class="challenge">
    <div><h2>${t("challenge.title")}</h2><p>${blocks && t("challenge.about", blocks)}</p></div>
    <div class="row">${attack} ${button(t("challenge.key"), enterKey)}</div>
  </section>`;
}
