// The permutation as tiles to drag, to move by arrow keys, or to tap and place.
import { math } from "../../math/formula";
import { t } from "../../messages";
import type { Builders } from "../../store/panels/workshop";
import { component } from "../widgets/component";
import { unseen } from "../widgets/controls";
import { html, nothing, type TemplateResult } from "../widgets/html";
import { inline } from "../widgets/mathml";
import { say } from "../widgets/say";

const tileUnder = (tiles: Element, { clientX, clientY }: PointerEvent): number =>
  [...tiles.children].findIndex((tile) => {
    const { left, right, top, bottom } = tile.getBoundingClientRect();
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
  });

export const permutationView = component<Builders["permutation"]>((redraw) => {
  let picked: number | null = null;
  let drag: { at: number; hasMoved: boolean } | null = null;

  return ({ list, hasMistake, move }) => {
    function moveTile(tiles: Element, from: number, to: number): boolean {
      if (from === to || to < 0 || to >= list.length || from >= list.length) return false;
      move(from, to);
      (tiles.children[to] as HTMLElement).focus();
      return true;
    }

    function onPointerMove(event: PointerEvent): void {
      const tiles = event.currentTarget as Element;
      const over = tileUnder(tiles, event);
      if (drag && event.buttons && moveTile(tiles, drag.at, over))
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
          if (picked !== null) moveTile(tilesOf(event), picked, at);
          picked = picked === null ? at : null;
        }
        drag = null;
        redraw();
      };
      const onKey = (event: KeyboardEvent): void => {
        const step = event.key === "ArrowLeft" ? -1 : event.key === "ArrowRight" ? 1 : 0;
        if (!step) return;
        event.preventDefault();
        moveTile(tilesOf(event), at, at + step);
      };
      return html`<button type="button" aria-pressed=${picked === at} @pointerdown=${onDown} @click=${onClick}
        @keydown=${onKey}>${inline(math`Y_${value}`)}${unseen(t("permutation.place", { place: at + 1 }))}</button>`;
    }

    return html`<section><h3>${t("permutation.title")}</h3>
      <p>${say("permutation.about")}</p>
      <div class="tiles" role="group" aria-label=${t("permutation.tiles")} @pointermove=${onPointerMove}>${list.map(tile)}</div>
      ${hasMistake ? html`<p class="aside">${t("permutation.mistake")}</p>` : nothing}
    </section>`;
  };
});
