import { t } from "../../messages";
import type { Builders, WorkshopPanel } from "../../store/panels/workshop";
import { button, textField } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { analysisView } from "./analysis";
import { permutationView } from "./permutation";
import { rotationsView } from "./rotations";

function passphraseView({ text, isInUse, type }: Builders["passphrase"]): TemplateResult {
  const again = button(t("passphrase.again"), () => type(text), { kind: "link" });
  return html`<section><h3>${t("passphrase.title")}</h3>
    <p>${t("passphrase.about")}</p>
    ${textField(t("passphrase.field"), text, type, "wide")}
    ${isInUse ? nothing : html`<p class="aside">${t("passphrase.not-in-use")} ${again}</p>`}
  </section>`;
}

export const workshopView = ({
  builders,
  analysis,
}: WorkshopPanel): TemplateResult => html`<div class="columns">
  ${builders && html`<div>${rotationsView(builders.rotations)} ${permutationView(builders.permutation)} ${passphraseView(builders.passphrase)}</div>`}
  ${analysisView(analysis)}
</div>`;
