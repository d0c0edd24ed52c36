// The ciphertext as a list of blocks. Only the rows in view are drawn, and numbers wrap rather than be cut.
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { styleMap } from "lit-html/directives/style-map.js";
import { lineOf } from "../../engine/blocks";
import { clamp, upTo } from "../../lists";
import { language, t } from "../../messages";
import type { Verdict } from "../../protocol";
import { lettersOf } from "../../store/letters";
import type { CiphertextPanel } from "../../store/panels/ciphertext";
import type { Selection } from "../../store/round-trip";
import { component } from "../widgets/component";
import { icon } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { hue, tiles } from "../widgets/letters";
import { shortNumber } from "../widgets/number";

/** Larger blocks have taller rows, which are dearer to lay out. */
const LARGEST_LOW_BLOCK = 8;
/** Enough to fill the list, with some to spare for scrolling. */
const rowsFor = (size: number): { above: number; all: number } =>
  size > LARGEST_LOW_BLOCK ? { above: 1, all: 6 } : { above: 2, all: 10 };
/** A row counts as in view with no more than this of it hidden. */
const HIDDEN_SHARE = 0.2;
/** In ems: the longest short number, such as −3.2384×10¹¹¹; a letter's tile; and the rest of a row. */
const WIDTHS = { number: 6.5, tile: 1, rest: 6, words: 5.5 };
/** Numbers that have lines of their own are set this much smaller. */
const STACKED_SCALE = 0.875;

type Listed = NonNullable<CiphertextPanel["list"]["listed"]>;

/** How many numbers share a line, so that the lines are even, and whether they go beneath the letters. */
function layoutOf(size: number, ems: number, hasWords: boolean): { columns: number; isStacked: boolean } {
  const isStacked = size * (WIDTHS.number + WIDTHS.tile) + WIDTHS.rest + (hasWords ? WIDTHS.words : 0) > ems;
  const fitting = Math.max(1, Math.floor((ems - 1) / (WIDTHS.number * STACKED_SCALE)));
  return { isStacked, columns: isStacked ? Math.ceil(size / Math.ceil(size / fitting)) : size };
}

function mark(verdict: Verdict | undefined): unknown {
  if (!verdict) return html`<span class="verdict"></span>`;
  const [shape, tone] =
    verdict === "exact"
      ? (["right", "good"] as const)
      : verdict === "approximate"
        ? (["near", "aside"] as const)
        : (["close", "bad"] as const);
  return html`<span class="verdict ${tone}">${icon(shape)}<span class=${verdict === "exact" ? "unseen" : ""}
    >${t(`verdict.${verdict}`)}</span></span>`;
}

function row({ blocks, codes, verdicts }: Listed, selection: Selection, block: number): TemplateResult {
  const [line, letters] = [lineOf(blocks, block), lettersOf(codes, block * blocks.size, blocks.size)];
  // A keystroke leaves most rows as they were.
  return html`<div role="option" id="block-${block}" class=${hue(block)} aria-selected=${block === selection.block}
    aria-posinset=${block + 1} aria-setsize=${selection.count} @click=${() => selection.select(block)}>
    <span class="index">${language().number(block + 1)}</span>
    <span class="block">${guard([JSON.stringify(letters)], () => tiles(letters))}</span>
    <span class="numbers">${guard([line], () => line.split(" ").map((number) => shortNumber(number)))}</span>
    ${mark(verdicts?.[block])}
  </div>`;
}

function onKey(event: KeyboardEvent, { block, count, select }: Selection): void {
  const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -4, PageDown: 4, Home: -count, End: count };
  if (!(event.key in steps)) return;
  event.preventDefault();
  select(clamp(block + Reflect.get(steps, event.key), 0, count - 1));
}

export const blockList = component<CiphertextPanel>((redraw) => {
  let list: HTMLElement | undefined;
  // Until they are measured, those of a laptop's screen.
  let seen = { ems: 50, height: 130, rowHeight: 32 };
  let [scrolled, revealed] = [0, 0];

  const observer = new ResizeObserver(() => {
    const first = list?.querySelector("[role=option]");
    if (!list || !first || list.clientWidth === 0) return;
    const ems = list.clientWidth / Number.parseFloat(getComputedStyle(list).fontSize);
    seen = { ems, height: list.clientHeight, rowHeight: first.getBoundingClientRect().height };
    // A change of size within the observer's own turn would be reported as an error.
    requestAnimationFrame(redraw);
  });
  const watch = (rows?: Element): void => {
    observer.disconnect();
    list = rows?.closest<HTMLElement>(".blocks") ?? undefined;
    for (const element of [rows, list]) if (element) observer.observe(element);
  };
  const onScroll = (): void => {
    scrolled = list?.scrollTop ?? 0;
    redraw();
  };

  function reveal(block: number): void {
    if (!list) return;
    const top = block * seen.rowHeight;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + seen.rowHeight - seen.height));
    scrolled = list.scrollTop;
  }

  return ({ list: { listed, selection }, isWaiting, hasMistake }) => {
    const { count, block } = selection;
    if (!listed || count === 0) {
      scrolled = 0;
      return html`<p class="blocks empty aside">${isWaiting || hasMistake ? "" : t("blocks.empty")}</p>`;
    }
    if (block !== revealed) reveal(block);
    revealed = block;
    const rows = rowsFor(listed.blocks.size);
    const first = clamp(Math.floor(scrolled / seen.rowHeight) - rows.above, 0, count - rows.all);
    const drawn = upTo(Math.min(rows.all, count)).map((i) => first + i);
    const hasWords = drawn.some((at) => (listed.verdicts?.[at] ?? "exact") !== "exact");
    const { columns, isStacked } = layoutOf(listed.blocks.size, seen.ems, hasWords);
    const below = count - Math.floor((scrolled + seen.height) / seen.rowHeight + HIDDEN_SHARE);
    const room = {
      paddingTop: `${first * seen.rowHeight}px`,
      paddingBottom: `${(count - first - drawn.length) * seen.rowHeight}px`,
      "--columns": columns,
    };
    return html`<div class="blocks-frame">
      <div class="blocks ${isStacked ? "stacked" : ""} ${hasWords ? "worded" : ""}" role="listbox" aria-label=${t("blocks.label")} tabindex="0"
        aria-activedescendant=${drawn.includes(block) ? `block-${block}` : nothing} @scroll=${onScroll}
        @keydown=${(event: KeyboardEvent) => onKey(event, selection)}>
        <div class="rows" style=${styleMap(room)} ${ref(watch)}>${drawn.map((at) => row(listed, selection, at))}</div>
      </div>
      <p class="more aside" aria-hidden="true">${below > 0 ? t("blocks.below", { count: below }) : nothing}</p>
    </div>`;
  };
});
