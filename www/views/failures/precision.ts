// Letters vanish as the arithmetic loses digits.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../../app";
import { Query } from "../../engine/query";
import type { Survival } from "../../engine/types";
import { math } from "../../math/formula";
import { inline } from "../../math/mathml";
import { sizeOf } from "../../state/keys";
import { table, typed, unseen } from "../../widgets/controls";
import { blockStrip, inBlocks, tile } from "../../widgets/letters";
import { shortNumber } from "../../widgets/number";
import { count } from "../../words";

/** Significant digits; null is the machine's own doubles. */
const STOPS = [
  3,
  4,
  5,
  6,
  7,
  8,
  10,
  12,
  14,
  null,
  18,
  20,
  22,
  24,
  26,
  28,
  32,
  36,
  40,
  45,
  50,
  60,
  80,
  100,
  120,
];

export function precisionView(app: App): (text: string) => TemplateResult {
  const query = new Query(app, "atPrecision");
  let stop = STOPS.indexOf(null);
  const slide = app.does((event: Event) => {
    stop = Number(typed(event));
  });
  const shown = ({ code, lost }: Survival): unknown =>
    lost ? html`<span class="tile lost">${unseen("lost")}</span>` : tile(app, code);

  return (text) => {
    const digits = STOPS[stop] ?? null;
    const name = digits ? `${digits} digits` : "Doubles";
    const letters = query.ask(app.state.key, text, digits).value ?? [];
    const blocks = inBlocks(letters, sizeOf(query.answered?.[0] ?? app.state.key));
    const rows = blocks[app.block]?.map(({ code, truth, computed, lost }) => [
      tile(app, code),
      shortNumber(truth),
      shortNumber(computed),
      lost ? html`<span class="bad">lost</span>` : "kept",
    ]);
    const lost = letters.filter((one) => one.lost).length;
    return html`<section><h3>Too few digits</h3>
      <p>One block can hold ${inline(math`e^1`)} beside ${inline(math`e^63`)}, which is 27 digits longer. Doubles,
        the numbers of most programs, keep 16. Slide to round every operation.</p>
      <label class="slider"><span>Precision</span>
        <input type="range" min="0" max=${STOPS.length - 1} aria-valuetext=${name} .value=${live(String(stop))} @input=${slide} />
        <span class="figure wide" aria-hidden="true">${name}</span></label>
      ${blockStrip(
        app,
        "Letters that survive",
        blocks.map((block) => block.map(shown)),
      )}
      <p role="status"><strong>${lost} of ${count(letters.length, "code")} lost.</strong>
        <span class="aside">A code is lost when its entry of T comes back more than 1% wrong.</span></p>
      ${rows ? table("The selected block at this precision", [`Block ${app.block + 1}`, "T as sent", "T as received", "Fate"], rows) : nothing}
    </section>`;
  };
}
