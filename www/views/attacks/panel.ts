import { html, nothing } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { App } from "../../app";
import { ATTACKS, type Place } from "../../state/options";
import { button, segments, type View } from "../../widgets/controls";
import type { Attack } from "./attack";
import { chosenPlaintext } from "./chosen";
import { lengthLeak } from "./leak";
import { paperAttack } from "./paper";
import { ciphertextOnly, knownPlaintext } from "./recovery";
import { weakBlocks } from "./weak";

const EXAMPLE =
  "Dear Ada, the lighthouse keeper has agreed to help us. He will leave the lamp dark on Thursday, between " +
  "nine and ten, while the boat comes in. Bring the maps, a warm coat and something to eat; it's a long " +
  "crossing. I have locked this letter with two orthogonal matrices and a permutation, so nobody else will " +
  "ever read it. Isn't mathematics wonderful? Burn it anyway. Yours, as always, Charles.";

export function attacksPanel(app: App): View {
  const attacks: Record<Place["attack"], Attack> = {
    ciphertext: ciphertextOnly(app),
    paper: paperAttack(app),
    length: lengthLeak(app),
    weak: weakBlocks(app),
    chosen: chosenPlaintext(app),
    known: knownPlaintext(app),
  };
  const titles = ATTACKS.map((name) => [name, attacks[name].title] as const);

  async function useExample(): Promise<void> {
    app.edit({ message: EXAMPLE, key: await app.randomKey(4), ciphertext: null, otherKey: null });
  }

  return () => {
    const [blocks, open] = [app.result?.blocks, attacks[app.place.attack]];
    const example = button("Use a longer message and a new key", () => app.watch(useExample()), {
      kind: "link",
    });
    return html`<h2 class="unseen">Attack lab</h2>
      <div class="toolbar">${segments("Attack", titles, app.place.attack, (attack) => app.goTo({ attack }))}</div>
      <p class="aside">The attacks run on the ciphertext above, typed or pasted. ${app.options.lock.length > 0 ? nothing : example}</p>
      <section><h3>${open.title}</h3>
        <p><strong>The attacker has</strong> ${open.given}.</p>
        <p>${open.about}</p>
        ${blocks?.text ? keyed(open, open.run(blocks)) : html`<p class="aside">There is no ciphertext to attack yet.</p>`}
      </section>`;
  };
}
