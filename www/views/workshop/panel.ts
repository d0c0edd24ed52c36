import { t } from "../../messages";
import type { Builders, WorkshopPanel } from "../../store/panels/workshop";
import { permutationTiles } from "../key/permutation";
import { aside, button, textField } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { say } from "../widgets/say";
import { analysisView } from "./analysis";
import { previewView } from "./preview";
import { rotationsView } from "./rotations";

function permutationView(tiles: Builders["permutation"]): TemplateResult {
  const hasTiles = tiles.list.length > 0;
  return html`<section><h3>${t("permutation.title")}</h3>
    <p>${say("permutation.about")} ${t("permutation.how")}</p>
    ${hasTiles ? permutationTiles({ ...tiles, id: "workshop-tile" }) : aside(t("permutation.mistake"))}
  </section>`;
}

function passphraseView({ text, isInUse, type }: Builders["passphrase"]): TemplateResult {
  const again = button(t("passphrase.again"), () => type(text), { kind: "link" });
  return html`<section><h3>${t("passphrase.title")}</h3>
    <p>${t("passphrase.about")}</p>
    ${textField(t("passphrase.field"), text, type, "wide")}
    ${isInUse ? nothing : aside([t("passphrase.not-in-use"), " ", again])}
  </section>`;
}

function workbench(builders: Builders, preview: WorkshopPanel["preview"]): TemplateResult {
  return html`<div class="workbench">
    ${previewView(preview)}
    <div>
      ${rotationsView(builders.rotations)} ${permutationView(builders.permutation)}
      ${passphraseView(builders.passphrase)}
    </div>
  </div>`;
}

export const workshopView = ({ builders, preview, analysis }: WorkshopPanel): TemplateResult =>
  html`${builders && workbench(builders, preview)} ${analysisView(analysis)}`;
