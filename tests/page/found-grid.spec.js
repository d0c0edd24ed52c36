import AxeBuilder from "@axe-core/playwright";
import { expect, paste, test, WCAG } from "./playground.js";

test("an unknown form becomes a key by keyboard, and edits outlast Escape and a reload", async ({
  page,
  app,
}) => {
  await paste(page, app.cell("Public", 1, 1), "lot 77 ~~\n10 ~> 3 ~> -4\n20 ~> 4 ~> 8");
  await app.field("Row 1, column 1").press("ArrowLeft");
  await page.keyboard.press("Enter");
  await expect(app.field("Row 1, column 1")).toHaveValue("10");
  for (const key of ["ArrowRight", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await expect(app.field("Row 1, column 1")).toHaveValue("3");
  for (const key of ["ArrowDown", "Enter", "ArrowRight", "3"]) await page.keyboard.press(key);
  await app.field("Multiply every entry by").fill("1/5");
  await expect(app.dialog.locator(".copy .skipped")).toHaveText(["lot 77 ~~", "10 ~>", "~>", "20 ~>", "~>"]);
  expect((await new AxeBuilder({ page }).withTags(WCAG).analyze()).violations).toEqual([]);

  await page.keyboard.press("Escape");
  await page.reload();
  await app.settled();
  await app.press("Paste or open…");
  await app.press("Use these numbers");
  await expect(app.cell("Public", 2, 2)).toHaveValue("3/5");
  await expect(app.verdict).toContainText("All 6 blocks");
});
