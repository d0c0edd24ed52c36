import { keyed } from "lit-html/directives/keyed.js";
import { t } from "../../messages";
import { ATTACKS } from "../../store/document/options";
import type { AttacksPanel } from "../../store/panels/attacks";
import { aside, problem, segments, sourceSwitch } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { say } from "../widgets/say";
import { chosenView } from "./chosen";
import { leakView } from "./leak";
import { oneBlockView } from "./one-block";
import { paperView } from "./paper";
import { recoveryView } from "./recovery";
import { weakView } from "./weak";

function findingsView(findings: NonNullable<AttacksPanel["findings"]>): unknown {
  switch (findings.attack) {
    case "ciphertext":
    case "known":
      return recoveryView(findings);
    case "one-block":
      return oneBlockView(findings);
    case "paper":
      return paperView(findings);
    case "length":
      return leakView(findings);
    case "weak":
      return weakView(findings);
    case "chosen":
      return chosenView(findings);
  }
}

export function attacksView({
  attack,
  source,
  example,
  error,
  isEmpty,
  findings,
  choose,
}: AttacksPanel): TemplateResult {
  const titles = ATTACKS.map((name) => [name, t(`attacks.${name}.title`)] as const);
  const about = source.isOwn ? t("attacks.on-own") : example && t(`attacks.on-${example.name}`, example);
  return html`<div class="toolbar">${segments(t("attacks.label"), titles, attack, choose)}</div>
    <div class="row toolbar">${sourceSwitch(source, t("attacks.own"))}${aside(about)}</div>
    <section class="attack"><h3>${t(`attacks.${attack}.title`)}</h3>
      <p>${say(`attacks.${attack}.given`)}</p>
      <p>${say(`attacks.${attack}.about`)}</p>
      ${problem(error)} ${isEmpty ? aside(t("attacks.empty")) : nothing}
      ${findings && keyed(attack, findingsView(findings))}
    </section>`;
}
