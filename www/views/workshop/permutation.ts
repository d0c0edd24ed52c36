// The permutation as tiles to drag, to move by arrow keys, or to tap and place.
import { html, nothing, type TemplateResult } from "lit-html";
import type { App } from "../../app";
import { math } from "../../math/formula";
import { inline } from "../../math/mathml";
import { unseen, type View } from "../../widgets/controls";

export function permutationView(app: App): View {
  let picked: number | null = null;
  let drag: { at: number; hasMoved: boolean } | null = null;

  /** The list just written is read from the state, since the core's answer may not be back. */
  function current(): number[] | undefined {
    const list = app.result?.key.permutation?.value;
    const typed = app.state.key.permutation.split(" ").map(Number);
    return list?.length === typed.length && list.every((value) => typed.includes(value)) ? typed : list;
  }

  function move(tiles: Element, from: number, to: number): boolean {
    const list = current() ?? [];
    if (from === to || to < 0 || to >= list.length) return false;
    const moved = list.toSpliced(from, 1).toSpliced(to, 0, list[from] ?? 0);
    app.setKey({ ...app.state.key, permutation: moved.join(" ") }, "permutation tiles");
    (tiles.children[to] as HTMLElement).focus();
    return true;
  }

  function onPointerMove(event: PointerEvent): void {
    const tiles = event.currentTarget as Element;
    const over = [...tiles.children].findIndex((tile) => {
      const { left, right, top, bottom } = tile.getBoundingClientRect();
      return (
        event.clientX >= left && event.clientX <= right && event.clientY >= top && event.clientY <= bottom
      );
    });
    if (drag && event.buttons && move(tiles, drag.at, over))
      [drag, picked] = [{ at: over, hasMoved: true }, null];
  }

  function tile(value: number, at: number): TemplateResult {
    const tilesOf = (event: Event): Element => (event.currentTarget as Element).parentNode as Element;
    const onDown = (event: PointerEvent): void => {
      drag = { at, hasMoved: false };
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
    };
    const onClick = (event: Event): void => {
      if (!drag?.hasMoved) {
        if (picked !== null) move(tilesOf(event), picked, at);
        picked = picked === null ? at : null;
      }
      drag = null;
    };
    const onKey = (event: KeyboardEvent): void => {
      const step = event.key === "ArrowLeft" ? -1 : event.key === "ArrowRight" ? 1 : 0;
      if (!step) return;
      event.preventDefault();
      move(tilesOf(event), at, at + step);
    };
    return html`<button type="button"  aria-pressed=${picked === at}
      @pointerdown=${onDown} @click=${app.does(onClick)} @keydown=${onKey}>${inline(math`y_${value}`)}${unseen(`in place ${at + 1}`)}</button>`;
  }

  return () => html`<section><h3>The permutation</h3>
    <p>This is the order of block 1. Drag a tile, tap it and then its new place, or use the arrow keys.</p>
    <div class="tiles" role="group" aria-label="Order of the entries" @pointermove=${onPointerMove}
      >${current()?.map(tile) ?? nothing}</div>
    ${app.result?.key.permutationError ? html`<p class="aside">Mend the permutation first.</p>` : nothing}
  </section>`;
}
