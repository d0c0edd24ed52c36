// What C does, and what is weak about it.
import { guard } from "lit-html/directives/guard.js";
import { equals, math } from "../../math/formula";
import { EXACT, whole } from "../../math/grids";
import { roundTo, withMinus } from "../../math/numbers";
import { toRadians } from "../../math/plane";
import { sentence, t } from "../../messages";
import type { Analysis } from "../../protocol";
import type { WorkshopPanel } from "../../store/panels/workshop";
import { aside, button, icon } from "../widgets/controls";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { atRest } from "../widgets/motion";
import { say } from "../widgets/say";

/** A paragraph has about this many blocks, so a longer period is seldom met. */
const SHORT_PERIOD = 64;
/** A larger matrix takes more than a frame to typeset. */
const MAX_LIVE_SIZE = 8;

function warnings({ weakEvery, cipherPeriod, barelyMixes, groups }: Analysis): unknown[] {
  return [
    weakEvery && say("analysis.weak", { every: weakEvery }),
    barelyMixes && weakEvery !== 1 && say("analysis.barely-mixes"),
    groups > 1 && weakEvery !== 1 && say("analysis.groups", { count: groups }),
    cipherPeriod && cipherPeriod <= SHORT_PERIOD && say("analysis.repeats", { count: cipherPeriod }),
  ].filter(Boolean);
}

/** The unit circle's radius, and that of the counts around it, in the drawing's coordinates. */
const RADIUS = 80;
const COUNT_RADIUS = 100;

function eigenvalueMark(degrees: number, multiplicity: number): TemplateResult {
  const x = Math.cos(toRadians(degrees));
  const y = -Math.sin(toRadians(degrees));
  const spoke = svg`<path class="axis dashed" d="M0 0L${RADIUS * x} ${RADIUS * y}" />`;
  const dot = svg`<circle class="dot" cx=${RADIUS * x} cy=${RADIUS * y} r="5" />`;
  // A count that would lie on the horizontal axis is lifted clear of it.
  const lift = Math.abs(y) < 0.1 ? 9 : 0;
  const count = svg`<text class="small" x=${COUNT_RADIUS * x}
    y=${COUNT_RADIUS * y - lift}>×${multiplicity}</text>`;
  return svg`${spoke}${dot} ${multiplicity > 1 ? count : nothing}`;
}

/** C's eigenvalues on the unit circle. Those whose angles are written alike share a mark. */
function eigenvalueFigure(angles: number[]): TemplateResult {
  const names = angles.map((angle) => withMinus(`${roundTo(angle, 1)}°`));
  const marks = [...new Set(names)].map((name) => {
    const multiplicity = names.filter((other) => other === name).length;
    return eigenvalueMark(angles[names.indexOf(name)] ?? 0, multiplicity);
  });
  return html`<figure><svg class="drawing" viewBox="-115 -115 230 230" role="img"
        aria-label=${t("analysis.circle")}>
      <path class="axis" d="M-105 0H105M0 -105V105" /><circle class="axis" r=${RADIUS} />${marks}</svg>
    <figcaption>${say("analysis.eigenvalues", { angles: names })}</figcaption></figure>`;
}

function periodText({ period, cipherPeriod }: Analysis): string {
  if (!period) return t("analysis.no-period");
  if (cipherPeriod === period) return t("analysis.period", { count: period });
  return t("analysis.sooner", { count: period, sooner: cipherPeriod ?? 0 });
}

function propertiesView(analysis: Analysis): TemplateResult {
  const { determinant, order, orderBound, permutationOrder } = analysis;
  const orientation = t(determinant > 0 ? "analysis.rotation" : "analysis.reflection");
  const orderOfC = order ? say("analysis.order", { order }) : t("analysis.no-order", { bound: orderBound });
  const orderOfP = say("analysis.permutation-order", { order: permutationOrder });
  return html`<dl>
    <dt>${t("analysis.determinant")}</dt><dd>${orientation}</dd>
    <dt>${say("analysis.order-of-c")}</dt><dd>${orderOfC}</dd>
    <dt>${say("analysis.order-of-p")}</dt><dd>${orderOfP}</dd>
    <dt>${t("analysis.both")}</dt><dd>${periodText(analysis)}</dd>
  </dl>`;
}

function factsView(analysis: Analysis): TemplateResult {
  const { c, angles } = analysis;
  const matrix = equals(whole(c, EXACT), c.exact ? math`=` : math`≈`);
  const items = warnings(analysis).map((warning) => html`<li>${icon("warning")}<span>${warning}</span></li>`);
  return html`${displayed([math`C = K_\pub K_\priv`, matrix])}
    <div class="beside">${eigenvalueFigure(angles)}
      ${propertiesView(analysis)}
    </div>
    <ul class="warnings">${items}</ul>
    ${items.length > 0 ? nothing : html`<p>${t("analysis.no-weakness")}</p>`}`;
}

/** Redraws only when the facts change, and for a large key only once a drag has paused. */
function cachedFactsView(facts: Analysis): unknown {
  const draw = (): TemplateResult => factsView(facts);
  return facts.angles.length > MAX_LIVE_SIZE ? atRest({ data: facts, draw }) : guard([facts], draw);
}

export function analysisView({ error, shown, factorAgain }: WorkshopPanel["analysis"]): TemplateResult {
  return html`<section><h3>${t("analysis.title")}</h3>
    ${error && aside(sentence(error.message))}
    <div class=${shown.isStale ? "stale" : ""}>${shown.facts && cachedFactsView(shown.facts)}</div>
    <p>${say("analysis.factors")}</p>
    ${button(t("analysis.factor-again"), () => factorAgain?.(), { disabled: !factorAgain })}
  </section>`;
}
