// The permutation as wires from a block's numbers down to the order in which they are sent. The tiles at the
// wires' ends can be dragged, tapped and then placed, or moved from the keyboard.
import { guard } from "lit-html/directives/guard.js";
import { clamp, upTo } from "../../lists";
import { t } from "../../messages";
import type { PermutationTiles } from "../../store/panels/permutation";
import { component } from "../widgets/component";
import { html, nothing, type TemplateResult } from "../widgets/html";

/** `list[place]` is the number, counted from 1, that is sent in that place. */
export function permutationWires(list: number[]): unknown {
  const wires = list.map((number, place) => {
    const from = number - 0.5;
    const to = place + 0.5;
    return `M${from} 0C${from} .5 ${to} .5 ${to} 1`;
  });
  const sources = upTo(list.length).map((i) => html`<span>${i + 1}</span>`);
  const draw = (): TemplateResult =>
    html`<div class="sources" aria-hidden="true">${sources}</div>
      <svg class="wires" viewBox="0 0 ${list.length} 1" preserveAspectRatio="none" aria-hidden="true"
        ><path d=${wires.join("")} /></svg>`;
  return guard([list.join()], draw);
}

function placeUnder(event: PointerEvent, count: number): number {
  const { left, width } = (event.currentTarget as Element).getBoundingClientRect();
  return clamp(Math.floor((count * (event.clientX - left)) / width), 0, count - 1);
}

/** `id` is unique in the playground. */
export const permutationTiles = component<PermutationTiles & { id: string }>((redraw) => {
  /** The place of the tile that the keyboard or the pointer is on. */
  let active = 0;
  /** Whether that tile has been picked up, and will go wherever is chosen next. */
  let isHeld = false;
  let drag: { hasMoved: boolean; wasHeld: boolean } | null = null;

  return ({ id, list, move }) => {
    active = clamp(active, 0, list.length - 1);

    function goTo(place: number): void {
      if (isHeld && place !== active) move?.(active, place);
      active = place;
      redraw();
    }

    function onPointerDown(event: PointerEvent): void {
      if (!move || event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      drag = { hasMoved: false, wasHeld: isHeld };
      goTo(placeUnder(event, list.length));
      isHeld = true;
      redraw();
    }

    function onPointerMove(event: PointerEvent): void {
      if (!drag) return;
      const place = placeUnder(event, list.length);
      if (place === active) return;
      drag.hasMoved = true;
      goTo(place);
    }

    /** Only a first tap leaves its tile held. */
    function onPointerUp(): void {
      if (drag) isHeld = !drag.hasMoved && !drag.wasHeld;
      drag = null;
      redraw();
    }

    function putDown(): void {
      isHeld = false;
      drag = null;
      redraw();
    }

    function onKey(event: KeyboardEvent): void {
      const places: Partial<Record<string, number>> = {
        ArrowLeft: active - 1,
        ArrowRight: active + 1,
        Home: 0,
        End: list.length - 1,
      };
      const place = places[event.key];
      if (place !== undefined) goTo(clamp(place, 0, list.length - 1));
      else if (event.key === " " || event.key === "Enter") isHeld = !isHeld && move !== null;
      else if (event.key === "Escape" && isHeld) isHeld = false;
      else return;
      event.preventDefault();
      redraw();
    }

    const tile = (number: number, place: number): TemplateResult =>
      html`<span role="option" id="${id}-${number}" class=${place === active ? "active" : ""}
        aria-label=${t("permutation.tile", { number, place: place + 1 })}
        aria-selected=${isHeld && place === active}>${number}</span>`;

    return html`<div class="shuffle">${permutationWires(list)}
      <div class="tiles" role="listbox" aria-orientation="horizontal" tabindex="0"
        aria-label=${t("permutation.tiles")} aria-readonly=${!move}
        aria-activedescendant="${id}-${list[active]}"
        title=${move ? t("permutation.how") : nothing}
        @pointerdown=${onPointerDown} @pointermove=${onPointerMove} @pointerup=${onPointerUp}
        @pointercancel=${putDown} @focusout=${putDown} @keydown=${onKey}>${list.map(tile)}</div>
    </div>`;
  };
});
