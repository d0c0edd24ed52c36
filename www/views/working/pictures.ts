// The sizes of one block's numbers.
import { magnitude } from "../../math/numbers";
import { t } from "../../messages";
import type { Forward, Grid } from "../../protocol";
import { bars } from "../widgets/charts";
import { html, type TemplateResult } from "../widgets/html";
import { hue } from "../widgets/letters";
import { inline } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";
import { entrySymbol } from "./operand";

export function pictures(trace: Forward): TemplateResult {
  const longest = Math.max(...[...trace.t.decimals, ...trace.y.decimals].map(magnitude));
  const chart = (symbol: string, grid: Grid, caption: unknown): TemplateResult => {
    const rows = grid.decimals.map((number, i) => ({
      label: inline(entrySymbol(symbol, i)),
      length: magnitude(number),
      value: shortNumber(number),
    }));
    return bars(caption, rows, longest);
  };
  const chartOfT = chart("T", trace.t, say("working.sizes-of-t"));
  const chartOfY = chart("Y", trace.y, say("working.sizes-of-y"));
  return html`<section class=${hue(trace.k - 1)}><h3>${t("working.sizes")}</h3>
    <div class="columns">${chartOfT} ${chartOfY}</div>
  </section>`;
}
