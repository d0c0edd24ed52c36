// Frames, narrow screens, forced colours and paper.
import { expect, LETTER, playground, test } from "./playground.js";

test("a dialog opens where the reader is looking, in a frame as tall as its contents", async ({
  page,
  serve,
}) => {
  const host = `<!doctype html><div style="height: 400px"></div>
    <iframe sandbox="allow-scripts" width="1200" height="700" src="${await serve()}/playground.html#panels=message,key,ciphertext,decryption,working"></iframe>
    <script>addEventListener("message", ({ data }) => { document.querySelector("iframe").height = data.height; })</script>`;
  await page.goto(await serve({ files: { "/index.html": host } }));
  const app = playground(page.frameLocator("iframe"));
  await expect.poll(async () => (await page.locator("iframe").boundingBox()).height).toBeGreaterThan(1500);
  for (const [scrolled, name] of [
    [100, "Paste or open…"],
    [420, "Download…"],
    [1000, "Copy as LaTeX"],
  ]) {
    await page.evaluate((y) => scrollTo(0, y), scrolled);
    await app.button(name).scrollIntoViewIfNeeded();
    const before = await page.evaluate(() => scrollY);
    await app.press(name);
    await expect(app.dialog).toBeInViewport({ ratio: 0.99 });
    expect(await page.evaluate(() => scrollY), name).toBe(before);
    await app.press("Close");
  }
});

/** The numbers in the list that overflow their column, or the list's sides. */
const cutNumbers = (page) =>
  page.getByRole("listbox").evaluate((list) => {
    const box = list.getBoundingClientRect();
    const isCut = (number) => {
      const range = document.createRange();
      range.selectNodeContents(number);
      const { left, right } = number.getBoundingClientRect();
      const isInside = left >= box.left && right <= box.left + list.clientWidth + 1;
      return (
        !isInside ||
        number.scrollWidth > number.clientWidth + 1 ||
        range.getBoundingClientRect().right > right + 1
      );
    };
    return [...list.querySelectorAll(".number")].filter(isCut).map((number) => number.textContent);
  });

test("no number is cut, at any width or block size", async ({ page, app }) => {
  await app.message.fill(`\x7f語 ${LETTER}`);
  for (const size of ["2", "4", "5", "8", "16"]) {
    await app.choose("Block size", size);
    await expect(page.getByRole("listbox").getByRole("option").first().locator(".number")).toHaveCount(
      Number(size),
    );
    for (const isFull of [false, true]) {
      await page.locator(".ciphertext").getByLabel("All digits").setChecked(isFull);
      for (const width of [320, 375, 600, 900, 1000, 1280]) {
        await page.setViewportSize({ width, height: 720 });
        await expect
          .poll(() => cutNumbers(page), { message: `n = ${size} at ${width}`, timeout: 5000 })
          .toEqual([]);
      }
    }
  }
});

test("the list says that more blocks lie below, until its end is reached", async ({ page, app }) => {
  await app.message.fill("A".repeat(80));
  await expect(page.locator(".ciphertext")).toContainText(/1\d more blocks below/);
  await page.getByRole("listbox").press("End");
  await expect(page.locator(".ciphertext")).not.toContainText("below");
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
