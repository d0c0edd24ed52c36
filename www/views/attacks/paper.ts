import { math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { magnitude } from "../../math/numbers";
import { t } from "../../messages";
import type { PaperReport } from "../../protocol";
import { shapeOf } from "../../store/letters";
import type { Findings } from "../../store/panels/attacks";
import { type Bar, bars } from "../widgets/charts";
import { problem } from "../widgets/controls";
import { html } from "../widgets/html";
import { blockChooser, hue } from "../widgets/letters";
import { inline } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";

const MAX_BARS = 12;

/** The sum or difference of two of the block's numbers, and the letter that it gives away, if any. */
function barOf(combination: PaperReport["combinations"][number], f: PaperReport["function"]): Bar {
  const { first, second, isSum, value, found } = combination;
  const label = inline(math`R_${first} ${isSum ? math`+` : math`−`} R_${second}`);
  const length = magnitude(String(value));
  if (!found) return { label, length, kind: "plain", value: shortNumber(String(value)) };
  const sign = value < 0 ? math`−` : math``;
  const closedForm = inline(math`${sign} ${found.multiple} ${stretch(f ?? "exp", found.code)}`);
  return {
    label,
    length,
    value: html`${closedForm} → <strong translate="no">${shapeOf(found.code)}</strong>`,
  };
}

function findings({ combinations, function: f, mostMultiple, block }: PaperReport): unknown {
  const hits = combinations.filter(({ found }) => found);
  const shown = combinations.length > MAX_BARS && hits.length > 0 ? hits : combinations.slice(0, MAX_BARS);
  const rows = shown.map((combination) => barOf(combination, f));
  const chart = bars(t("attacks.paper.chart"), rows, Math.max(...rows.map((row) => row.length)));
  const letters = [...new Set(hits.map(({ found }) => shapeOf(found?.code ?? 0)))];
  const summary =
    letters.length > 0
      ? say("attacks.paper.found", { letters })
      : say("attacks.paper.none", { count: combinations.length, most: mostMultiple });
  return html`<p role="status">${summary}</p>
    <div class="columns ${hue(block - 1)}">${chart}<span></span></div>`;
}

export const paperView = ({ selection, report, error }: Findings<"paper">): unknown =>
  html`<div>${blockChooser(selection)}</div>${report ? findings(report) : problem(error)}`;
