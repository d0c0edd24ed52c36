// Animation and scrolling, which respect a reader's preference for reduced motion.
import { guard } from "lit-html/directives/guard.js";
import { component } from "./component";

/** The stylesheet leaves this much above whatever is scrolled to. */
const SCROLL_MARGIN_PX = 8;

/**
 * Scrolls `start` to the top. If a panel within or after it marks something as `data-keep-in-view`, and that
 * would not fit on the screen, the first later `data-scroll-stop` from which it does fit goes to the top.
 */
export function scrollToStart(start: Element, behavior: ScrollBehavior = "instant"): void {
  const app = start.closest(".app");
  const kept = app?.querySelector("[data-keep-in-view]")?.getBoundingClientRect();
  const stops = [start, ...(app?.querySelectorAll("[data-scroll-stop]") ?? [])];
  const screenHeight = start.ownerDocument.defaultView?.innerHeight ?? 0;
  const fits = (stop: Element): boolean =>
    !kept || kept.bottom - stop.getBoundingClientRect().top <= screenHeight - SCROLL_MARGIN_PX;
  (stops.find(fits) ?? stops.at(-1))?.scrollIntoView({ block: "start", behavior });
}

/** A handler that opens a tab from elsewhere on the page, and brings the tabs into view. */
export const revealing =
  (open: () => void) =>
  (event: Event): void => {
    const tabs = (event.currentTarget as Element).closest(".app")?.querySelector(".tabs");
    open();
    requestAnimationFrame(() => {
      tabs?.querySelector<HTMLElement>("[aria-selected=true]")?.focus({ preventScroll: true });
      if (tabs) scrollToStart(tabs, prefersReducedMotion() ? "instant" : "smooth");
    });
  };

export const prefersReducedMotion = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/**
 * Calls `show` at each frame with the progress from 0 to 1, for `duration` ms or until it returns false.
 * With reduced motion the progress jumps, in `steps` equal steps. Returns a function that stops it.
 */
export function play(duration: number, steps: number, show: (progress: number) => boolean): () => void {
  const start = performance.now();
  const tick = (): void => {
    const progress = Math.min(1, (performance.now() - start) / duration);
    const shouldContinue = show(prefersReducedMotion() ? Math.floor(progress * steps) / steps : progress);
    if (shouldContinue && progress < 1) frame = requestAnimationFrame(tick);
  };
  let frame = requestAnimationFrame(tick);
  return () => cancelAnimationFrame(frame);
}

/** Longer than the gap between two moves of a drag. */
const REST_MS = 150;

/**
 * Debounces a view that is too large to draw at each frame of a drag.
 * While `data` keeps changing, what was last drawn stays.
 */
export const atRest = component<{ data: unknown; draw(): unknown }>((redraw) => {
  let drawn: unknown = null;
  let latest: unknown = null;
  let timer = 0;
  const onRest = (): void => {
    timer = 0;
    redraw();
  };
  return ({ data, draw }) => {
    if (!timer) drawn = data;
    if (data !== latest) {
      latest = data;
      clearTimeout(timer);
      timer = setTimeout(onRest, REST_MS);
    }
    return guard([drawn], draw);
  };
});
