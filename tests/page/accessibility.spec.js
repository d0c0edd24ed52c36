import axe from "axe-core";
import { expect, test, WCAG } from "./playground.js";
import { CATALOGUES, tour } from "./tour.js";

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 375],
  ["dark", 375],
]) {
  test.describe(`${colorScheme}, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 720 } });

    test("no view breaks WCAG 2.2 AA or scrolls sideways", async ({ page, app }) => {
      await app.settled();
      await page.evaluate(axe.source);
      await tour(page, CATALOGUES.en, async (name) => {
        const { violations } = await page.evaluate(
          (runOnly) => window.axe.run({ runOnly, iframes: false }),
          WCAG,
        );
        const faults = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
        expect.soft(faults, name).toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
          .toBeLessThanOrEqual(width);
      });
    });
  });
}
