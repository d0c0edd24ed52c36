// Undo changes only what is in sight, and the focus goes back to where it was.
import { expect, test } from "./playground.js";

async function undo(page, times) {
  for (let i = 0; i < times; i++) await page.keyboard.press("ControlOrMeta+z");
}

test("Undo in a dialog or an answer leaves the message alone", async ({ page, app }) => {
  await app.message.fill("");
  await app.message.pressSequentially("Mine");
  async function typeAndUndo(field) {
    const before = await field.inputValue();
    await field.press("7");
    await undo(page, 3);
    await expect(field).toHaveValue(before);
    await expect(page.locator("#message")).toHaveValue("Mine");
  }
  await app.press("For teachers");
  await typeAndUndo(app.field("Title"));
  await page.keyboard.press("Escape");
  await app.press("Receive a message…");
  await typeAndUndo(page.locator("#received"));
  await page.keyboard.press("Escape");
  await app.tab("Exercises");
  await app.press("Find the order");
  await typeAndUndo(app.field("The order"));
  await typeAndUndo(app.panel.locator("[data-undoable]"));
});

test("the grid of entries has Undo, and gives the focus back to its picture", async ({ page, app }) => {
  await app.choose("Block size", "6");
  const picture = page.locator(".part.publicKey button.picture");
  await expect(picture).toBeVisible();
  await app.message.fill("Mine");
  await picture.press("Enter");
  const cell = app.dialog.getByRole("textbox").first();
  const entry = await cell.inputValue();
  await cell.press("7");
  await expect(cell).toHaveValue("7");
  await undo(page, 3);
  await expect(cell).toHaveValue(entry);
  await page.keyboard.press("Escape");
  await expect(picture).toBeFocused();
  await expect(app.message).toHaveValue("Mine");
});

test("a composition is undone whole", async ({ page, context, app }) => {
  const session = await context.newCDPSession(page);
  await app.message.fill("a");
  for (const text of ["や", "やま"]) {
    await session.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  }
  // Longer than the pause that ends a step of typing.
  await page.waitForTimeout(1100);
  await session.send("Input.insertText", { text: "山" });
  await expect(app.message).toHaveValue("a山");
  await undo(page, 1);
  await expect(app.message).toHaveValue("a");
});

test("each dialog gives the focus back to the button or the menu that opened it", async ({ page, app }) => {
  async function closeTo(opener) {
    await expect(app.dialog).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(page.locator("dialog")).toHaveCount(0);
    await expect(opener).toBeFocused();
  }
  for (const name of ["Send this message…", "Receive a message…", "Paste or open…"]) {
    await app.press(name);
    await closeTo(app.item(name).locator("xpath=ancestor::*[@popover]/preceding-sibling::button[1]"));
  }
  for (const name of ["Share", "Present"]) {
    await app.press(name);
    await closeTo(app.button(name));
  }
  await app.press("Present");
  await app.dialog.getByRole("button").last().click();
  await expect(app.button("Present")).toBeFocused();

  const worksheets = app.dialog.getByRole("button", { name: /^Worksheets/ });
  await app.press("For teachers");
  await worksheets.click();
  await app.press("Back");
  await expect(worksheets).toBeFocused();
  await worksheets.click();
  await expect(page.locator(".worksheets-dialog")).toBeVisible();
  await closeTo(app.button("For teachers"));
});
