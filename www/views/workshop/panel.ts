import { html, nothing } from "lit-html";
import type { App } from "../../app";
import { textField, type View } from "../../widgets/controls";
import { analysisView } from "./analysis";
import { permutationView } from "./permutation";
import { rotationsView } from "./rotations";

export function workshopPanel(app: App): View {
  const [analysis, rotations, permutation] = [analysisView(app), rotationsView(app), permutationView(app)];
  let passphrase = "";

  function usePassphrase(text: string): void {
    passphrase = text;
    // An accent may be typed as one character or as two.
    const drawn = text && app.randomKey(undefined, text.normalize("NFC"));
    if (drawn) app.watch(drawn.then((key) => app.setKey(key, "passphrase")));
  }

  const builders = (): unknown => html`<div>
    ${rotations()} ${permutation()}
    <section><h3>From a passphrase</h3>
      <p>The same words and block size give the same key on any computer.</p>
      ${textField("Passphrase", passphrase, usePassphrase, "wide")}
    </section>
  </div>`;

  return () => html`<h2 class="unseen">Key workshop</h2>
    <div class="columns">${app.isLocked("key") ? nothing : builders()} ${analysis()}</div>`;
}
