import axe from "axe-core";
import { BEATS, offsetTo, thumbOffsets } from "./lesson-moves.js";
import { expect, ON_DISK, playground, test, WCAG } from "./playground.js";

const outcome = (page) => page.locator(".outcome").getByRole("status");

async function byMouse(page, from, by) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + by.x, from.y + by.y, { steps: 4 });
  await page.mouse.up();
}

async function byFinger(page, from, by) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", from);
  for (const share of [0.25, 0.5, 0.75, 1])
    await touch("touchMove", { x: from.x + share * by.x, y: from.y + share * by.y });
  await touch("touchEnd");
}

async function dragHandle(page, place, drag) {
  const handle = page.locator(".handle");
  // Off its centre, since a handle must not jump to the pointer.
  const { x, y, width, height } = await handle.boundingBox();
  await drag(page, { x: x + width / 2 + 9, y: y + height / 2 - 6 }, await handle.evaluate(offsetTo, place));
}

async function dragThumb(page, share, drag) {
  const slider = page.locator(".lesson [type=range]");
  const { x, y, width, height } = await slider.boundingBox();
  const { from, to } = await slider.evaluate(thumbOffsets, share);
  await drag(page, { x: x + width / 2 + from, y: y + height / 2 }, { x: to - from, y: 0 });
}

const figureButton = (page, name) => page.locator(".figure-of-step").getByRole("button", { name });

/** Nothing here scrolls: whatever a beat asks for must be in view when it opens. */
async function finish(page, { drags = [], slides = [], answer, buttons = [] }, drag) {
  const place = async () => (await page.locator(".to-handle").boundingBox()).y;
  const before = await place();
  for (const target of drags) await dragHandle(page, target, drag);
  for (const share of slides) await dragThumb(page, share, drag);
  if (answer) await page.getByLabel("The two letters").pressSequentially(answer);
  for (const name of buttons) await figureButton(page, name).click();
  await expect(outcome(page)).toContainText("Done.");
  expect(await place(), "the figure stays put").toEqual(before);
}

async function expectTaskAndHandleInView(page, name) {
  for (const part of [".task", ".to-handle"]) {
    await expect(page.locator(`[data-beat=${name}] ${part}`), name).toBeInViewport({ ratio: 0.99 });
  }
}

const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true };

const READERS = [
  ["with a mouse", byMouse, {}],
  ["by touch on a phone, in the dark", byFinger, { ...PHONE, colorScheme: "dark" }],
  ["in forced colours", byMouse, { forcedColors: "active", viewport: { width: 900, height: 720 } }],
];

