import { expect, randomKey, test, vector } from "./playground.js";

test.beforeEach(({ app }) => app.tab("Key workshop"));

test("it examines the key and warns of weakness", async ({ app }) => {
  await expect(app.panel.getByRole("definition")).toHaveText([/\+1/, /^8:/, /^1:/, /^After 8 blocks/]);
  await expect(app.panel).toContainText("One block in 2 is only shuffled");
  await app.press("Random key");
  await expect(app.panel).toContainText("no power up to 10,000");
  await expect(app.panel.getByRole("listitem")).toHaveCount(0);
});

test("sliders turn the key", async ({ page, app }) => {
  await expect(page.getByRole("slider", { name: "Plane 1–2" })).toHaveValue("45");
  await page.getByRole("slider", { name: "Plane 1–2" }).fill("-60");
  await expect(app.cell("Public", 2, 1)).toHaveValue("-sin(60°)");
  await expect(app.panel.getByRole("definition").nth(1)).toHaveText(/^24:/);
  await page.getByLabel("Reflect the last axis").check();
  await expect(app.panel.getByRole("definition").first()).toContainText("−1");
  await app.press("Undo");
  await expect(app.panel.getByRole("definition").first()).toContainText("+1");
});

test("a passphrase gives the library's key, however its accents were typed", async ({ app }) => {
  await app.field("Passphrase").fill("cafe\u0301");
  await expect(app.cell("Private", 4, 4)).toHaveValue(randomKey(4, "café").privateKey[3][3]);
  await app.choose("Block size", "3");
  await app.press("Make the key from it again");
  await expect(app.cell("Private", 3, 3)).toHaveValue(randomKey(3, "café").privateKey[2][2]);
});

test("the permutation moves by drag, by key and by taps", async ({ page, app }) => {
  const tile = (entry) =>
    page
      .locator(".tiles")
      .getByRole("button")
      .filter({ hasText: `Y${entry}` });
  await tile(1).dragTo(tile(4));
  await expect(app.field("Permutation")).toHaveValue("2 3 4 1");
  await tile(2).press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await expect(app.field("Permutation")).toHaveValue("3 4 2 1");
  await tile(1).click();
  await tile(3).click();
  await expect(app.field("Permutation")).toHaveValue("1 3 4 2");
});

test("factoring again changes the keys and keeps the ciphertext", async ({ page, app }) => {
  const entries = () =>
    page
      .getByRole("group", { name: "Private key" })
      .getByRole("textbox")
      .evaluateAll((cells) => cells.map((cell) => cell.value).join());
  const before = await entries();
  await app.press("Factor again");
  await expect.poll(entries).not.toBe(before);
  await app.settled();
  await expect(app.ciphertext).toHaveValue(vector("paper").ciphertext);
});
