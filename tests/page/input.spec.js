import { chooseFile, expect, paste, read, test, vector } from "./playground.js";

test("a key is read from a file in UTF-16, and the page says how", async ({ page, app }) => {
  await app.press("Paste or open…");
  await chooseFile(
    page,
    app.button("Open a file…"),
    Buffer.from("\ufeffMi clave\r\n0,6;−0,8\r\n0,8;0,6\r\n", "utf16le"),
  );
  await expect(app.dialog).toContainText(/a 2×2 matrix.*decimal commas.*UTF-16/s);
  await app.press("Use these numbers");
  await expect(app.cell("Public", 1, 2)).toHaveValue("-0.8");
  await expect(app.verdict).toContainText("All 6 blocks");
});

test("a paste that cannot be read is kept, with the cause", async ({ page, app }) => {
  await paste(page, app.cell("Private", 1, 1), "1 0 0\n0 1\n0 0 1");
  await expect(app.field("Text to read")).toHaveValue("1 0 0\n0 1\n0 0 1");
  await expect(app.dialog).toContainText(/row 2 has 2/i);
  await expect(app.button("Use these numbers")).toBeDisabled();
});

test("a paste from the menu needs no keystroke", async ({ app }) => {
  await app.cell("Public", 1, 1).evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "\\begin{pmatrix}3/5&-4/5\\\\4/5&3/5\\end{pmatrix}");
    cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(app.alert).toContainText("How it was read: a 2×2 matrix");
  await expect(app.verdict).toContainText("All 6 blocks");
});

test("ciphertext computed in doubles decrypts, marked approximate", async ({ app }) => {
  const rows = vector("paper").ciphertext.split("\n");
  const doubles = rows.map(
    (row) =>
      `[${row
        .split(" ")
        .map((number) => Number(number).toExponential(14))
        .join(" ")}]`,
  );
  await app.ciphertext.fill(`[${doubles.join("\n ")}]`);
  await expect(app.verdict).toContainText("Approximate");
  await expect(app.decrypted).toHaveValue("CRYPTOGRAPHY");
});

test("undo and redo cover text and keys", async ({ page, app }) => {
  await app.message.fill("first");
  await app.press("Random key");
  await expect(app.cell("Public", 1, 1)).not.toHaveValue("1/√2");
  const random = await app.cell("Public", 1, 1).inputValue();
  await app.message.press("ControlOrMeta+z");
  await expect(app.cell("Public", 1, 1)).toHaveValue("1/√2");
  await expect(app.message).toHaveValue("first");
  await app.press("Undo");
  await expect(app.decrypted).toHaveValue("CRYPTOGRAPHY");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await app.press("Redo");
  await expect(app.cell("Public", 1, 1)).toHaveValue(random);
  await expect(app.decrypted).toHaveValue("first");
});

test("composition is not interrupted by results", async ({ page, context, app }) => {
  const session = await context.newCDPSession(page);
  await app.message.fill("a");
  for (const text of ["に", "にほ", "にほん"]) {
    await session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await expect(app.decrypted).toHaveValue(`a${text}`);
  }
  await session.send("Input.insertText", { text: "日本" });
  await expect(app.decrypted).toHaveValue("a日本");
});

test("a cell brings up a keyboard with a minus, and the arrows move between cells", async ({ page, app }) => {
  const cell = app.cell("Private", 1, 1);
  expect(await cell.evaluate((input) => [input.type, input.inputMode])).toEqual(["text", ""]);
  await cell.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.type("−1");
  await expect(app.cell("Private", 2, 2)).toHaveValue("−1");
  await expect(app.ciphertext).not.toHaveValue(vector("paper").ciphertext);
  await expect(app.verdict).toContainText("confirmed");
});

test("a key file is found in the mail that brought it", async ({ page, app }) => {
  const curled = read("tests/fixtures/v1/key.json")
    .replace(/"(.*?)"/g, "“$1”")
    .replaceAll("  ", "\u00a0 ");
  await paste(page, app.cell("Public", 1, 1), `Here is the key:\n\n${curled}\nGood luck!`);
  await expect(app.field("Permutation")).toHaveValue("2 3 1");
  await expect(app.verdict).toContainText("All 4 blocks");
});
