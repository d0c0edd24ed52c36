// Movement on the screen, which gives way to a reader who has asked for less of it.
import { guard } from "lit-html/directives/guard.js";
import { component } from "./component";

/** A handler that opens a tab from elsewhere on the page, and brings the tabs into view. */
export const revealing =
  (open: () => void) =>
  (event: Event): void => {
    const tabs = (event.currentTarget as Element).closest(".app")?.querySelector(".tabs");
    open();
    requestAnimationFrame(() => {
      tabs?.querySelector<HTMLElement>("[aria-selected=true]")?.focus({ preventScroll: true });
      tabs?.scrollIntoView({ block: "start", behavior: prefersStillness() ? "instant" : "smooth" });
    });
  };

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/**
 * Shows shares from 0 to 1 over `duration` ms, for as long as `show` returns true. For a reader who prefers
 * stillness, only `stops` + 1 of them. Returns a function that stops it.
 */
export function play(duration: number, stops: number, show: (share: number) => boolean): () => void {
  const start = performance.now();
  const tick = (): void => {
    const share = Math.min(1, (performance.now() - start) / duration);
    const goesOn = show(prefersStillness() ? Math.floor(share * stops) / stops : share);
    if (goesOn && share < 1) frame = requestAnimationFrame(tick);
  };
  let frame = requestAnimationFrame(tick);
  return () => cancelAnimationFrame(frame);
}

/** Longer than the gap between two moves of a drag. */
const REST_MS = 150;

/** For a view too large to draw at each frame of a drag: while `data` keeps changing, what was last drawn stays. */
export const atRest = component<{ data: unknown; draw(): unknown }>((redraw) => {
  let [drawn, latest, timer] = [null as unknown, null as unknown, 0];
  const rest = (): void => {
    timer = 0;
    redraw();
  };
  return ({ data, draw }) => {
    if (!timer) drawn = data;
    if (data !== latest) {
      clearTimeout(timer);
      [latest, timer] = [data, setTimeout(rest, REST_MS)];
    }
    return guard([drawn], draw);
  };
});
