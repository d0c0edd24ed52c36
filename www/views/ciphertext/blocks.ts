// The ciphertext as a grid of tiles, of which one is selected. Only the rows in view are drawn.
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { repeat } from "lit-html/directives/repeat.js";
import { styleMap } from "lit-html/directives/style-map.js";
import { clamp, upTo } from "../../lists";
import { inThisLanguage, t } from "../../messages";
import type { ListedBlocks } from "../../store/panels/listed-blocks";
import type { Selection } from "../../store/round-trip";
import { component } from "../widgets/component";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { spokenNumber } from "../widgets/number";
import { type Tile, tileAt, tileClass, tileInputs, tilePicture } from "./tile";
import { type Room, type TileGrid, tileGrid } from "./tile-grid";

/** Until it is measured, the list is taken to be as large as on a laptop. */
const LAPTOP_ROOM: Room = { width: 27, height: 13 };
const DEFAULT_EM_PX = 16;

/** A tile's name. A screen reader hears the numbers of the selected block alone. */
function describe(block: number, { line, text, verdict }: Tile, isSelected: boolean): string {
  const numbers = isSelected ? line.split(" ").map((number) => spokenNumber(number)) : [];
  const parts = [
    t("blocks.numbered", { block: block + 1 }),
    text,
    verdict && t(`verdict.${verdict}`),
    ...numbers,
  ];
  return parts.filter(Boolean).join("; ");
}

function option(listed: ListedBlocks, selection: Selection, block: number): unknown {
  const isSelected = block === selection.block;
  // Only the selected tile is announced, so the others say "unknown" and need not change with the count.
  const count = isSelected ? selection.count : -1;
  function draw(): TemplateResult {
    const tile = tileAt(listed, block);
    return html`<div role="option" id="block-${block}" class=${tileClass(block, tile)}
      ?data-selected=${isSelected} aria-label=${describe(block, tile, isSelected)} aria-selected=${isSelected}
      aria-posinset=${block + 1} aria-setsize=${count} @click=${() => selection.select(block)}
      >${tilePicture(tile, listed.blocks.size)}</div>`;
  }
  // A keystroke leaves most blocks as they were.
  return guard([...tileInputs(listed, block), isSelected, count], inThisLanguage(draw));
}

function onKey(
  event: KeyboardEvent,
  { block, count, select }: Selection,
  columns: number,
  page: number,
): void {
  const steps: Partial<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -page,
    PageDown: page,
    Home: -count,
    End: count,
  };
  const step = steps[event.key];
  if (step === undefined) return;
  event.preventDefault();
  select(clamp(block + step, 0, count - 1));
}

export const blockList = component<{ listed: ListedBlocks; selection: Selection }>((redraw) => {
  let list: HTMLElement | undefined;
  let room = LAPTOP_ROOM;
  let emPx = DEFAULT_EM_PX;
  /** How far the list is scrolled, in ems. */
  let scrolled = 0;
  /** The place in the grid at which the selected block was last brought into view. */
  let revealed = "";

  const observer = new ResizeObserver(([entry]) => {
    if (!list || !entry || entry.contentRect.width === 0) return;
    emPx = Number.parseFloat(getComputedStyle(list).fontSize);
    room = { width: entry.contentRect.width / emPx, height: entry.contentRect.height / emPx };
    redraw();
  });

  function watch(element?: Element): void {
    observer.disconnect();
    list = element as HTMLElement | undefined;
    if (list) observer.observe(list);
  }

  function onScroll(): void {
    scrolled = (list?.scrollTop ?? 0) / emPx;
    redraw();
  }

  /** Scrolls as little as shows the block, if it has moved since it was last shown. */
  function reveal(block: number, { columns, rowHeight }: TileGrid): void {
    const place = `${block} ${columns} ${rowHeight}`;
    if (place === revealed) return;
    revealed = place;
    const top = Math.floor(block / columns) * rowHeight;
    const target = Math.min(top, Math.max(scrolled, top + rowHeight - room.height));
    if (target === scrolled) return;
    scrolled = target;
    // The list may not be that long until this draw is done.
    requestAnimationFrame(() => list?.scrollTo({ top: target * emPx }));
  }

  return ({ listed, selection }) => {
    const grid = tileGrid(selection.count, listed.blocks.size, room);
    const { columns, rows, rowHeight } = grid;
    scrolled = clamp(scrolled, 0, rows * rowHeight - room.height);
    reveal(selection.block, grid);

    const rowsInView = Math.ceil(room.height / rowHeight);
    const firstRow = Math.floor(scrolled / rowHeight);
    const first = firstRow * columns;
    const drawn = upTo(Math.min((rowsInView + 1) * columns, selection.count - first)).map((i) => first + i);
    const layout = styleMap({
      height: `${rows * rowHeight}em`,
      paddingTop: `${firstRow * rowHeight}em`,
      gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
      gridAutoRows: `${rowHeight}em`,
      "--tile-font": `${grid.fontSize}em`,
    });
    const drawOptions = (): unknown =>
      repeat(
        drawn,
        (block) => block,
        inThisLanguage((block: number) => option(listed, selection, block)),
      );
    const options = guard([listed.blocks, selection.block, first, drawn.length], inThisLanguage(drawOptions));
    return html`<div class="blocks" role="listbox" aria-label=${t("blocks.label")} tabindex="0" ${ref(watch)}
      aria-activedescendant=${drawn.includes(selection.block) ? `block-${selection.block}` : nothing}
      @scroll=${onScroll}
      @keydown=${(event: KeyboardEvent) => onKey(event, selection, columns, rowsInView * columns)}>
      <div class="rows" style=${layout}>${options}</div>
    </div>`;
  };
});
