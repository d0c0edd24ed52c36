// A large key's rows are not laid out until they are in view, which each engine does in its own way.
import { expect, ON_DISK } from "../page/playground.js";
import { test } from "./fixtures.js";

/** Runs in the page. The box of the last cell, and its place in the grid's window. */
function lastCell() {
  const grid = document.querySelector(".cells.large");
  const cells = grid.querySelectorAll("input");
  const [box, above, frame] = [cells[255], cells[239], grid].map((element) =>
    element.getBoundingClientRect(),
  );
  return {
    hasFocus: document.activeElement === cells[255],
    isInView: box.right <= frame.right + 1 && box.bottom <= frame.bottom + 1 && box.top >= frame.top,
    isInLine: box.left === above.left && box.top >= above.bottom && box.height > 20,
  };
}

test("the last cell of a 16×16 key can be reached, and stands in its column", async ({ engine }) => {
  await engine.goto(`${ON_DISK}#preset=hadamard`);
  await expect.poll(() => engine.value("#decrypted")).toBe("CRYPTOGRAPHY");
  await engine.evaluate(() => {
    const size = document.querySelectorAll(".key select")[1];
    size.value = "16";
    size.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect.poll(() => engine.evaluate(() => document.querySelectorAll(".cells input").length)).toBe(512);
  await engine.evaluate(() => document.querySelectorAll(".cells input")[15].focus());
  for (let row = 1; row < 16; row++) await engine.press("ArrowDown");
  await expect
    .poll(() => engine.evaluate(lastCell))
    .toEqual({ hasFocus: true, isInView: true, isInLine: true });
});
