// Readers whose language, keyboard or alphabet is not English's.
import { expect, test } from "./playground.js";

/** Each rewrites all text that may be translated, as a browser does: Chrome's way, and one that drops comments too. */
function translate(dropsComments) {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  for (const node of nodes) {
    const parent = node.parentElement;
    if (!node.data.trim() || parent.closest("[translate=no], script, textarea, option")) continue;
    node.replaceWith(Object.assign(document.createElement("font"), { textContent: `«${node.data}»` }));
    if (dropsComments)
      for (const child of [...parent.childNodes]) if (child instanceof Comment) child.remove();
  }
}

for (const dropsComments of [false, true]) {
  test(`nothing goes stale under a translator that ${dropsComments ? "drops" : "keeps"} comments`, async ({
    page,
    app,
  }) => {
    await app.tab("Working");
    await expect(app.panel).toContainText("Block 1 of 3");
    await page.evaluate(translate, dropsComments);
    const first = page.getByRole("listbox").getByRole("option").first();
    await expect(first.locator(".block")).toHaveText("CRYP");
    await expect(page.locator(".message")).toContainText("«3 blocks");
    await page.locator("#message").fill("Something rather longer..");
    await page.keyboard.type("!");
    await expect(page.locator("#decrypted")).toHaveValue("Something rather longer..!");
    await expect(first.locator(".block")).toHaveText("Some");
    await expect(page.locator(".app")).not.toContainText(/3 blocks|of 3\b/);
    await expect(page.locator(".message")).toContainText("7 blocks");
  });
}

test("undo and redo follow the letter on a Latin layout, and the key's place on any other", async ({
  app,
}) => {
  const press = (key, code) =>
    app.message.dispatchEvent("keydown", { key, code, ctrlKey: true, bubbles: true });
  await app.message.fill("changed");
  for (const [key, code, text] of [
    ["я", "KeyZ", "CRYPTOGRAPHY"],
    ["н", "KeyY", "changed"],
    ["z", "KeyY", "CRYPTOGRAPHY"],
    ["y", "KeyZ", "changed"],
  ]) {
    await press(key, code);
    await expect(app.message).toHaveValue(text);
  }
});

test("a character stands over its bytes, in both blocks where it spans two", async ({ page, app }) => {
  await app.message.fill("aПривет");
  const rows = page.getByRole("listbox").getByRole("option");
  await expect(rows.nth(0).locator(".character")).toHaveText(["ПD09F", "рD1"]);
  await expect(rows.nth(1).locator(".character")).toHaveText(["р80", "иD0B8", "вD0"]);
});

test("a text file can be dropped on the message", async ({ page, app }) => {
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.from(bytes)], "letter.txt"));
      return data;
    },
    [...Buffer.from("\ufeffGrüße", "utf16le")],
  );
  await app.message.dispatchEvent("drop", { dataTransfer });
  await expect(app.decrypted).toHaveValue("Grüße");
});
