import { math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { t } from "../../messages";
import type { Findings } from "../../store/panels/attacks";
import { problem } from "../widgets/controls";
import { html } from "../widgets/html";
import { blockStrip, tile } from "../widgets/letters";
import { displayed } from "../widgets/mathml";
import { pairMap } from "../widgets/pair-map";
import { plot } from "../widgets/plot";
import { say } from "../widgets/say";

/** A block is read only if exactly one pair of letters fits it. Otherwise both letters are unknown. */
function pairTiles(pairs: readonly (readonly number[])[]): unknown[] {
  const onlyPair = pairs.length === 1 ? pairs[0] : undefined;
  return (onlyPair ?? [0, 0]).map((code) => tile(code));
}

/** The message as it reads if the key does not swap a block's two numbers, and if it does. */
function readingsView(readings: readonly string[]): unknown {
  const [plain, swapped] = readings.map(
    (text) => html`<dd translate="no">${text.replaceAll("\ufffd", "•")}</dd>`,
  );
  const entries = [
    html`<dt>${t("attacks.one-block.plain")}</dt>${plain}`,
    html`<dt>${t("attacks.one-block.swapped")}</dt>${swapped}`,
  ];
  return html`<dl class="stacked">${entries}</dl>`;
}

export function oneBlockView({ report, map, selection, error }: Findings<"one-block">): unknown {
  if (!report) return problem(error);
  const { size, listed, readings, function: f } = report;
  const equation = displayed([math`(R − ${stretch(f, math`X_1`)} X) ⋅ (R − ${stretch(f, math`X_2`)} X) = 0`]);
  if (size !== 2) return equation;
  const read = listed.filter((pairs) => pairs.length === 1).length;
  const caption = t("attacks.one-block.map", { block: selection.block + 1 });
  return html`<div class="findings"><div>
      ${equation}
      <p role="status"><strong>${t("attacks.one-block.score", { read, count: listed.length })}</strong>
        ${say("attacks.one-block.order")}</p>
      ${blockStrip(selection, t("attacks.one-block.strip"), listed.map(pairTiles))}
      ${readingsView(readings)}
    </div>
    ${map && html`<figure>${plot(caption, pairMap(map))}<figcaption>${caption}</figcaption></figure>`}</div>`;
}
