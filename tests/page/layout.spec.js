// What is in view on the first screen.
import { expect, LETTER, ON_DISK, playground, reveal, test } from "./playground.js";

const PARAGRAPH = LETTER.slice(0, 200);
const MAX_CONTROLS = 24;

const isScrolled = (element) =>
  element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;

/** Runs in the page. The controls in the window, but for a key's cells and tiles, and the tabs. */
function controlsInView() {
  const controls = document.querySelectorAll("button, input, select, textarea, a, [role=listbox]");
  const isCounted = (control) => {
    const { top, width } = control.getBoundingClientRect();
    return width > 0 && top < innerHeight && !control.closest(".cells, .tiles, [role=tab]");
  };
  return [...controls].filter(isCounted).length;
}

/** Runs in the page. The numbers that are wider or higher than their box. */
function cutNumbers() {
  const isCut = (number) => {
    const inner = number.getBoundingClientRect();
    const outer = number.parentElement.getBoundingClientRect();
    return inner.left < outer.left - 1 || inner.right > outer.right + 1 || outer.height < 11;
  };
  return [...document.querySelectorAll(".pipeline .number")]
    .filter(isCut)
    .map((number) => number.textContent);
}

for (const lang of ["en", "es", "de"]) {
  test(`in ${lang}, a paragraph and all its blocks are in view at every size`, async ({ page }) => {
    await page.goto(`${ON_DISK}#lang=${lang}`);
    await page.locator("#message").fill(PARAGRAPH);
    for (let size = 2; size <= 16; size++) {
      await page.locator(".key select").nth(1).selectOption(String(size));
      await expect(page.locator(".blocks [role=option]")).toHaveCount(Math.ceil(PARAGRAPH.length / size));
      await expect(page.locator(".sent .number")).toHaveCount(size);
      await expect(page.locator("#decrypted")).toHaveValue(PARAGRAPH);
      await expect(page.locator(".first-screen"), `size ${size}`).toBeInViewport({ ratio: 1 });
      for (const box of ["#message", ".blocks", "#decrypted"]) {
        expect(await page.locator(box).evaluate(isScrolled), `${box} at size ${size}`).toBe(false);
      }
      expect(await page.evaluate(controlsInView), `size ${size}`).toBeLessThanOrEqual(MAX_CONTROLS);
    }
  });
}

test("the bands stand in the order of the data, at any width", async ({ page, app }) => {
  for (const width of [320, 375, 900, 1280]) {
    await page.setViewportSize({ width, height: 720 });
    const parts = [app.message, app.cell("Public", 1, 1), app.blocks, app.decrypted];
    const tops = await Promise.all(parts.map(async (part) => (await part.boundingBox()).y));
    expect(tops).toEqual(tops.toSorted((a, b) => a - b));
  }
});

test("no number is cut, and nothing scrolls sideways, at any width or block size", async ({ page, app }) => {
  await app.message.fill(`\x7f語 ${LETTER}`);
  for (const size of [2, 4, 5, 8, 16]) {
    await app.choose("Block size", String(size));
    await expect(page.locator(".sent .number")).toHaveCount(size);
    for (const width of [320, 375, 600, 900, 1160, 1280]) {
      await page.setViewportSize({ width, height: 720 });
      await expect.poll(() => page.evaluate(cutNumbers), `n = ${size} at ${width}`).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    }
  }
});

test("on a phone, the block being typed shows above the keyboard", async ({ page, app }) => {
  // As much of a phone's screen as its keyboard leaves.
  await page.setViewportSize({ width: 375, height: 360 });
  await app.message.fill(PARAGRAPH);
  await page.keyboard.type("Zap");
  const typed = page.locator(".echo [data-selected]");
  await expect(typed).toHaveText("Zap");
  await expect(typed).toBeInViewport({ ratio: 1 });
  await expect(app.message).toBeInViewport({ ratio: 1 });
});

test("a changed letter changes and selects one block, and a changed key changes them all", async ({
  page,
  app,
}) => {
  const pictures = () =>
    app.blocks
      .getByRole("option")
      .evaluateAll((tiles) =>
        tiles.map(
          (tile) => tile.querySelector("path").getAttribute("d") + tile.querySelector("bdi").textContent,
        ),
      );
  const changedSince = async (before) =>
    (await pictures()).flatMap((now, i) => (now === before[i] ? [] : [i]));
  const first = await pictures();
  await app.message.fill("CRYPTAGRAPHY");
  await expect.poll(() => changedSince(first)).toEqual([1]);
  await expect(app.pipeline).toContainText("Block 2");
  await expect(app.pipeline.locator(".letter")).toHaveText([..."TAGR"]);

  const second = await pictures();
  await app.press("Random key");
  await expect.poll(() => changedSince(second)).toEqual([0, 1, 2]);
  await expect(page.getByRole("group", { name: "Their product" }).locator(".cells > *")).toHaveCount(16);
});

test("a screen reader hears a block's verdict, and its exponents as exponents", async ({ app }) => {
  await expect(app.blocks.getByRole("option").first()).toHaveAccessibleName(
    /^Block 1; CRYP; decrypts; 6\.8943 times 10 to the power 8; /,
  );
  await expect(app.pipeline.locator(".sent .number").last()).toHaveAccessibleName(
    "−3.24 times 10 to the power 11",
  );
});

test("All digits lists the selected block in full", async ({ page, app }) => {
  await (await reveal(page.locator(".ciphertext").getByLabel("All digits"))).check();
  const shown = page.locator(".full-numbers .number").first();
  expect(await shown.evaluate((number) => getComputedStyle(number, "::after").content)).toBe(
    '"689429525.300443"',
  );
  await expect(app.pipeline).toContainText("6.89");
});

test("each panel stands by itself, and a lock leaves nothing to change", async ({ page }) => {
  for (const panel of ["message", "key", "ciphertext", "decryption"]) {
    await page.goto("about:blank");
    await page.goto(`${ON_DISK}#panels=${panel}`);
    await expect(page.locator(".band")).toHaveClass([new RegExp(panel)]);
  }
  await page.goto("about:blank");
  await page.goto(`${ON_DISK}#lock=message,key,ciphertext`);
  const app = playground(page);
  await expect(app.decrypted).toHaveValue("CRYPTOGRAPHY");
  await expect(page.locator(".first-screen :is(input[type=text], textarea):not([readonly])")).toHaveCount(0);
  await expect(page.getByRole("button", { name: /^Random/ })).toHaveCount(0);
  const tiles = page.locator(".key .tiles").getByRole("option");
  await tiles.first().dragTo(tiles.last());
  await expect(app.field("Permutation")).toHaveValue("1 2 3 4");
});

test("an altered digit selects its block, and the failure is in view", async ({ app }) => {
  const lines = (await app.ciphertext.inputValue()).split("\n");
  await app.ciphertext.fill(lines.with(2, lines[2].replace("6", "7")).join("\n"));
  await expect(app.pipeline).toContainText(/Block 3.*not decrypted/s);
  await expect(app.verdict).toBeInViewport({ ratio: 1 });
  await expect(app.blocks.locator("bdi")).toHaveText(["CRYP", "TOGR", ""]);
});
