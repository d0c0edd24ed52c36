// Sliders for a key's plane rotations. They show the angles of whatever matrix is there.
import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { withMinus } from "../../math/numbers";
import { t } from "../../messages";
import type { Planes } from "../../protocol";
import type { Builders } from "../../store/panels/workshop";
import { button, segments, toggle, typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";

function sliders(
  { size, degrees, reflect }: Planes,
  { name, setAngle, setReflect }: Builders["rotations"],
): TemplateResult {
  const pairs = upTo(size).flatMap((i) =>
    upTo(size - i - 1).map((j) => ({ first: i + 1, second: i + j + 2 })),
  );
  const slider = (pair: { first: number; second: number }, at: number): TemplateResult =>
    html`<label class="slider"><span>${t("rotations.plane", pair)}</span>
      <input type="range" min="-180" max="180" .value=${live(String(degrees[at]))}
        @input=${(event: Event) => setAngle(at, Number(typed(event)))} />
      <span class="figure" aria-hidden="true">${withMinus(String(degrees[at]))}°</span></label>`;
  return html`<div class="sliders">${pairs.map((pair, at) => guard([degrees[at], size, name], () => slider(pair, at)))}</div>
    <div class="row">${toggle(t("rotations.reflect"), reflect, setReflect)}</div>`;
}

export function rotationsView(rotations: Builders["rotations"]): TemplateResult {
  const { name, planes, hasMistake, choose, reset } = rotations;
  const matrices = (["publicKey", "privateKey"] as const).map(
    (each) => [each, t(`key.part.${each}`)] as const,
  );
  return html`<section><h3>${t("rotations.title")}</h3>
    <p>${t("rotations.about")}</p>
    <div class="row">${segments(t("rotations.matrix"), matrices, name, choose)} ${button(t("rotations.reset"), reset)}</div>
    ${planes ? sliders(planes, rotations) : hasMistake ? html`<p class="aside">${t("rotations.mistake")}</p>` : nothing}
  </section>`;
}
