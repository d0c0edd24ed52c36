// The ciphertext as a list of blocks. Only the rows in view are drawn.
import { html, nothing, type TemplateResult } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { styleMap } from "lit-html/directives/style-map.js";
import type { App } from "../../app";
import { VERDICTS } from "../../engine/types";
import { upTo } from "../../lists";
import { sizeOf } from "../../state/keys";
import { icon, type View } from "../../widgets/controls";
import { hue, tile } from "../../widgets/letters";
import { shortNumber } from "../../widgets/number";
import { figure } from "../../words";

const ROWS_DRAWN = 10;

const MARKS = {
  exact: ["right", "good", "decrypts"],
  approximate: ["near", "aside", "approximate"],
  "no-match": ["close", "bad", "no match"],
  "needs-digits": ["close", "bad", "needs digits"],
  undecided: ["close", "bad", "not found"],
} as const;

export function blockList(app: App): View {
  let list: HTMLElement | undefined;
  let [top, revealed] = [0, 0];

  const keep = (element?: Element): void => {
    list = element as HTMLElement | undefined;
  };
  const rowHeight = (element: Element): number =>
    element.querySelector("[role=option]")?.getBoundingClientRect().height || 1;
  const onScroll = app.does(() => {
    top = list ? Math.floor(list.scrollTop / rowHeight(list)) : 0;
  });

  function reveal(block: number): void {
    if (!list) return;
    const height = rowHeight(list);
    list.scrollTop = Math.max(
      Math.min(list.scrollTop, block * height),
      (block + 1) * height - list.clientHeight,
    );
    top = Math.floor(list.scrollTop / height);
  }

  function onKey(event: KeyboardEvent): void {
    const steps = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -4,
      PageDown: 4,
      Home: -app.blockCount,
      End: app.blockCount,
    };
    if (!(event.key in steps)) return;
    event.preventDefault();
    app.select(Math.max(0, Math.min(app.blockCount - 1, app.block + Reflect.get(steps, event.key))));
  }

  function row(block: number, size: number): TemplateResult {
    const decrypted = app.result?.blocks && !app.result.decrypted ? null : app.decrypted;
    const isLive = app.state.ciphertext === null && sizeOf(app.state.key) === size;
    const codes = isLive ? app.result?.messageCodes : decrypted?.codes;
    const verdict = VERDICTS[decrypted?.verdicts[block] ?? -1];
    const [shape, tone, words] = verdict ? MARKS[verdict] : [];
    return html`<div role="option" id="block-${block}" class=${hue(block)} aria-selected=${block === app.block}
      aria-posinset=${block + 1} aria-setsize=${app.blockCount} @click=${() => app.select(block)}>
      <span class="index">${figure(block + 1)}</span>
      <span class="block">${upTo(size).map((i) => tile(app, codes?.[block * size + i] ?? 0))}</span>
      <span class="numbers">${app
        .line(block)
        .split(" ")
        .map((number) => shortNumber(number))}</span>
      <span class="verdict ${tone}">${
        shape
          ? html`${icon(shape)}<span class=${verdict === "exact" ? "unseen" : ""}>${words}</span>`
          : nothing
      }</span>
    </div>`;
  }

  return () => {
    const { blockCount, block } = app;
    if (blockCount === 0) {
      return html`<p class="blocks empty aside">${app.result ? "Type a message, or paste a ciphertext below." : ""}</p>`;
    }
    if (block !== revealed) reveal(block);
    revealed = block;
    const first = Math.max(0, Math.min(top - 2, blockCount - ROWS_DRAWN));
    const drawn = upTo(Math.min(ROWS_DRAWN, blockCount)).map((i) => first + i);
    const sizes = { height: `calc(${blockCount} * var(--row))`, paddingTop: `calc(${first} * var(--row))` };
    return html`<div class="blocks" role="listbox" aria-label="Blocks" tabindex="0" ${ref(keep)}
      aria-activedescendant=${drawn.includes(block) ? `block-${block}` : nothing} @scroll=${onScroll} @keydown=${onKey}>
      <div style=${styleMap(sizes)}>${drawn.map((at) => row(at, app.blocks?.size ?? 0))}</div>
    </div>`;
  };
}
