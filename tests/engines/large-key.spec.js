// The first screen's menus, tiles and large grid, which each engine lays out in its own way.
import { expect, ON_DISK } from "../page/playground.js";
import { button, field } from "./driver/index.js";
import { test } from "./fixtures.js";

/** Runs in the page. */
function isInWindow(element) {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return top >= 0 && left >= 0 && right <= innerWidth && bottom <= innerHeight;
}

test.beforeEach(async ({ engine }) => {
  await engine.goto(`${ON_DISK}#preset=hadamard`);
  await expect.poll(() => engine.value("#decrypted")).toBe("CRYPTOGRAPHY");
});

test("a 16×16 key fits the first screen, and its last cell can be reached", async ({ engine }) => {
  await engine.evaluate(() => {
    const size = document.querySelectorAll(".key select")[1];
    size.value = "16";
    size.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect.poll(() => engine.evaluate(() => document.querySelectorAll(".sent .number").length)).toBe(16);
  expect(await engine.evaluateOn("#decrypted", isInWindow)).toBe(true);

  await engine.click(button("Show the public key’s entries"));
  await engine.click(field("Public key, row 1, column 16"));
  for (let row = 1; row < 16; row++) await engine.press("ArrowDown");
  const last = field("Public key, row 16, column 16");
  expect(await engine.evaluateOn(last, (cell) => cell === document.activeElement)).toBe(true);
  expect(await engine.evaluateOn(last, isInWindow)).toBe(true);
});

test("a tile can be dragged, and a menu opens under its button", async ({ engine }) => {
  const width = await engine.evaluateOn(".key .tiles", (tiles) => tiles.clientWidth);
  await engine.drag(".key .tiles > *", { x: Math.round(width / 2), y: 0 });
  await expect.poll(() => engine.value("#key-permutation")).toBe("2 3 1 4");

  await engine.click("#key-menu-button");
  const gapAbove = (menu) =>
    Math.round(menu.getBoundingClientRect().top - menu.previousElementSibling.getBoundingClientRect().bottom);
  await expect.poll(() => engine.evaluateOn("#key-menu", gapAbove)).toBe(6);
  await engine.click(button("Paste or open…"));
  expect(await engine.value(field("Text to read"))).toBe("");
});
