// One block as a small picture: a bar for each of its numbers, over the letters that it hides.
import { guard } from "lit-html/directives/guard.js";
import { repeat } from "lit-html/directives/repeat.js";
import { countOf, lineOf } from "../../engine/blocks";
import { upTo } from "../../lists";
import { PADDING, type Verdict } from "../../protocol";
import { type Letter, lettersOf, MAX_UTF8_BYTES } from "../../store/letters";
import type { ListedBlocks } from "../../store/panels/listed-blocks";
import { html, type TemplateResult } from "../widgets/html";
import { hue } from "../widgets/letters";

/** As shares of the largest bar's height, and of the distance between bars. */
const MIN_BAR_HEIGHT = 0.08;
const BAR_WIDTH = 0.72;

/**
 * A bar rises for a positive number and hangs for a negative one. Its height is the square root of its share
 * of the block's largest, so that a number a hundred times smaller can still be seen.
 */
function barsPath(line: string): string {
  const numbers = line.split(" ").map(Number);
  const largest = Math.max(...numbers.map(Math.abs));
  const bars = numbers.map((number, i) => {
    const share = Math.abs(number) / largest || 0;
    const height = Math.max(MIN_BAR_HEIGHT, Math.sqrt(share));
    const reach = number < 0 ? height : -height;
    return `M${i + (1 - BAR_WIDTH) / 2} 0v${reach.toFixed(2)}h${BAR_WIDTH}V0z`;
  });
  return bars.join("");
}

/**
 * As the message has them. A character of several bytes is written once, in each block that has a part of
 * it.
 */
function spell(letters: Letter[]): string {
  const written = letters.map(({ code, shape, within }, i) => {
    if (code === PADDING) return "";
    if (!within) return shape === "␣" ? " " : shape;
    return letters[i - 1]?.within?.start === within.start ? "" : within.character;
  });
  return written.join("");
}

type DrawnBlocks = Omit<ListedBlocks, "key">;

export interface Tile {
  line: string;
  /** Empty if the block has not been read. */
  text: string;
  verdict: Verdict | undefined;
}

export function tileAt({ blocks, codes, verdicts }: DrawnBlocks, block: number): Tile {
  const letters = lettersOf(codes, block * blocks.size, blocks.size);
  const isRead = letters.every(({ code }) => code !== 0);
  return { line: lineOf(blocks, block), text: isRead ? spell(letters) : "", verdict: verdicts?.[block] };
}

/** All that a tile depends on. A character of several bytes may reach into the blocks on either side. */
export function tileInputs({ blocks, codes, verdicts }: DrawnBlocks, block: number): unknown[] {
  const reach = MAX_UTF8_BYTES - 1;
  const nearbyCodes = codes?.subarray(
    Math.max(0, block * blocks.size - reach),
    (block + 1) * blocks.size + reach,
  );
  return [lineOf(blocks, block), nearbyCodes?.join(), verdicts?.[block]];
}

export const tileClass = (block: number, { verdict }: Tile): string =>
  `block-tile ${hue(block)} ${verdict ?? ""}`;

/** The verdict is drawn by the stylesheet, from the tile's class. */
export function tilePicture({ line, text }: Tile, size: number): unknown {
  return html`<svg viewBox="0 -1 ${size} 2" preserveAspectRatio="none" aria-hidden="true"
    ><path d=${barsPath(line)} /></svg
    ><bdi class="hidden-text" translate="no">${text}</bdi>`;
}

/** Up to `count` blocks from `first`, to look at and not to choose from. */
export function blockRow(listed: DrawnBlocks, first: number, count: number, selected = -1): TemplateResult {
  const { size } = listed.blocks;
  const shown = upTo(Math.min(count, countOf(listed.blocks) - first)).map((i) => first + i);
  const draw = (block: number): TemplateResult => {
    const tile = tileAt(listed, block);
    return html`<div class=${tileClass(block, tile)} ?data-selected=${block === selected}
      >${tilePicture(tile, size)}</div>`;
  };
  const tiles = guard([listed.blocks, first, count, selected], () => repeat(shown, (block) => block, draw));
  return html`<div class="block-row" style="--size: ${size}">${tiles}</div>`;
}
