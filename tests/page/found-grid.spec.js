import axe from "axe-core";
import { expect, paste, test, WCAG } from "./playground.js";

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((runOnly) => window.axe.run("dialog", { runOnly }), WCAG);
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
}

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
  await expectAccessible(page);

  await page.keyboard.press("Escape");
  await page.reload();
  await app.settled();
  await app.press("Paste or open…");
  await app.press("Use these numbers");
  await expect(app.cell("Public", 2, 2)).toHaveValue("3/5");
  await expect(app.verdict).toContainText("All 6 blocks");
});

test("a received key of the largest size that took a guess is shown on a phone", async ({ page, app }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const row = (i) => Array.from({ length: 16 }, (_, j) => (i === j ? "7/8" : "-1/8")).join(" ");
  const rows = Array.from({ length: 16 }, (_, i) => row(i));
  await app.press("Receive a message…");
  await app.dialog.getByLabel("The sender’s key").fill(`My key\n${rows.join("\n")}`);
  await expect(app.field("Row 16, column 16")).toHaveValue("7/8");
  await expect(app.dialog).toContainText("This gives a 16×16 matrix.");
  await expect(app.button("Decrypt with this matrix")).toBeVisible();
  expect(await app.dialog.evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
  await expectAccessible(page);
});
