import { MOVES, offsetTo } from "../page/lesson-moves.js";
import { expect, ON_DISK } from "../page/playground.js";
import { button } from "./driver/index.js";
import { test } from "./fixtures.js";

test("the lesson is finished by dragging and typing, and presented", async ({ engine }) => {
  const text = (selector) => expect.poll(() => engine.evaluateOn(selector, (element) => element.textContent));
  await engine.goto(ON_DISK);
  for (const [i, { word, drags = [], slides }] of MOVES.entries()) {
    await text(".lesson").toContain(`Step ${i + 1} of 8`);
    if (word) await engine.type(".word", word);
    for (const place of drags)
      await engine.drag(".handle", await engine.evaluateOn(".handle", offsetTo, place));
    if (slides) await engine.drag(".lesson [type=range]", { x: 160, y: 0 });
    await text(".outcome").toContain("Done.");
    if (i < 7) await engine.click(button("Next"));
  }
  await engine.click(button("Present"));
  await text("dialog").toContain("Step 8 of 8");
  await engine.press("PageUp");
  await text("dialog").toContain("Step 7 of 8");
});
