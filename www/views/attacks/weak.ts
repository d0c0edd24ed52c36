import { lineOf } from "../../engine/blocks";
import { upTo } from "../../lists";
import { math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { t } from "../../messages";
import type { Findings } from "../../store/panels/attacks";
import { problem, table } from "../widgets/controls";
import { html } from "../widgets/html";
import { blockStrip, tile } from "../widgets/letters";
import { inline } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";

export function weakView({ report, blocks, selection, error }: Findings<"weak">): unknown {
  if (!report) return problem(error);
  const { size, weak, listed } = report;
  // The table shows the selected block if it is weak, or else the first that is.
  const at = listed[selection.block] ? selection.block : listed.findIndex(Boolean);
  const shown = listed[at];
  const numbers = at < 0 ? [] : lineOf(blocks, at).split(" ");
  const rows = shown?.terms.map(({ multiple, code }, i) => [
    shortNumber(numbers[i] ?? ""),
    inline(math`${multiple} ${stretch(shown.function, code)}`),
    tile(code),
  ]);
  const strip = listed.map((block) => upTo(size).map((i) => tile(block?.terms[i]?.code ?? 0)));
  const heads = [t("blocks.numbered", { block: at + 1 }), t("attacks.weak.size"), t("attacks.weak.letter")];
  return html`<p role="status"><strong>${t("attacks.weak.score", { weak, count: report.blocks })}</strong>
      ${t(weak > 0 ? "attacks.weak.some" : "attacks.weak.none")}</p>
    ${blockStrip(selection, t("attacks.weak.strip"), strip)}
    ${rows && html`<div class="columns">${table(t("attacks.weak.table"), heads, rows)}<span></span></div>`}`;
}
