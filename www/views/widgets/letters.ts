// Letters as tiles, and blocks in their colours.
import { t } from "../../messages";
import { type Letter, letterOf } from "../../store/letters";
import type { Selection } from "../../store/round-trip";
import { iconButton } from "./controls";
import { html, type TemplateResult } from "./html";

const HUES = 6;

export const hue = (block: number): string => `hue-${block % HUES}`;

function tileClass({ code, shape }: Letter): string {
  if (code === 0) return "unknown";
  return shape.length > 1 ? "byte" : "";
}

export const tileOf = (letter: Letter, kind = ""): TemplateResult =>
  html`<span class="tile ${kind} ${tileClass(letter)}" translate="no">${letter.shape}</span>`;

export const tile = (code: number, kind = ""): TemplateResult => tileOf(letterOf(code), kind);

/** The bytes of one character stand together under it. One that began in the block before is paler. */
export function tiles(
  letters: Letter[],
  draw: (letter: Letter, at: number) => unknown = (letter) => tileOf(letter),
): unknown[] {
  return letters.map((letter, at) => {
    const { within } = letter;
    if (!within) return draw(letter, at);
    const isSameCharacter = (other?: Letter): boolean => other?.within?.start === within.start;
    // A character's first byte draws all of its bytes.
    if (isSameCharacter(letters[at - 1])) return "";
    const bytes = letters.flatMap((other, i) => (isSameCharacter(other) ? [draw(other, i)] : []));
    return html`<span class="character ${within.isContinuation ? "begun" : ""}" translate="no"
      ><span class="whole">${within.character}</span><span>${bytes}</span></span>`;
  });
}

const ARROW_STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** Blocks of text side by side. Each is a button that selects it; the arrow keys move along. */
export function blockStrip(
  { block: selected, select }: Selection,
  label: string,
  blocks: unknown[],
): TemplateResult {
  const current = Math.min(selected, blocks.length - 1);
  const onKey = (event: KeyboardEvent): void => {
    const step = ARROW_STEPS[event.key];
    if (!step) return;
    const next = (event.currentTarget as Element).children[current + step] as HTMLElement | undefined;
    if (!next) return;
    event.preventDefault();
    next.focus();
    select(current + step);
  };
  const item = (content: unknown, block: number): TemplateResult =>
    html`<button type="button" class="block ${hue(block)}" aria-pressed=${block === selected}
      tabindex=${block === current ? 0 : -1} @click=${() => select(block)}>${content}</button>`;
  const items = blocks.map(item);
  return html`<div class="strip" role="toolbar" aria-label=${label} @keydown=${onKey}>${items}</div>`;
}

export function blockChooser({ block, count, select }: Selection): TemplateResult {
  const position = t("blocks.which", { block: block + 1, count });
  return html`<div class="chooser">
    ${iconButton("previous", t("blocks.previous"), () => select(block - 1), block === 0)}
    <span class="block ${hue(block)}" aria-live="polite">${position}</span>
    ${iconButton("next", t("blocks.next"), () => select(block + 1), block + 1 >= count)}
  </div>`;
}
