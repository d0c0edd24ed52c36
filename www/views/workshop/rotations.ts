// Sliders for a key's plane rotations. They show the angles of whatever matrix is there.
import { guard } from "lit-html/directives/guard.js";
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { withMinus } from "../../math/numbers";
import { t } from "../../messages";
import { MATRIX_NAMES, type Planes } from "../../protocol";
import type { Builders } from "../../store/panels/workshop";
import { aside, button, segments, toggle, typed } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";

type Rotations = Builders["rotations"];

/** Each pair of axes, counted from 1, in the order of the angles. */
const pairsOfAxes = (size: number): { first: number; second: number }[] =>
  upTo(size).flatMap((i) => upTo(size - i - 1).map((j) => ({ first: i + 1, second: i + j + 2 })));

function slider(label: string, degrees: number, set: (degrees: number) => void): TemplateResult {
  return html`<label class="slider"><span>${label}</span>
    <input type="range" min="-180" max="180" .value=${live(String(degrees))}
      @input=${(event: Event) => set(Number(typed(event)))} />
    <span class="figure" aria-hidden="true">${withMinus(String(degrees))}°</span></label>`;
}

function sliders(
  { size, degrees, reflect }: Planes,
  { name, setAngle, setReflect }: Rotations,
): TemplateResult {
  const all = pairsOfAxes(size).map((pair, i) => {
    const draw = (): TemplateResult =>
      slider(t("rotations.plane", pair), degrees[i] ?? 0, (angle) => setAngle(i, angle));
    return guard([degrees[i], size, name], draw);
  });
  return html`<div class="sliders">${all}</div>
    <div class="row">${toggle(t("rotations.reflect"), reflect, setReflect)}</div>`;
}

export function rotationsView(rotations: Rotations): TemplateResult {
  const { name, planes, hasMistake, choose, reset } = rotations;
  const matrices = MATRIX_NAMES.map((each) => [each, t(`key.part.${each}`)] as const);
  const noAngles = hasMistake ? aside(t("rotations.mistake")) : nothing;
  return html`<section><h3>${t("rotations.title")}</h3>
    <p>${t("rotations.about")}</p>
    <div class="row">
      ${segments(t("rotations.matrix"), matrices, name, choose)} ${button(t("rotations.reset"), reset)}
    </div>
    ${planes ? sliders(planes, rotations) : noAngles}
  </section>`;
}
