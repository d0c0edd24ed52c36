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

async function finish(page, { word, drags = [], slides }, drag) {
  const [handle, slider] = [page.locator(".handle"), page.locator(".lesson [type=range]")];
  if (word) await page.getByLabel("Your word").pressSequentially(word);
  await page.locator(".figure-of-step").evaluate((figure) => figure.scrollIntoView({ block: "center" }));
  const plot = await page.locator(".plot").first().boundingBox();
  for (const place of drags) {
    // Off its centre, since a handle must not jump to the pointer.
    const { x, y, width, height } = await handle.boundingBox();
    await drag(page, { x: x + width / 2 + 9, y: y + height / 2 - 6 }, await handle.evaluate(offsetTo, place));
  }
  if (slides) {
    const { x, y, width, height } = await slider.boundingBox();
    await drag(page, { x: x + 8, y: y + height / 2 }, { x: width, y: 0 });
  }
  await expect(outcome(page)).toContainText("Done.");
  expect(await page.locator(".plot").first().boundingBox(), "the figure stays put").toEqual(plot);
}

const READERS = [
  ["with a mouse", byMouse, {}],
  [
    "by touch on a phone, in the dark",
    byFinger,
    { viewport: { width: 375, height: 667 }, hasTouch: true, colorScheme: "dark" },
  ],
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
      for (const [i, moves] of MOVES.entries()) {
        await expect(app.panel).toContainText(`Step ${i + 1} of 8`);
        await expect(outcome(page)).toBeEmpty();
        await finish(page, moves, drag);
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
        if (i === 6) await expect(page.locator(".secret")).toHaveText("YOU␣HAVE␣MY␣KEY∅");
        await app.press(i < 7 ? "Next" : "On to the Attack lab");
      }
      await expect(app.button("Break it")).toBeVisible();
      await expect(app.button("Undo")).toHaveAttribute("aria-disabled", "true");
    });
  });
}

const KEYS = [
  [
    ["ArrowLeft", 2],
    ["ArrowUp", 3],
  ],
  [["ArrowRight", 13]],
  [
    ["ArrowUp", 3],
    ["ArrowDown", 3],
  ],
  [["End", 1]],
  [["ArrowLeft", 10]],
  [["ArrowUp", 9]],
  [
    ["Shift+ArrowUp", 7],
    ["ArrowDown", 3],
  ],
  [
    ["ArrowRight", 14],
    ["ArrowUp", 10],
  ],
];

test("every step is finished by keyboard", async ({ page, app }) => {
  for (const [i, presses] of KEYS.entries()) {
    if (MOVES[i].word) await app.field("Your word").fill(MOVES[i].word);
    await app.panel.getByRole("slider").first().focus();
    for (const [key, times] of presses) for (let n = 0; n < times; n++) await page.keyboard.press(key);
    await expect(outcome(page), `step ${i + 1}`).toContainText("Done.");
    if (i < 7) await app.button("Next").press("Enter");
  }
  await page.reload();
  await expect(app.panel.getByRole("button", { name: /\(done\)$/ })).toHaveCount(8);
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
  for (const [tab, count] of [
    ["Lesson", 8],
    ["Working", 11],
  ]) {
    await app.tab(tab);
    await app.press("Present");
    await expect(app.dialog).toContainText(`Step 1 of ${count}`);
    for (let step = 2; step <= count; step++) {
      await page.keyboard.press(["ArrowRight", "PageDown", "Space"][step % 3]);
      await expect(app.dialog).toContainText(`Step ${step} of ${count}`);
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
    await expect(app.dialog).toContainText(`Step ${count - 2} of ${count}`);
    await page.keyboard.press("Escape");
    await expect(app.dialog).toHaveCount(0);
  }
});
