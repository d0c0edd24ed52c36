import { clipboard, compileLatex, expect, HOSTILE, test } from "./playground.js";

test.beforeEach(({ app }) => app.tab("Working"));

const step = (app, title) => app.panel.getByRole("listitem").filter({ hasText: title }).first();

test("the paper's block reads as in print, and a number shows its sum", async ({ page, app }) => {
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

test("it can be taken a step at a time", async ({ app }) => {
  await app.press("Step by step");
  await expect(app.panel.getByRole("listitem")).toHaveCount(1);
  for (let i = 0; i < 10; i++) await app.press("Next step");
  await expect(app.panel.locator("[aria-current]")).toContainText("digit for digit");
});

test("an altered block is shown to have no codes", async ({ app }) => {
  await app.ciphertext.fill("1000 2000 3000 4000");
  await expect(step(app, "No codes fit")).toBeVisible();
});

test("the LaTeX compiles, whatever the text and key", { tag: "@tools" }, async ({ page, app }) => {
  await app.press("Copy as LaTeX");
  const paper = await clipboard(page);
  expect(paper).toMatch(/\\frac\{1\}\{2\}\\left\(\\begin\{array\}\{c\}\s+21e\^\{18\}-15e\^\{3\}/);
  expect(compileLatex(paper)).toBeGreaterThan(0);

  await app.message.fill(`\\{}$&#^_~%\n\t"é ${HOSTILE}`);
  await app.choose("Block size", "16");
  await app.choose("Function", "sinh");
  await app.panel.getByLabel("All digits").check();
  await expect(step(app, "Letters to codes").locator("mtd")).toHaveCount(16);
  await expect(step(app, "The stretches")).toContainText("sinh");
  await app.press("Copy as LaTeX");
  expect(compileLatex(await clipboard(page))).toBeGreaterThan(0);
});
