import { encrypt, expect, LETTER, paste, randomKey, slowWorker, test } from "./playground.js";

test.beforeEach(({ app }) => app.tab("Attack lab"));

test("a pasted ciphertext is read with no key", async ({ page, app }) => {
  const ciphertext = encrypt(LETTER, { ...randomKey(4, "never given to the page"), function: "cosh" });
  await paste(page, app.ciphertext, ciphertext);
  await expect(app.verdict).toContainText("fail");
  await app.press("Break it");
  await expect(app.field("Recovered text")).toHaveValue(LETTER);
  await expect(app.panel).toContainText("The key was computed from the numbers");
  await app.press("Decrypt with the recovered key");
  await expect(app.decrypted).toHaveValue(LETTER);
  await expect(app.decrypted).toBeInViewport();
  await expect(app.ciphertext).toHaveValue(ciphertext);
});

test("the block size comes from the lines, not from the page's key", async ({ page, app }) => {
  await paste(page, app.ciphertext, encrypt(LETTER, randomKey(3, "three")));
  await expect(page.locator("#ciphertext-status")).toContainText("blocks have 3 numbers");
  await app.press("Break it");
  await expect(app.field("Recovered text")).toHaveValue(LETTER);
});

test("a long search shows progress, leaves the page usable and can be cancelled", async ({ page, app }) => {
  await paste(page, app.ciphertext, encrypt("Too short to give its key away, surely?", randomKey(6, "hard")));
  await app.settled();
  await slowWorker(page);
  await app.press("Break it");
  await expect(app.panel.getByRole("progressbar")).toBeVisible();
  await app.choose("Block size", "6");
  await expect(app.verdict).toContainText("fail");
  await app.press("Cancel");
  await expect(app.panel).toContainText("Cancelled");
  await expect(app.panel).not.toContainText("Broken");
});

test("a failure says what would help", async ({ page, app }) => {
  await paste(page, app.ciphertext, encrypt(LETTER, randomKey(16, "wide")));
  await app.settled();
  await app.press("Break it");
  await expect(app.panel).toContainText("would help");
  await expect(app.panel).not.toContainText("Broken");
});

test("an example of the reader's block size is one press away, and its angles land on the circle", async ({
  app,
}) => {
  await app.choose("Block size", "12");
  await expect(app.button("Ciphertext only")).toHaveAccessibleDescription(
    "Blocks of 12 need about 20,000 characters; you have 12.",
  );
  await app.press("See it work on an example with blocks of 12");
  await expect(app.field("Recovered text")).toHaveValue(/^Dear Ada.{19992}/);
  await expect(app.panel.getByRole("img", { name: /^The spectrum has peaks at \d/ })).toBeVisible();
  const circle = app.panel.getByRole("img", { name: /unit circle/ });
  await expect(circle.locator("circle.solid")).not.toHaveCount(0);
  await app.panel.getByRole("slider", { name: "Greatest gap between blocks" }).press("Home");
  await expect(circle.locator("circle.solid")).toHaveCount(0);
});

test("the paper's attack and weak blocks read the paper's example", async ({ app }) => {
  await app.press("My ciphertext");
  await app.press("Sums and differences");
  await expect(app.panel).toContainText("This block holds R, C, P and Y");
  await app.press("Weak blocks");
  await expect(app.panel.getByRole("toolbar").getByRole("button")).toHaveText(["????", "OTRG", "????"]);
  await app.press("Random key");
  await expect(app.panel).toContainText("0 of 3 blocks are weak");
  await app.choose("Preset", "paper");
  await app.message.fill("ABCD");
  await expect(app.panel).toContainText(
    "0 of 1 block is weak. Only special keys have weak blocks, and even under the paper’s key the first is block 2.",
  );
});

test("the length leak, chosen plaintext and known plaintext work on a random key", async ({ app }) => {
  await app.message.fill(LETTER);
  await app.tab("Key workshop");
  await app.field("Passphrase").fill("attacked");
  await expect(app.ciphertext).toHaveValue(encrypt(LETTER, randomKey(4, "attacked")));
  await app.tab("Attack lab");
  await app.press("Length leak");
  await expect(app.panel).toContainText(/within 1 of the truth in [89]\d of 10\d blocks/);
  await app.press("Known plaintext");
  await app.field("The message begins").fill("When the ferry was late");
  await app.press("Break it");
  await expect(app.field("Recovered text")).toHaveValue(LETTER);
  await app.press("Chosen plaintext");
  await expect(app.panel.getByRole("row", { name: /^Row 2/ })).toContainText("A‹7F›AA");
  await app.press("Decrypt with the recovered key");
  await expect(app.cell("Private", 1, 1)).toHaveValue("1");
  await app.settled();
  await expect(app.verdict).toContainText("confirmed");
});

test("the blocks are drawn settling onto the axes, from a start where they are not", async ({ app }) => {
  await app.press("Break it");
  const trial = app.panel.getByRole("slider", { name: "Trial key" });
  const near = async (key) => {
    await trial.press(key);
    return Number.parseInt(await trial.getAttribute("aria-valuetext"), 10);
  };
  await expect(app.panel).toContainText("Broken.");
  expect(await near("Home")).toBeLessThan(12);
  expect(await near("End")).toBeGreaterThan(32);
});
