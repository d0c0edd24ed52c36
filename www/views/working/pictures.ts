// One block as pictures: the sizes of its numbers, and for n = 2 the vector itself.
import { html, type TemplateResult } from "lit-html";
import type { App } from "../../app";
import type { Forward, Grid } from "../../engine/types";
import { math, name } from "../../math/formula";
import { inline } from "../../math/mathml";
import { magnitude } from "../../math/numbers";
import { bars } from "../../widgets/charts";
import { button } from "../../widgets/controls";
import { hue } from "../../widgets/letters";
import { shortNumber } from "../../widgets/number";
import { plane, turnTo } from "./plane";

export function pictures(app: App): (trace: Forward) => TemplateResult {
  return (trace) => {
    const longest = Math.max(...[...trace.t.decimals, ...trace.y.decimals].map(magnitude));
    const chart = (symbol: string, grid: Grid, caption: string): TemplateResult => {
      const rows = grid.decimals.map((number, i) => ({
        label: inline(math`${name(symbol)}_${i + 1}`),
        length: magnitude(number),
        value: shortNumber(number),
      }));
      return bars(caption, rows, longest);
    };
    const invitation = html`<p class="aside">With blocks of two, the whole cipher can be drawn in the plane.
      ${button("Draw it with a 2×2 key", () => turnTo(app, 30), { kind: "link" })}</p>`;
    return html`<section class=${hue(trace.k - 1)}><h3>In pictures</h3>
      ${trace.codes.length === 2 ? plane(app, trace) : app.isLocked("key") ? "" : invitation}
      <div class="columns">
        ${chart("T", trace.t, "Sizes on a logarithmic scale. Each entry of T is as long as its own letter makes it.")}
        ${chart("Y", trace.y, "Where rotating back adds a small entry to a large one, it survives only in the last digits.")}
      </div>
    </section>`;
  };
}