for (const [how, drag, options] of READERS) {
  test.describe(how, () => {
    // A smooth scroll would still be moving the figure when the first drag begins.
    test.use({ ...options, reducedMotion: "reduce" });

    test("every step is finished, breaks no rule of WCAG, and leaves the reader's own work alone", async ({
      page,
      app,
    }) => {
      await page.evaluate(axe.source);
      await app.press("See how, then break it: a twenty-minute lesson");
      await expect(page.locator(".telling h3")).toBeInViewport();
      for (const beat of BEATS) {
        await expect(app.panel).toContainText(`Step ${beat.step} of 8`);
        await expectTaskAndHandleInView(page, beat.name);
        await expect(outcome(page)).toBeEmpty();
        await finish(page, beat, drag);
        // In forced colours axe measures the page's own colours, which are not the ones drawn.
        const rules = { "color-contrast": { enabled: !options.forcedColors } };
        const { violations } = await page.evaluate((settings) => window.axe.run("#depth", settings), {
          runOnly: WCAG,
          rules,
        });
        expect
          .soft(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`)))
          .toEqual([]);
        expect.soft(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
        if (beat.name === "eye") await expect(page.locator(".secret")).toHaveText("YOU␣HAVE␣MY␣KEY∅");
        await app.press(beat === BEATS.at(-1) ? "On to the Attack lab" : "Next");
      }
      await expect(app.button("Break it")).toBeVisible();
      await expect(app.button("Undo")).toHaveAttribute("aria-disabled", "true");
    });
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);

  for (const lang of ["en", "de"]) {
    test(`a link, a step's number and Next each bring the task and its handle into view, in ${lang}`, async ({
      page,
    }) => {
      await page.goto(`${ON_DISK}#step=7&lang=${lang}`);
      await expectTaskAndHandleInView(page, "eye");
      for (const [i, { name, step }] of BEATS.entries()) {
        const isFirstOfStep = step !== BEATS[i - 1]?.step;
        await page.locator(isFirstOfStep ? `.stops li:nth-child(${step}) button` : "#lesson-next").tap();
        await expectTaskAndHandleInView(page, name);
      }
    });
  }
});

/** A key may be followed by a count, as in "ArrowUp*3". */
async function pressKeys(page, keys) {
  for (const [key, times = 1] of keys.map((each) => each.split("*"))) {
    for (let n = 0; n < Number(times); n++) await page.keyboard.press(key);
  }
}

test("every step is finished by keyboard", async ({ page, app }) => {
  for (const { name, keys, answer, buttons = [] } of BEATS) {
    if (keys) {
      await page.locator(`[data-beat=${name}]`).getByRole("slider").focus();
      await pressKeys(page, keys);
    }
    if (answer) await page.getByLabel("The two letters").fill(answer);
    for (const button of buttons) await figureButton(page, button).press("Enter");
    await expect(outcome(page), name).toContainText("Done.");
    if (name !== "find") await app.button("Next").press("Enter");
  }
  await page.reload();
  await expect(app.panel.getByRole("button", { name: /^Step .*\(done\)$/ })).toHaveCount(8);
});

test("a quantity that is touched in the sentence lights up in the formula and the figure", async ({
  page,
}) => {
  await page.goto(`${ON_DISK}#step=2`);
  await page.locator(".detail").getByText("first column").hover();
  for (const place of [".plot g", ".readout mrow"])
    await expect(page.locator(`${place}[data-lit]`).first()).toHaveAttribute("data-quantity", "first");
});

test("the first screen follows the selected block, and leads to the lesson", async ({ page, app }) => {
  await app.tab("Notes");
  await app.blocks.press("End");
  await expect(app.pipeline.locator(".letters .entries")).toHaveText("A1P16H8Y25");
  await expect(app.pipeline.locator(".rotated .number")).toHaveText(["−12", "−10.6", "−23.3", "−12"]);
  await app.press("See how, then break it: a twenty-minute lesson");
  await expect(page.getByRole("tab", { name: "Lesson" })).toBeFocused();
  await expect(app.panel.getByRole("heading", { name: "Letters are a point" })).toBeInViewport();
});

test("a presentation moves with a clicker's keys, fits the screen in large type, and ends with Escape", async ({
  page,
  serve,
}) => {
  const host = `<!doctype html><body style="margin: 0"><iframe sandbox="allow-scripts" src="${await serve()}/playground.html"
    style="display: block; width: 100%; height: 100vh; border: 0"></iframe>`;
  await page.goto(await serve({ files: { "/index.html": host } }));
  const frame = page.frameLocator("iframe");
  const app = playground(frame);
  const working = Array.from({ length: 11 }, (_, i) => `Step ${i + 1} of 11`);
  for (const [tab, slides] of [
    ["Lesson", BEATS.map(({ step }) => `Step ${step} of 8`)],
    ["Working", working],
  ]) {
    await app.tab(tab);
    await app.press("Present");
    await expect(app.dialog).toContainText(slides[0]);
    for (let step = 2; step <= slides.length; step++) {
      await page.keyboard.press(["ArrowRight", "PageDown", "Space"][step % 3]);
      await expect(app.dialog).toContainText(slides[step - 1]);
      const fit = () =>
        frame
          .locator(".slide")
          .evaluate((slide) => [
            slide.scrollHeight <= slide.clientHeight + 1,
            Number.parseFloat(getComputedStyle(slide).fontSize) >= 18,
          ]);
      await expect.poll(fit, { message: `${tab} ${step}` }).toEqual([true, true]);
    }
    for (const key of ["PageUp", "ArrowLeft"]) await page.keyboard.press(key);
    await expect(app.dialog).toContainText(slides.at(-3));
    await page.keyboard.press("Escape");
    await expect(app.dialog).toHaveCount(0);
  }
});
