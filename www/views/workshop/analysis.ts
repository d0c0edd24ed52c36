// What C does, and what is weak about it.
import { html, nothing, svg, type TemplateResult } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import type { App } from "../../app";
import { Query } from "../../engine/query";
import type { Analysis } from "../../engine/types";
import { equals, math } from "../../math/formula";
import { EXACT, whole } from "../../math/grids";
import { displayed, inline } from "../../math/mathml";
import { withMinus } from "../../math/numbers";
import { written } from "../../state/keys";
import { button, icon, type View } from "../../widgets/controls";
import { count, figure, freshSeed, sentence } from "../../words";

const SHORT_PERIOD = 64;

function warnings({ weakEvery, cipherPeriod, barelyMixes, groups }: Analysis): string[] {
  const weak = weakEvery === 1 ? "Every block" : `One block in ${weakEvery}`;
  return [
    weakEvery && `${weak} is only shuffled, not mixed: its letters can be read with no key.`,
    barelyMixes && weakEvery !== 1 && "C is close to a mere shuffle, so the first blocks are barely mixed.",
    groups > 1 &&
      weakEvery !== 1 &&
      `The positions fall into ${groups} groups that never mix: each is a smaller cipher.`,
    cipherPeriod &&
      cipherPeriod <= SHORT_PERIOD &&
      `Equal text gives equal numbers every ${cipherPeriod === 1 ? "time" : count(cipherPeriod, "block")}.`,
  ].filter((warning) => typeof warning === "string");
}

function circle(angles: number[]): TemplateResult {
  const names = angles.map((angle) => withMinus(`${Number(angle.toFixed(1))}°`));
  const dot = (name: string): TemplateResult => {
    const angle = ((angles[names.indexOf(name)] ?? 0) * Math.PI) / 180;
    const [x, y, times] = [Math.cos(angle), -Math.sin(angle), names.filter((other) => other === name).length];
    return svg`<path class="axis dashed" d="M0 0L${80 * x} ${80 * y}" /><circle class="dot" cx=${80 * x} cy=${80 * y} r="5" />
      ${times > 1 ? svg`<text class="small" x=${100 * x} y=${100 * y - (Math.abs(y) < 0.1 ? 9 : 0)}>×${times}</text>` : nothing}`;
  };
  return html`<figure><svg class="drawing" viewBox="-115 -115 230 230" role="img" aria-label="The eigenvalues on the unit circle">
      <path class="axis" d="M-105 0H105M0 -105V105" /><circle class="axis" r="80" />${[...new Set(names)].map(dot)}</svg>
    <figcaption>Eigenvalues, at ${names.join(", ")}.</figcaption></figure>`;
}

function facts(analysis: Analysis): TemplateResult {
  const { determinant, order, orderBound, permutationOrder, period, cipherPeriod } = analysis;
  const sooner =
    cipherPeriod !== period && `. Signs cancel, so the encryption repeats after ${figure(cipherPeriod ?? 0)}`;
  const found = warnings(analysis);
  return html`${displayed([math`C = K_\pub K_\priv`, equals(whole(analysis.c, EXACT), analysis.c.exact ? math`=` : math`≈`)])}
    <div class="beside">${circle(analysis.angles)}
      <dl>
        <dt>Determinant</dt><dd>${determinant > 0 ? "+1: a rotation" : "−1: a rotation with a reflection"}</dd>
        <dt>Order of ${inline(math`C`)}</dt><dd>${order ? figure(order) : `None found up to ${figure(orderBound)}`}</dd>
        <dt>Order of ${inline(math`P`)}</dt><dd>${permutationOrder}</dd>
        <dt>Period of both</dt><dd>${period ? `${count(period, "block")}${sooner || ""}` : "None found"}</dd>
      </dl>
    </div>
    <ul class="warnings">${found.map((warning) => html`<li>${icon("warning")}<span>${warning}</span></li>`)}</ul>
    ${found.length > 0 ? nothing : html`<p>This key has no special weakness. The Attack lab does not need one.</p>`}`;
}

export function analysisView(app: App): View {
  const query = new Query(app, "analyse");
  const factorAgain = (): void => {
    const { key } = app.state;
    const factored = app.engine.call("factorAgain", key, freshSeed());
    app.watch(factored.then((next) => app.setKey({ ...written(next), permutation: key.permutation })));
  };
  return () => {
    const { value, error } = query.ask(app.state.key);
    return html`<section><h3>What the key does</h3>
      ${error ? html`<p class="aside">${sentence(error.message)}</p>` : nothing}
      <div class=${error ? "stale" : ""}>${guard([value], () => (value ? facts(value) : nothing))}</div>
      <p>Only ${inline(math`C`)} matters, and the sender needs all of it, so neither half can be public. Endless
        other pairs have the same product, and give the same ciphertext.</p>
      ${button("Factor again", factorAgain, { disabled: Boolean(error) || app.isLocked("key") })}
    </section>`;
  };
}
