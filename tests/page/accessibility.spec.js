import axe from "axe-core";
import { expect, test, WCAG } from "./playground.js";

/** Each reaches a view from the one before, and ends with some text that shows it has arrived. */
const VIEWS = [
  [
    "the working",
    (app) => app.tab("Working").then(() => app.panel.locator(".touchable").nth(42).click()),
    "How big the numbers get",
  ],
  ["the workshop", (app) => app.tab("Key workshop"), "Determinant"],
  ["the failures", (app) => app.tab("Where the paper fails"), "3 of 48"],
  ["the attack lab", (app) => app.tab("Attack lab"), "Recovered text"],
  ["the blocks settling", (app) => app.press("Break it"), "blocks near an axis"],
  ["one block", (app) => app.press("One block"), "each square is a pair"],
  ["the paper's attack", (app) => app.press("Sums and differences"), "This block holds"],
  ["the length leak", (app) => app.press("Length leak"), "within 1"],
  ["weak blocks", (app) => app.press("Weak blocks"), "are weak"],
  ["chosen plaintext", (app) => app.press("Chosen plaintext"), "gave the key"],
  ["known plaintext", (app) => app.press("Known plaintext").then(() => app.press("Break it")), "Broken."],
  [
    "an exercise",
    (app) => app.tab("Exercises").then(() => app.press("Show the solution")),
    "two swaps cancel",
  ],
  ["worksheets", (app) => app.press("Worksheets for a class…"), "24 variants"],
  ["the notes", (app) => app.press("Close").then(() => app.tab("Notes")), "The method"],
  ["sharing", (app) => app.press("Share"), "Copy link"],
  ["for teachers", (app) => app.press("Close").then(() => app.press("For teachers")), "Take it to"],
  ["receiving", (app) => app.press("Close").then(() => app.press("Receive a message …")), "Decrypt it"],
  ["importing", (app) => app.press("Close").then(() => app.press("Paste or open…")), "Use it"],
  [
    "a wrong key",
    (app, page) => app.press("Close").then(() => page.getByRole("switch").click()),
    "blocks fail",
  ],
  ["a mistake", (app) => app.cell("Public", 1, 1).fill("2"), "Not orthogonal"],
];

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 375],
  ["dark", 375],
]) {
  test.describe(`${colorScheme}, ${width} wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 720 } });

    test("no view breaks WCAG 2.2 AA or scrolls sideways", async ({ page, app }) => {
      await page.evaluate(axe.source);
      for (const [name, reach, arrived] of VIEWS) {
        await reach(app, page);
        await expect(page.locator(".app")).toContainText(arrived);
        const { violations } = await page.evaluate(
          (runOnly) => window.axe.run({ runOnly, iframes: false }),
          WCAG,
        );
        const faults = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
        expect.soft(faults, name).toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
          .toBeLessThanOrEqual(width);
      }
    });
  });
}
