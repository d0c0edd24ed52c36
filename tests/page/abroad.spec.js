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
    const first = app.blocks.getByRole("option").first();
    await expect(first.locator("bdi")).toHaveText("CRYP");
    await expect(page.locator(".message")).toContainText("«3 blocks");
    await page.locator("#message").fill("Something rather longer..");
    await page.keyboard.type("!");
    await expect(page.locator("#decrypted")).toHaveValue("Something rather longer..!");
    await expect(first.locator("bdi")).toHaveText("Some");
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

test("a character shows in both blocks where it spans two, and beside each of its codes", async ({ app }) => {
  await app.message.fill("aПривет");
  await expect(app.blocks.locator("bdi")).toHaveText(["aПр", "рив", "вет", "т"]);
  await expect(app.pipeline.locator(".letters .entries > *")).toHaveText(["a27", "П180", "П131", "р181"]);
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
