// The paper's look-up, run beside the decoder.
import { inBlocks } from "../../lists";
import { math, root } from "../../math/formula";
import { stretch } from "../../math/grids";
import { t } from "../../messages";
import type { Lookup } from "../../protocol";
import { sizeOf } from "../../protocol";
import type { Lessons } from "../../store/panels/failures";
import { table, unseen } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { blockStrip, tile, tiles } from "../widgets/letters";
import { inline } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";

/** As shares of the table's entry: within rounding, and beyond any use. */
const EXACT_GAP = 5e-7;
const FAR_GAP = 10;

export const gapOf = (gap: number): { kind: "exact" | "near" | "far"; percent: number } => ({
  kind: gap < EXACT_GAP ? "exact" : gap > FAR_GAP ? "far" : "near",
  percent: Number((100 * gap).toPrecision(2)),
});

const isRight = ({ code, nearest }: Lookup): boolean => nearest.code === code;
const guess = (lookup: Lookup): unknown =>
  isRight(lookup) ? tile(lookup.code) : [unseen(t("lookup.wrong")), tile(lookup.nearest.code, "wrong")];

export function lookupView({ race, selection }: Lessons): unknown {
  if (!race) return nothing;
  const { key, lookups, decoded } = race;
  const [size, count] = [sizeOf(key), lookups.length];
  const blocks = inBlocks(lookups, size);
  const rows = blocks[selection.block]?.map((lookup) => {
    const { multiple, code, gap } = lookup.nearest;
    return [
      tile(lookup.code),
      guess(lookup),
      [lookup.scaled ? "√2 × " : "", shortNumber(lookup.size)],
      inline(math`${multiple} ${stretch(key.function, code)}`),
      t("lookup.gap", gapOf(gap)),
    ];
  });
  const heads = (["reads", "sought", "nearest", "off-by"] as const).map((name) => t(`lookup.${name}`));
  const right = decoded?.filter(({ code }, i) => code === lookups[i]?.code).length ?? 0;
  return html`<section><h3>${t("lookup.title")}</h3>
    <p>${say("lookup.about", { root: root(2), entry: stretch(key.function, math`c`) })}</p>
    <h4>${t("lookup.score", { right: lookups.filter(isRight).length, count })}</h4>
    ${blockStrip(
      selection,
      t("lookup.strip"),
      blocks.map((block) => block.map(guess)),
    )}
    ${
      decoded
        ? html`<h4>${t("lookup.decoder-score", { right, count })}</h4>
            ${blockStrip(
              selection,
              t("lookup.decoder-strip"),
              inBlocks(decoded, size).map((block) => tiles(block)),
            )}`
        : html`<p class="aside">${t("lookup.unscored")}</p>`
    }
    ${rows && table(t("lookup.table"), [t("blocks.numbered", { block: selection.block + 1 }), ...heads], rows)}
  </section>`;
}
