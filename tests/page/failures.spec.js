import { expect, test } from "./playground.js";

test("letters vanish as precision falls", async ({ page, app }) => {
  await app.tab("Where the paper fails");
  const slider = page.getByRole("slider", { name: "Precision" });
  await expect(slider).toHaveAttribute("aria-valuetext", "Doubles");
  await expect(app.panel).toContainText("3 of 48 codes lost");
  await slider.press("Home");
  await expect.poll(() => app.panel.locator(".lost").count()).toBeGreaterThan(24);
  await slider.press("End");
  await expect(app.panel).toContainText("0 of 48 codes lost");
});

test("the look-up runs beside the decoder", async ({ app }) => {
  await app.tab("Where the paper fails");
  await app.press("My message and key");
  await expect(app.panel).toContainText("The look-up: 12 of 12 codes right");
  await app.message.fill("BALL");
  await expect(app.panel).toContainText("The look-up: 3 of 4 codes right");
  await expect(app.panel).toContainText("The decoder here: 4 of 4 codes right");
});

test("the appendix can be searched for each function", async ({ page, app }) => {
  await app.tab("Where the paper fails");
  const search = page.getByLabel("Find a number");
  await search.fill("364330531,3");
  await expect(app.panel.locator("mark")).toHaveText("364330531.34");
  await expect(app.panel).toContainText("It reads as P");
  await app.press("cosh");
  await search.fill("3cosh(2)");
  await expect(app.panel.locator("mark")).toHaveText("11.29");
  await search.fill("3/");
  await expect(app.panel).toContainText("The search is not a number");
});

test("the notes are reached by keyboard, and name the source", async ({ page, app }) => {
  await page.getByRole("tab", { name: "Lesson" }).press("End");
  await expect(page.getByRole("tab", { name: "Notes" })).toBeFocused();
  await expect(app.panel).toContainText("Yeray Cachón Santana");
  await expect(app.panel.getByRole("heading", { level: 3 })).toHaveText([
    "The method",
    "Why decryption is unique",
    "Corrections to the paper",
  ]);
});
