// The paper's look-up, run beside the decoder.
import { inBlocks } from "../../lists";
import { math, root } from "../../math/formula";
import { stretch } from "../../math/grids";
import { t } from "../../messages";
import type { Lookup } from "../../protocol";
import { sizeOf } from "../../protocol";
import type { Lessons } from "../../store/panels/failures";
import { aside, table, unseen } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { blockStrip, tile, tiles } from "../widgets/letters";
import { inline } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";

/** As shares of the table's entry: within rounding, and beyond any use. */
const EXACT_GAP = 5e-7;
const FAR_GAP = 10;

function gapKind(gap: number): "exact" | "near" | "far" {
  if (gap < EXACT_GAP) return "exact";
  return gap > FAR_GAP ? "far" : "near";
}

/** A message's arguments for how far a number is from the table's entry. */
export const gapOf = (gap: number) => ({ kind: gapKind(gap), percent: Number((100 * gap).toPrecision(2)) });

type Comparison = NonNullable<Lessons["comparison"]>;

const isRight = ({ code, nearest }: Lookup): boolean => nearest.code === code;
const guess = (lookup: Lookup): unknown =>
  isRight(lookup) ? tile(lookup.code) : [unseen(t("lookup.wrong")), tile(lookup.nearest.code, "wrong")];

/** How each letter of one block was looked up. */
function lookupTable({ key }: Comparison, lookups: Lookup[], block: number): unknown {
  const names = ["reads", "sought", "nearest", "off-by"] as const;
  const heads = [t("blocks.numbered", { block: block + 1 }), ...names.map((name) => t(`lookup.${name}`))];
  const rows = lookups.map((lookup) => {
    const { multiple, code, gap } = lookup.nearest;
    return [
      tile(lookup.code),
      guess(lookup),
      [lookup.scaled ? "√2 × " : "", shortNumber(lookup.size)],
      inline(math`${multiple} ${stretch(key.function, code)}`),
      t("lookup.gap", gapOf(gap)),
    ];
  });
  return table(t("lookup.table"), heads, rows);
}

function decoderView({ key, lookups, decoded }: Comparison, selection: Lessons["selection"]): unknown {
  if (!decoded) return aside(t("lookup.unscored"));
  const right = decoded.filter(({ code }, i) => code === lookups[i]?.code).length;
  const blocks = inBlocks(decoded, sizeOf(key)).map((block) => tiles(block));
  return html`<h4>${t("lookup.decoder-score", { right, count: lookups.length })}</h4>
    ${blockStrip(selection, t("lookup.decoder-strip"), blocks)}`;
}

export function lookupView({ comparison, selection }: Lessons): unknown {
  if (!comparison) return nothing;
  const { key, lookups } = comparison;
  const blocks = inBlocks(lookups, sizeOf(key));
  const guesses = blocks.map((block) => block.map(guess));
  const selected = blocks[selection.block];
  return html`<section><h3>${t("lookup.title")}</h3>
    <p>${say("lookup.about", { root: root(2), entry: stretch(key.function, math`c`) })}</p>
    <h4>${t("lookup.score", { right: lookups.filter(isRight).length, count: lookups.length })}</h4>
    ${blockStrip(selection, t("lookup.strip"), guesses)}
    ${decoderView(comparison, selection)}
    ${selected && lookupTable(comparison, selected, selection.block)}
  </section>`;
}
