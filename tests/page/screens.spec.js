// Frames, narrow screens, forced colours and paper.
import { expect, playground, reveal, test } from "./playground.js";

test("a dialog opens where the reader is looking, in a frame as tall as its contents", async ({
  page,
  serve,
}) => {
  const host = `<!doctype html><div style="height: 400px"></div>
    <iframe sandbox="allow-scripts" width="1200" height="700" src="${await serve()}/playground.html#panels=message,key,ciphertext,decryption,working"></iframe>
    <script>addEventListener("message", ({ data }) => { document.querySelector("iframe").height = data.height; })</script>`;
  await page.goto(await serve({ files: { "/index.html": host } }));
  const app = playground(page.frameLocator("iframe"));
  await app.press("Open all steps");
  await expect.poll(async () => (await page.locator("iframe").boundingBox()).height).toBeGreaterThan(1500);
  for (const [scrolled, name] of [
    [100, "Paste or open…"],
    [420, "Download…"],
    [1000, "Copy as LaTeX"],
  ]) {
    await page.evaluate((y) => scrollTo(0, y), scrolled);
    const control = page.frameLocator("iframe").getByRole("button", { name, includeHidden: true });
    await (await reveal(control)).scrollIntoViewIfNeeded();
    const before = await page.evaluate(() => scrollY);
    await app.press(name);
    await expect(app.dialog).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(() => scrollY), name).toBe(before);
    await app.press("Close");
  }
});

test("bars are drawn in forced colours and on paper, where controls are not", async ({ page, app }) => {
  await app.tab("Working");
  for (const media of [{ forcedColors: "active" }, { forcedColors: "none", media: "print" }]) {
    await page.emulateMedia(media);
    // Neither keeps a background, so the bar must be made of something else.
    await expect(app.panel.locator(".bar").first()).toHaveCSS("border-top-width", /^[4-9]/);
    await expect(app.panel.locator(".bar").first()).not.toHaveCSS("border-top-color", /^rgba|255, 255, 255/);
  }
  for (const name of ["Random key", "Share", "Copy as LaTeX", "Undo"])
    await expect(app.button(name)).toBeHidden();
  await expect(app.panel.locator(".step").first()).toHaveCSS("break-inside", "avoid");
});
