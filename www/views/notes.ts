import { math, root, text } from "../math/formula";
import { t } from "../messages";
import { html, type TemplateResult } from "./widgets/html";
import { displayed } from "./widgets/mathml";
import { say } from "./widgets/say";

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

const correction = (name: (typeof CORRECTIONS)[number]): TemplateResult =>
  html`<dt>${say(`notes.${name}.claim`)}</dt>
    <dd>${name === "slips" ? say("notes.slips.truth", { root: root(2) }) : say(`notes.${name}.truth`)}</dd>`;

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
