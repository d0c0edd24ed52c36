// Movement on the screen, which gives way to a reader who has asked for less of it.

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
