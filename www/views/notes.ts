import { math, root, text } from "../math/formula";
import { t } from "../messages";
import { MAX_SIZE, needsOf } from "../protocol";
import { html, type TemplateResult } from "./widgets/html";
import { displayed } from "./widgets/mathml";
import { say } from "./widgets/say";

const PAPERS_SIZE = 4;

const CORRECTIONS = [
  "eigenvalues",
  "order",
  "product",
  "public",
  "slips",
  "indices",
  "table",
  "attack",
] as const;

function truthOf(name: (typeof CORRECTIONS)[number]): unknown {
  if (name === "slips") return say("notes.slips.truth", { root: root(2) });
  if (name !== "attack") return say(`notes.${name}.truth`);
  const { ciphertext, beginning } = needsOf(MAX_SIZE);
  return say("notes.attack.truth", { short: needsOf(PAPERS_SIZE).ciphertext, ciphertext, beginning });
}

const correction = (name: (typeof CORRECTIONS)[number]): TemplateResult =>
  html`<dt>${say(`notes.${name}.claim`)}</dt><dd>${truthOf(name)}</dd>`;

const correctionsView = (): TemplateResult => html`<dl class="stacked">${CORRECTIONS.map(correction)}</dl>`;

export const notesView = (): TemplateResult => html`<div class="columns notes">
  <div>
    <section><h3>${t("notes.method.title")}</h3>
      <p>${say("notes.method.source")}</p>
      ${displayed([math`R = P^k C^{−k} f(\diag ${text(" ")} X) C^k X`])}
      <p>${say("notes.method.symbols")}</p>
      <p>${say("notes.method.codes")}</p>
    </section>
    <section><h3>${t("notes.unique.title")}</h3>
      <p>${say("notes.unique.suppose")}</p>
      ${displayed([math`U_i e^{X_i} = V_i e^{Z_i}`])}
      <p>${say("notes.unique.proof")}</p>
    </section>
  </div>
  <section><h3>${t("notes.corrections")}</h3>${correctionsView()}</section>
</div>`;
