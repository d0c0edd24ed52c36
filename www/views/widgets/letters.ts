// Letters as tiles, and blocks in their colours.
import { t } from "../../messages";
import { type Letter, letterOf } from "../../store/letters";
import type { Selection } from "../../store/round-trip";
import { iconButton } from "./controls";
import { html, type TemplateResult } from "./html";

const HUES = 6;

export const hue = (block: number): string => `hue-${block % HUES}`;

export const tileOf = ({ code, shape }: Letter, kind = ""): TemplateResult =>
  html`<span class="tile ${kind} ${code === 0 ? "unknown" : shape.length > 1 ? "byte" : ""}" translate="no">${shape}</span>`;

export const tile = (code: number, kind = ""): TemplateResult => tileOf(letterOf(code), kind);

/** The bytes of one character stand together under it. One that began in the block before is paler. */
export function tiles(
  letters: Letter[],
  draw: (letter: Letter, at: number) => unknown = (letter) => tileOf(letter),
): unknown[] {
  return letters.map((letter, at) => {
    const { within } = letter;
    if (!within) return draw(letter, at);
    const isSame = (other?: Letter): boolean => other?.within?.start === within.start;
    if (isSame(letters[at - 1])) return "";
    const bytes = letters.flatMap((other, i) => (isSame(other) ? [draw(other, i)] : []));
    return html`<span class="character ${within.isBegun ? "begun" : ""}" translate="no"
      ><span class="whole">${within.character}</span><span>${bytes}</span></span>`;
  });
}

/** Blocks of text side by side. Each is a button that selects it; the arrow keys move along. */
export function blockStrip(
  { block: selected, select }: Selection,
  label: string,
  blocks: unknown[],
): TemplateResult {
  const current = Math.min(selected, blocks.length - 1);
  const onKey = (event: KeyboardEvent): void => {
    const step = event.key === "ArrowRight" ? 1 : event.key === "ArrowLeft" ? -1 : 0;
    const next = (event.currentTarget as Element).children[current + step];
    if (!step || !(next instanceof HTMLElement)) return;
    event.preventDefault();
    next.focus();
    select(current + step);
  };
  const item = (content: unknown, block: number): TemplateResult =>
    html`<button type="button" class="block ${hue(block)}" aria-pressed=${block === selected}
      tabindex=${block === current ? 0 : -1} @click=${() => select(block)}>${content}</button>`;
  return html`<div class="strip" role="toolbar" aria-label=${label} @keydown=${onKey}>${blocks.map(item)}</div>`;
}

export function blockChooser({ block, count, select }: Selection): TemplateResult {
  return html`<div class="chooser">
    ${iconButton("previous", t("blocks.previous"), () => select(block - 1), block === 0)}
    <span class="block ${hue(block)}" aria-live="polite">${t("blocks.which", { block: block + 1, count })}</span>
    ${iconButton("next", t("blocks.next"), () => select(block + 1), block + 1 >= count)}
  </div>`;
}
