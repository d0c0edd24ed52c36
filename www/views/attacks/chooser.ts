// The attacks, arranged by what the attacker has. Each says whether it suits the ciphertext.
import { t, textOf } from "../../messages";
import type { Attack } from "../../store/document/options";
import type { AttacksPanel } from "../../store/panels/attacks";
import { icon } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";

const GROUPS = [
  { has: "ciphertext", attacks: ["ciphertext", "length", "one-block", "paper", "weak"] },
  { has: "beginning", attacks: ["known"] },
  { has: "machine", attacks: ["chosen"] },
] as const;

const OUTLOOK_ICONS = { good: "right", unlikely: "warning", hopeless: "close" } as const;

/** On a phone the attack stands below the whole list. */
function revealAttack(event: Event): void {
  const list = (event.currentTarget as Element).closest(".attack-list");
  const attack = list?.nextElementSibling;
  if (!list || !attack || attack.getBoundingClientRect().top < list.getBoundingClientRect().bottom) return;
  requestAnimationFrame(() => attack.scrollIntoView({ block: "start" }));
}

function item({ attack, prospectOf, choose }: AttacksPanel, name: Attack): TemplateResult {
  const prospect = prospectOf(name);
  const onClick = (event: Event): void => {
    choose(name);
    revealAttack(event);
  };
  return html`<li class=${name === attack ? "chosen" : ""}>
    <button type="button" aria-pressed=${name === attack} aria-describedby="prospect-${name}"
      @click=${onClick}>${t(`attacks.${name}.title`)}</button>
    <p id="prospect-${name}" class="prospect" data-outlook=${prospect?.outlook ?? nothing}>
      ${prospect && html`${icon(OUTLOOK_ICONS[prospect.outlook])}<span>${textOf(prospect.text)}</span>`}</p>
  </li>`;
}

export function attackChooser(panel: AttacksPanel): TemplateResult {
  const groups = GROUPS.map(
    ({ has, attacks }) => html`<h3 id="has-${has}">${t(`attacks.has.${has}`)}</h3>
      <ul aria-labelledby="has-${has}">${attacks.map((name) => item(panel, name))}</ul>`,
  );
  return html`<div class="attack-list" role="group" aria-label=${t("attacks.label")}>${groups}</div>`;
}
