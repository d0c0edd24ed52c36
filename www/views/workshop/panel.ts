import { html, nothing } from "lit-html";
import type { App } from "../../app";
import type { View } from "../../widgets/controls";
import { analysisView } from "./analysis";
import { passphraseView } from "./passphrase";
import { permutationView } from "./permutation";
import { rotationsView } from "./rotations";

export function workshopPanel(app: App): View {
  const [analysis, rotations, permutation] = [analysisView(app), rotationsView(app), permutationView(app)];

  const passphrase = passphraseView(app);
  const builders = (): unknown => html`<div>
    ${rotations()} ${permutation()} ${passphrase()}
  </div>`;

  return () => html`<h2 class="unseen">Key workshop</h2>
    <div class="columns">${app.isLocked("key") ? nothing : builders()} ${analysis()}</div>`;
}
