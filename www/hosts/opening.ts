// Brings the first result to the screen as early as possible.
import type { Screen } from "../store/screen";

type Draw = (screen: Screen) => void;

/**
 * Drawing an empty playground only delays the full one, so it is done only if the result takes this long.
 * A slow machine needs about 300 ms to start the wasm and work out the opening example.
 */
const MAX_WAIT_MS = 500;
/** Long enough for the first screen to be painted. An animation frame would never come in a hidden frame. */
const PAINT_MS = 20;

/** Wraps `draw` so that it waits for the first result, paints that without the tabs, and then adds them. */
export function firstScreenFirst(draw: Draw): Draw {
  let stage: "waiting" | "painting" | "open" = "waiting";
  let latest: Screen;
  let waitTimer: number | undefined;

  function open(): void {
    stage = "open";
    draw(latest);
  }

  function paintFirstScreen(): void {
    stage = "painting";
    clearTimeout(waitTimer);
    draw({ ...latest, tabs: null });
    setTimeout(open, PAINT_MS);
  }

  return (screen) => {
    latest = screen;
    if (stage === "open") draw(screen);
    if (stage !== "waiting") return;
    if (screen.isBusy) waitTimer ??= setTimeout(open, MAX_WAIT_MS);
    else paintFirstScreen();
  };
}
