import { clipboard, compileLatex, expect, HOSTILE, test } from "./playground.js";

test.beforeEach(({ app }) => app.tab("Working"));

const step = (app, title) => app.panel.getByRole("listitem").filter({ hasText: title }).first();
const open = (app, title) => step(app, title).locator("summary").click();
const openTitles = (app) => app.panel.locator("details[open] h4");

test("the paper's block reads as in print, and a number shows its sum", async ({ page, app }) => {
  await app.press("Open all steps");
  const back = step(app, "Rotate back");
  const result = back.locator("mtable").nth(2);
  await expect(result.locator("mtd")).toHaveText(["21e18−15e3", "21e18+15e3", "41e16+9e25", "41e16−9e25"]);
  await result.locator("mtd").first().click();
  await expect(back.locator(".lit")).toHaveText(["1", "1", "0", "0", /e3$/, /e18$/, /e25$/, /e16$/]);
  await expect(back.locator(".sum math").last()).toHaveText("=12(21e18−15e3)");
  await page.keyboard.press("ArrowDown");
  await expect(back.locator(".sum math").last()).toHaveText("=12(21e18+15e3)");
  await expect(step(app, "Try codes").locator(".marked mtd:first-child")).toHaveText(["C", "R", "Y", "P"]);

  await page.getByLabel("Exact forms").uncheck();
  await app.panel.getByLabel("All digits").check();
  await expect(result.locator("mtd").first()).toHaveText("689429525.300443");
});

test("it opens on an outline that fits a screen, and what is opened stays open", async ({ page, app }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(app.panel.locator("summary")).toHaveCount(11);
  await expect(step(app, "Rotate").locator("summary math")).toHaveText("U=QX");
  await expect(openTitles(app)).toHaveCount(0);
  expect((await app.panel.boundingBox()).height).toBeLessThan(720);

  await open(app, "Rotate again");
  await app.press("Next block");
  await app.message.fill("Another message");
  await expect(step(app, "Letters to codes")).toContainText("Anot");
  await expect(openTitles(app)).toHaveText(["Rotate again"]);
  await app.press("Open all steps");
  await expect(openTitles(app)).toHaveCount(11);
  await app.press("Close all steps");
  await expect(openTitles(app)).toHaveCount(0);
});

test("the projector starts at the step last opened, and has all eleven", async ({ page, app }) => {
  await open(app, "Try codes");
  await expect(step(app, "Try codes").locator(".marked")).toHaveCount(4);
  await app.press("Present");
  await expect(app.dialog).toContainText("Step 10 of 11");
  await page.keyboard.press("PageDown");
  await expect(app.dialog).toContainText("digit for digit");
});

test("terms that cancel show the digits that are left, or a note says that they cannot", async ({
  page,
  app,
}) => {
  const again = step(app, "Rotate again");
  await open(app, "Rotate again");
  await expect(again.locator('[data-quantity="y"] mtd').first()).toHaveText("689429525.3004");
  await again.locator('[data-quantity="t"] mtd').first().click();
  // (689429525.3004 − 689429826.5835) / √2 = −213.0393…
  await expect(again.locator(".sum math")).toHaveText([
    "T1",
    "≈12⋅689429525.3004",
    "+(−12)⋅689429826.5835",
    "≈−213.039",
  ]);
  await expect(again.locator(".caveat")).toHaveCount(0);

  await page.getByLabel("Exact forms").uncheck();
  await expect(again.locator(".caveat")).toContainText("Row 1 of the result cannot be checked");
});

test("an altered block is shown to have no codes", async ({ app }) => {
  await app.ciphertext.fill("1000 2000 3000 4000");
  await open(app, "Confirm");
  await expect(step(app, "No codes fit")).toBeVisible();
});

test("the LaTeX compiles, whatever the text and key", { tag: "@tools" }, async ({ page, app }) => {
  await app.press("Copy as LaTeX");
  const paper = await clipboard(page);
  expect(paper).toMatch(/\\frac\{1\}\{2\}\\left\(\\begin\{array\}\{c\}\s+21e\^\{18\}-15e\^\{3\}/);
  expect(compileLatex(paper)).toBeGreaterThan(0);

  await app.press("Open all steps");
  await app.message.fill(`\\{}$&#^_~%\n\t"é ${HOSTILE}`);
  await app.choose("Block size", "16");
  await app.choose("Function", "sinh");
  await app.panel.getByLabel("All digits").check();
  await expect(step(app, "Letters to codes").locator("mtd")).toHaveCount(16);
  await expect(step(app, "The stretches")).toContainText("sinh");
  await app.press("Copy as LaTeX");
  expect(compileLatex(await clipboard(page))).toBeGreaterThan(0);
});
