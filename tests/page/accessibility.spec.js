import axe from "axe-core";
import { expect, test, WCAG } from "./playground.js";
import { CATALOGUES, tour } from "./tour.js";

/** Runs in the page. The first screen is the larger part of it, and is checked whenever it differs. */
function checkWhatChanged(runOnly) {
  const firstScreen = document.querySelector(".first-screen");
  const isCovered = document.querySelector("dialog[open]") !== null;
  const state = `${firstScreen.innerHTML} ${firstScreen.querySelector(":popover-open")?.id}`;
  const exclude = state === window.lastChecked ? [firstScreen] : [];
  if (!isCovered) window.lastChecked = state;
  return window.axe.run({ exclude }, { runOnly, iframes: false, resultTypes: ["violations"] });
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 375],
  ["dark", 375],
]) {
  test.describe(`${colorScheme}, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 720 } });

    test("no view breaks WCAG 2.2 AA or scrolls sideways", async ({ page, app }) => {
      // It looks at some thirty views.
      test.slow();
      await app.settled();
      await page.evaluate(axe.source);
      await tour(page, CATALOGUES.en, async (name) => {
        const { violations } = await page.evaluate(checkWhatChanged, WCAG);
        const faults = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
        expect.soft(faults, name).toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
          .toBeLessThanOrEqual(width);
      });
    });
  });
}
