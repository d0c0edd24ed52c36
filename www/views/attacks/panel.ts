import { keyed } from "lit-html/directives/keyed.js";
import { countOf } from "../../engine/blocks";
import { t, textOf } from "../../messages";
import type { AttacksPanel } from "../../store/panels/attacks";
import { SIZES } from "../key/sizes";
import { aside, button, problem, select, sourceSwitch } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { say } from "../widgets/say";
import { attackChooser } from "./chooser";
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

/** Above this size, the two attacks on the whole message go other ways. */
const MAX_SMALL_SIZE = 8;

function explanation({ attack, blocks }: AttacksPanel): unknown {
  const isLarge = (blocks?.size ?? 0) > MAX_SMALL_SIZE;
  const hasOtherWay = attack === "ciphertext" || attack === "known";
  return say(isLarge && hasOtherWay ? `attacks.${attack}.about-large` : `attacks.${attack}.about`);
}

/** Which ciphertext is under attack. */
function sourceView({ source, example, blocks }: AttacksPanel): TemplateResult {
  const counts = blocks && { blocks: countOf(blocks), size: blocks.size };
  const description = counts && t(`attacks.on-${example?.kind ?? "own"}`, counts);
  const sizeChoice = example?.kind === "letter" ? example.sizeChoice : null;
  return html`<div class="row lab-source">
    ${sourceSwitch(source, t("attacks.own"))}
    ${sizeChoice && select(t("attacks.example-size"), SIZES, sizeChoice.size, sizeChoice.choose)}
    ${aside(description)}
  </div>`;
}

function waysOutView({ attack, prospectOf, waysOut }: AttacksPanel): unknown {
  if (!waysOut) return nothing;
  const { other, example, tryOther, tryExample } = waysOut;
  const prospect = prospectOf(attack);
  const reason = prospect && prospect.outlook !== "good" ? textOf(prospect.text) : t("attacks.failed");
  const exampleLabel = example ? t("attacks.try-long-example", example) : t("attacks.try-example");
  return html`<div class="ways-out"><p>${reason}</p>
    <div class="row">
      ${other && button(t(`attacks.${other}.try`), tryOther)} ${button(exampleLabel, tryExample)}
    </div>
  </div>`;
}

export function attacksView(panel: AttacksPanel): TemplateResult {
  const { attack, error, isEmpty, findings } = panel;
  return html`${sourceView(panel)}
    <div class="lab">${attackChooser(panel)}
      <section class="attack" data-scroll-stop><h3>${t(`attacks.${attack}.title`)}</h3>
        <p data-keep-in-view>${say(`attacks.${attack}.given`)} ${explanation(panel)}</p>
        ${problem(error)} ${isEmpty ? aside(t("attacks.empty")) : nothing} ${waysOutView(panel)}
        ${findings && keyed(attack, findingsView(findings))}
      </section>
    </div>`;
}
