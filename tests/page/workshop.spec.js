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

for (const width of [1280, 375]) {
  test(`at ${width} px, a slider or a tile changes a key and blocks that are in view`, async ({
    page,
    app,
  }) => {
    await page.setViewportSize({ width, height: 720 });
    const preview = page.getByRole("img", { name: "The key and the first blocks" });
    const drawings = (selector) => preview.locator(selector).first().innerHTML();
    const slider = page.getByRole("slider", { name: "Plane 2–3" });
    const tiles = app.panel.getByRole("listbox");
    for (const [control, picture, change] of [
      [slider, ".heat-map", () => slider.fill("40")],
      [tiles, ".wires", () => tiles.getByRole("option").first().dragTo(tiles.getByRole("option").last())],
    ]) {
      const key = await drawings(picture);
      const blocks = await drawings(".block-row");
      await control.focus();
      await change();
      await expect.poll(() => drawings(picture)).not.toBe(key);
      await expect.poll(() => drawings(".block-row")).not.toBe(blocks);
      await expect(control).toBeInViewport({ ratio: 1 });
      await expect(preview).toBeInViewport({ ratio: 1 });
    }
  });
}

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
