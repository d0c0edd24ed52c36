import { BEATS, offsetTo, thumbOffsets } from "../page/lesson-moves.js";
import { expect, ON_DISK } from "../page/playground.js";
import { button } from "./driver/index.js";
import { test } from "./fixtures.js";

const SLIDER = ".lesson [type=range]";

/** Runs in the page. Marks the button whose text matches, since its name holds a formula. */
function markButton(figure, pattern) {
  for (const each of figure.querySelectorAll("button")) {
    each.toggleAttribute("data-wanted", new RegExp(pattern).test(each.textContent.trim()));
  }
}

async function finish(engine, { drags = [], slides = [], answer, buttons = [] }) {
  for (const place of drags) {
    await engine.drag(".handle", await engine.evaluateOn(".handle", offsetTo, place));
  }
  for (const share of slides) {
    // The driver presses the slider's middle, and the thumb jumps there.
    const { to } = await engine.evaluateOn(SLIDER, thumbOffsets, share);
    await engine.drag(SLIDER, { x: to, y: 0 });
  }
  if (answer) await engine.type(".lesson input", answer);
  for (const name of buttons) {
    await engine.evaluateOn(".figure-of-step", markButton, name.source);
    await engine.click("[data-wanted]");
  }
}

test("the lesson is finished by dragging and typing, and presented", async ({ engine }) => {
  const text = (selector) => expect.poll(() => engine.evaluateOn(selector, (element) => element.textContent));
  await engine.goto(ON_DISK);
  for (const beat of BEATS) {
    await text(`[data-beat=${beat.name}] .readout`).not.toBe("");
    await finish(engine, beat);
    await text(".outcome").toContain("Done.");
    if (beat !== BEATS.at(-1)) await engine.click(button("Next"));
  }
  await engine.click(button("Present"));
  await text("dialog").toContain("Step 8 of 8, part 4 of 4");
  await engine.press("PageUp");
  await text("dialog").toContain("Step 8 of 8, part 3 of 4");
});
