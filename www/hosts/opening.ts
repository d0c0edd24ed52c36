// Brings the first result to the screen as soon as can be.
import type { Screen } from "../store/screen";

/** Drawing an empty playground only holds up the full one, unless the answer is slower than this. */
const PATIENCE_MS = 150;
/** Long enough for the first screen to be painted. An animation frame would never come in a hidden frame. */
const FRAME_MS = 20;

/** `draw`, but at first held back until there is a result, and then for one frame without the tabs below it. */
export function firstScreenFirst(draw: (screen: Screen) => void): (screen: Screen) => void {
  let stage: "waiting" | "first screen" | "whole" = "waiting";
  let [latest, timer] = [null as Screen | null, 0];

  function drawWhole(): void {
    stage = "whole";
    if (latest) draw(latest);
  }

  return (screen) => {
    latest = screen;
    if (stage === "whole") draw(screen);
    else if (stage === "waiting" && screen.isBusy) timer ||= setTimeout(drawWhole, PATIENCE_MS);
    else if (stage === "waiting") {
      clearTimeout(timer);
      stage = "first screen";
      draw({ ...screen, tabs: null });
      setTimeout(drawWhole, FRAME_MS);
    }
  };
}
