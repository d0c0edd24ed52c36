// Sliders for a key's plane rotations. They show the angles of whatever matrix is there.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../../app";
import { Query } from "../../engine/query";
import type { Planes } from "../../engine/types";
import { isEqual, upTo } from "../../lists";
import { withMinus } from "../../math/numbers";
import type { MatrixName, Rows } from "../../state/state";
import { button, segments, toggle, typed, type View } from "../../widgets/controls";
import { TITLES } from "../key/import";

const MATRICES = (["publicKey", "privateKey"] as const).map((name) => [name, TITLES[name]] as const);

export function rotationsView(app: App): View {
  const found = new Query(app, "planesOf");
  let name: MatrixName = "publicKey";
  /** A matrix has many sets of angles, so the set that made it is kept while the matrix stands. */
  let made: { planes: Planes; rows: Rows } | null = null;

  const choose = app.does((chosen: MatrixName) => {
    name = chosen;
  });

  function turn(planes: Planes): void {
    made = { planes, rows: app.state.key[name] };
    const use = (rows: Rows): void => {
      if (made?.planes !== planes) return;
      made.rows = rows;
      app.setKey({ ...app.state.key, [name]: rows }, `rotations ${name}`);
    };
    app.watch(app.engine.call("writePlanes", planes).then(use));
  }

  function sliders(planes: Planes): TemplateResult {
    const { size, degrees, reflect } = planes;
    const pairs = upTo(size).flatMap((i) => upTo(size - i - 1).map((j) => `${i + 1}–${i + j + 2}`));
    const slider = (
      pair: string,
      at: number,
    ): TemplateResult => html`<label class="slider"><span>Plane ${pair}</span>
      <input type="range" min="-180" max="180" .value=${live(String(degrees[at]))}
        @input=${(event: Event) => turn({ ...planes, degrees: degrees.with(at, Number(typed(event))) })} />
      <span class="figure" aria-hidden="true">${withMinus(String(degrees[at]))}°</span></label>`;
    return html`<div class="sliders">${pairs.map(slider)}</div>
      <div class="row">${toggle("Reflect the last axis", reflect, (isOn) => turn({ ...planes, reflect: isOn }))}</div>`;
  }

  return () => {
    const rows = app.state.key[name];
    const kept = made && isEqual(made.rows, rows) ? made.planes : null;
    const planes = kept ?? (found.ask(rows).error ? null : found.value);
    const size = rows.length;
    const reset = (): void => turn({ size, degrees: upTo((size * (size - 1)) / 2).fill(0), reflect: false });
    return html`<section><h3>From plane rotations</h3>
      <p>Every orthogonal matrix is a product of rotations, one in each coordinate plane, and perhaps a reflection.</p>
      <div class="row">${segments("Matrix to turn", MATRICES, name, choose)} ${button("Set all to 0°", reset)}</div>
      ${planes ? sliders(planes) : found.error ? html`<p class="aside">This matrix has a mistake, so it has no angles.</p>` : nothing}
    </section>`;
  };
}
