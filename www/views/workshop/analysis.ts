// What C does, and what is weak about it.
import { guard } from "lit-html/directives/guard.js";
import { equals, math } from "../../math/formula";
import { EXACT, whole } from "../../math/grids";
import { withMinus } from "../../math/numbers";
import { sentence, t } from "../../messages";
import type { Analysis } from "../../protocol";
import type { WorkshopPanel } from "../../store/panels/workshop";
import { button, icon } from "../widgets/controls";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { atRest } from "../widgets/motion";
import { say } from "../widgets/say";

/** A paragraph has about this many blocks, so a longer period is seldom met. */
const SHORT_PERIOD = 64;
/** A larger matrix takes more than a frame to typeset. */
const LARGEST_LIVE = 8;

function warnings({ weakEvery, cipherPeriod, barelyMixes, groups }: Analysis): unknown[] {
  return [
    weakEvery && say("analysis.weak", { every: weakEvery }),
    barelyMixes && weakEvery !== 1 && say("analysis.barely-mixes"),
    groups > 1 && weakEvery !== 1 && say("analysis.groups", { count: groups }),
    cipherPeriod && cipherPeriod <= SHORT_PERIOD && say("analysis.repeats", { count: cipherPeriod }),
  ].filter(Boolean);
}

function circle(angles: number[]): TemplateResult {
  const names = angles.map((angle) => withMinus(`${Number(angle.toFixed(1))}°`));
  const dot = (name: string): TemplateResult => {
    const angle = ((angles[names.indexOf(name)] ?? 0) * Math.PI) / 180;
    const [x, y, times] = [Math.cos(angle), -Math.sin(angle), names.filter((other) => other === name).length];
    return svg`<path class="axis dashed" d="M0 0L${80 * x} ${80 * y}" /><circle class="dot" cx=${80 * x} cy=${80 * y} r="5" />
      ${times > 1 ? svg`<text class="small" x=${100 * x} y=${100 * y - (Math.abs(y) < 0.1 ? 9 : 0)}>×${times}</text>` : nothing}`;
  };
  return html`<figure><svg class="drawing" viewBox="-115 -115 230 230" role="img" aria-label=${t("analysis.circle")}>
      <path class="axis" d="M-105 0H105M0 -105V105" /><circle class="axis" r="80" />${[...new Set(names)].map(dot)}</svg>
    <figcaption>${say("analysis.eigenvalues", { angles: names })}</figcaption></figure>`;
}

function factsView(analysis: Analysis): TemplateResult {
  const { determinant, order, orderBound, permutationOrder, period, cipherPeriod } = analysis;
  const repeat = !period
    ? t("analysis.no-period")
    : cipherPeriod === period
      ? t("analysis.period", { count: period })
      : t("analysis.sooner", { count: period, sooner: cipherPeriod ?? 0 });
  const found = warnings(analysis);
  return html`${displayed([math`C = K_\pub K_\priv`, equals(whole(analysis.c, EXACT), analysis.c.exact ? math`=` : math`≈`)])}
    <div class="beside">${circle(analysis.angles)}
      <dl>
        <dt>${t("analysis.determinant")}</dt><dd>${t(determinant > 0 ? "analysis.rotation" : "analysis.reflection")}</dd>
        <dt>${say("analysis.order-of-c")}</dt><dd>${order ? say("analysis.order", { order }) : t("analysis.no-order", { bound: orderBound })}</dd>
        <dt>${say("analysis.order-of-p")}</dt><dd>${say("analysis.permutation-order", { order: permutationOrder })}</dd>
        <dt>${t("analysis.both")}</dt><dd>${repeat}</dd>
      </dl>
    </div>
    <ul class="warnings">${found.map((warning) => html`<li>${icon("warning")}<span>${warning}</span></li>`)}</ul>
    ${found.length > 0 ? nothing : html`<p>${t("analysis.no-weakness")}</p>`}`;
}

export function analysisView({
  error,
  shown: { facts, isStale },
  factorAgain,
}: WorkshopPanel["analysis"]): TemplateResult {
  return html`<section><h3>${t("analysis.title")}</h3>
    ${error && html`<p class="aside">${sentence(error.message)}</p>`}
    <div class=${isStale ? "stale" : ""}>${facts && (facts.angles.length > LARGEST_LIVE ? atRest({ data: facts, draw: () => factsView(facts) }) : guard([facts], () => factsView(facts)))}</div>
    <p>${say("analysis.factors")}</p>
    ${button(t("analysis.factor-again"), () => factorAgain?.(), { disabled: !factorAgain })}
  </section>`;
}
