// The key and the first blocks, which stay in view beside the controls that change them.
import { math } from "../../math/formula";
import { t } from "../../messages";
import { MATRIX_NAMES } from "../../protocol";
import type { WorkshopPanel } from "../../store/panels/workshop";
import { blockRow } from "../ciphertext/tile";
import { heatMap } from "../key/heat-map";
import { permutationWires } from "../key/permutation";
import { SYMBOLS } from "../key/symbols";
import { aside } from "../widgets/controls";
import { html, type TemplateResult } from "../widgets/html";
import { inline } from "../widgets/mathml";

/** About two rows of blocks. */
const SHOWN_NUMBERS = 64;

const captioned = (picture: unknown, caption: unknown): TemplateResult =>
  html`<figure>${picture}<figcaption>${caption}</figcaption></figure>`;

export function previewView({ size, report, blocks }: WorkshopPanel["preview"]): TemplateResult {
  const { listed, isStale } = blocks;
  const factors = MATRIX_NAMES.map((name) =>
    captioned(heatMap(report?.[name].values ?? [], size), inline(SYMBOLS[name])),
  );
  const product = captioned(heatMap(report?.product ?? [], size), inline(math`C`));
  const wires = html`<div class="shuffle">${permutationWires(report?.permutation?.value ?? [])}</div>`;
  const tiles = listed?.blocks.text
    ? blockRow(listed, 0, Math.floor(SHOWN_NUMBERS / (size + 1)))
    : aside(t("workshop.no-blocks"));
  return html`<div class="key-preview" role="img" aria-label=${t("workshop.preview")}>
    <div class="preview-key">${factors}${product}${captioned(wires, inline(SYMBOLS.permutation))}</div>
    ${aside(t("workshop.blocks"))}<div class=${isStale ? "stale" : ""}>${tiles}</div>
  </div>`;
}
