import { math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { magnitude } from "../../math/numbers";
import { t } from "../../messages";
import type { PaperReport } from "../../protocol";
import { shapeOf } from "../../store/letters";
import type { Findings } from "../../store/panels/attacks";
import { bars } from "../widgets/charts";
import { problem } from "../widgets/controls";
import { html } from "../widgets/html";
import { blockChooser, hue } from "../widgets/letters";
import { inline } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";

const MAX_BARS = 12;

function findings({ combinations, function: f, mostMultiple, block }: PaperReport): unknown {
  const hits = combinations.filter(({ found }) => found);
  const shown = combinations.length > MAX_BARS && hits.length > 0 ? hits : combinations.slice(0, MAX_BARS);
  const rows = shown.map(({ first, second, isSum, value, found }) => ({
    label: inline(math`R_${first} ${isSum ? math`+` : math`−`} R_${second}`),
    length: magnitude(String(value)),
    kind: found ? "" : "plain",
    value: found
      ? html`${inline(math`${value < 0 ? math`−` : math``} ${found.multiple} ${stretch(f ?? "exp", found.code)}`)} →
          <strong translate="no">${shapeOf(found.code)}</strong>`
      : shortNumber(String(value)),
  }));
  const letters = [...new Set(hits.map(({ found }) => shapeOf(found?.code ?? 0)))];
  return html`<p role="status">${
    letters.length > 0
      ? say("attacks.paper.found", { letters })
      : say("attacks.paper.none", { count: combinations.length, most: mostMultiple })
  }</p>
    <div class="columns ${hue(block - 1)}">${bars(t("attacks.paper.chart"), rows, Math.max(...rows.map((row) => row.length)))}<span></span></div>`;
}

export const paperView = ({ selection, report, error }: Findings<"paper">): unknown =>
  html`<div>${blockChooser(selection)}</div>${report ? findings(report) : problem(error)}`;
