// Letters vanish as the arithmetic loses digits.
import { live } from "lit-html/directives/live.js";
import { inBlocks } from "../../lists";
import { t } from "../../messages";
import type { Lessons } from "../../store/panels/failures";
import { table, typed, unseen } from "../widgets/controls";
import { html, type TemplateResult } from "../widgets/html";
import { blockStrip, tile, tileOf, tiles } from "../widgets/letters";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";

/** Significant digits; null is the machine's own doubles. */
const STOPS = [
  ...[3, 4, 5, 6, 7, 8, 10, 12, 14],
  null,
  ...[18, 20, 22, 24, 26, 28, 32, 36, 40, 45, 50, 60, 80, 100, 120],
];

function digitsSlider({ digits, setDigits }: Lessons["precision"]): TemplateResult {
  const name = digits ? t("precision.digits", { count: digits }) : t("precision.doubles");
  const onInput = (event: Event): void => setDigits(STOPS[Number(typed(event))] ?? null);
  return html`<label class="slider"><span>${t("precision.slider")}</span>
    <input type="range" min="0" max=${STOPS.length - 1} aria-valuetext=${name}
      .value=${live(String(STOPS.indexOf(digits)))} @input=${onInput} />
    <span class="figure wide" aria-hidden="true">${name}</span></label>`;
}

export function precisionView({ precision, selection }: Lessons): TemplateResult {
  const { size, survivals, letters } = precision;
  const lostTile = html`<span class="tile lost">${unseen(t("precision.lost"))}</span>`;
  const strip = inBlocks(letters, size).map((block, k) =>
    tiles(block, (letter, i) => (survivals[k * size + i]?.lost ? lostTile : tileOf(letter))),
  );
  const rows = inBlocks(survivals, size)[selection.block]?.map(({ code, truth, computed, lost }) => [
    tile(code),
    shortNumber(truth),
    shortNumber(computed),
    lost ? html`<span class="bad">${t("precision.lost")}</span>` : t("precision.kept"),
  ]);
  const heads = [
    t("blocks.numbered", { block: selection.block + 1 }),
    say("precision.sent"),
    say("precision.received"),
    t("precision.fate"),
  ];
  const lost = survivals.filter((one) => one.lost).length;
  return html`<section><h3>${t("precision.title")}</h3>
    <p>${say("precision.about")}</p>
    ${digitsSlider(precision)}
    ${blockStrip(selection, t("precision.strip"), strip)}
    <p role="status"><strong>${t("precision.score", { lost, count: survivals.length })}</strong>
      <span class="aside">${say("precision.meaning")}</span></p>
    ${rows && table(t("precision.table"), heads, rows)}
  </section>`;
}
