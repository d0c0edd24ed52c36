// Each engine lays MathML out in its own way. These measure what a reader would see as broken.
import { expect, ON_DISK } from "../page/playground.js";
import { test } from "./fixtures.js";

/** Runs in the page. Sizes are in ems of the formula. */
function measureFormulas() {
  const box = (element) => element.getBoundingClientRect();
  const em = (element) => Number.parseFloat(getComputedStyle(element.closest("math")).fontSize);
  const isInside = (inner, outer) =>
    box(inner).left > box(outer).left - 1 && box(inner).right < box(outer).right + 1;
  const middle = (element) => (box(element).top + box(element).bottom) / 2;
  const rules = {
    "has no sane size": [
      "mn, mi",
      (token) => {
        const perCharacter = box(token).width / [...token.textContent].length / em(token);
        return perCharacter > 0.1 && perCharacter < 1.5 && box(token).height / em(token) < 2;
      },
    ],
    "is not stacked": ["mfrac", ({ children: [above, below] }) => box(above).bottom <= box(below).top + 1],
    "is not raised": ["msup", ({ children: [base, power] }) => middle(power) < middle(base)],
    "spills out of its cell": ["mtd :is(mn, mi, mo)", (token) => isInside(token, token.closest("mtd"))],
    "has short brackets": [
      "mo + mtable",
      (table) => box(table.previousElementSibling).height > 0.8 * box(table).height,
    ],
  };
  const faults = [];
  let measured = 0;
  for (const [fault, [selector, isRight]] of Object.entries(rules)) {
    for (const element of document.querySelectorAll(`#depth math :is(${selector})`)) {
      if (element.closest("math").getClientRects().length === 0) continue;
      measured++;
      if (!isRight(element)) faults.push(`${element.localName} “${element.textContent.trim()}” ${fault}`);
    }
  }
  return { faults, isDrawn: measured > 10 };
}

test("formulas are laid out with sane sizes", async ({ engine }) => {
  await engine.goto(ON_DISK);
  await expect.poll(() => engine.value("#decrypted")).toBe("CRYPTOGRAPHY");
  for (const tab of ["working", "exercises", "notes"]) {
    await engine.click(`#tab-${tab}`);
    await engine.evaluateOn(`#depth[aria-labelledby="tab-${tab}"] math`, () =>
      document.fonts.ready.then(() => {}),
    );
    await expect
      .poll(() => engine.evaluate(measureFormulas), { message: tab, timeout: 10_000 })
      .toEqual({ faults: [], isDrawn: true });
  }
});
