// A text area holds its whole text and edits as the browser's own does, or else it is read-only.
import { createHash } from "node:crypto";
import { clipboard, encrypt, expect, LETTER, paste, test, vector } from "./playground.js";

const MAX_EDITABLE = 100_000;
const EDITS = 30;

const prose = (length) => `${LETTER}\n`.repeat(Math.ceil(length / LETTER.length)).slice(0, length);
const stateOf = (area) => {
  const { value, selectionStart, selectionEnd } = area;
  return { value, selectionStart, selectionEnd };
};

test("seeded edits, pastes and selections give what a plain text area gives", async ({ page, app }) => {
  let draws = 0;
  const below = (bound) => createHash("md5").update(`edits ${draws++}`).digest().readUInt32LE() % bound;
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement("textarea"), { id: "plain" })),
  );
  const areas = [page.locator("#plain"), app.message];
  for (const area of areas) await paste(page, area, prose(12_000));

  const moves = [
    "Backspace",
    "Delete",
    "x",
    "Enter",
    "ControlOrMeta+v",
    "ControlOrMeta+x",
    "Shift+ArrowLeft",
  ];
  for (let edit = 0; edit < EDITS; edit++) {
    const { length } = await app.message.inputValue();
    const start = below(3) === 0 ? length : below(length + 1);
    const end = start + [0, 0, 5, 3000][below(4)];
    const pasted = prose([3, 3000, 7000][below(3)]);
    const keys = [moves[below(moves.length)], moves[below(4)], "y"];
    for (const area of areas) {
      await page.evaluate((text) => navigator.clipboard.writeText(text), pasted);
      await area.focus();
      await area.evaluate((element, range) => element.setSelectionRange(...range), [start, end]);
      for (const key of keys) await page.keyboard.press(key);
    }
    const [plain, ours] = await Promise.all(areas.map((area) => area.evaluate(stateOf)));
    expect(ours, `edit ${edit}: ${keys}`).toEqual(plain);
  }
  await expect(app.decrypted).toHaveValue(await areas[0].inputValue());
});

test("the longest editable text is whole, and only the blocks in view are drawn", async ({ page, app }) => {
  const text = prose(MAX_EDITABLE);
  await paste(page, app.message, text);
  await page.keyboard.press("Backspace");
  await expect(app.decrypted).toHaveValue(text.slice(0, -1));
  await expect(app.message).toBeEditable();
  await expect(app.blocks.getByRole("option", { selected: true })).toBeInViewport();
  await expect(app.pipeline).toContainText("Block 25,000");
  await app.blocks.press("Home");
  await expect(app.blocks.getByRole("option", { selected: true })).toContainText("When");
  expect(await app.blocks.getByRole("option").count()).toBeLessThan(100);
});

test("a longer text is read-only, and can be copied whole, replaced and cleared", async ({ page, app }) => {
  const text = prose(MAX_EDITABLE + 1);
  await paste(page, app.message, text);
  await expect(app.verdict).toContainText("All 25,001 blocks");
  await expect(app.message).not.toBeEditable();
  for (const [area, whole] of [
    [app.ciphertext, encrypt(text, vector("paper"))],
    [app.decrypted, text],
  ]) {
    await area.press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+c");
    expect((await clipboard(page)) === whole).toBe(true);
  }

  await paste(page, app.message, "short");
  await expect(app.decrypted).toHaveValue("short");
  await app.press("Undo");
  await page.locator(".message").getByRole("button", { name: "Clear it" }).click();
  await expect(app.message).toHaveValue("");
  await expect(app.message).toBeEditable();
});

test("a text with letters that the page's font lacks is set in the system's font", async ({ page, app }) => {
  await app.message.selectText();
  await paste(page, app.message, "Быстрая рыжая лиса");
  for (const area of [app.message, app.decrypted]) await expect(area).toHaveCSS("font-family", /^system-ui/);
  await app.message.fill("“Größe”, año");
  for (const area of [app.message, app.decrypted]) await expect(area).toHaveCSS("font-family", /Orthocipher/);
});
