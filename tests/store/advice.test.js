// Advice on a wrong answer is true of its own variant. The page and the banks both take it from the core.
import assert from "node:assert/strict";
import { test } from "node:test";
import { english, run } from "./harness.js";

const VARIANTS = 50;
const questionsOf = (kind) => run("bank", [kind], "advice", VARIANTS)[0];
const values = (answer) => answer.map(({ value }) => value);

/** Each sentence that names P, Q's power or the look of the question, and when it may be said. */
const CLAIMS = [
  [/P moves nothing/, ({ permutation }) => permutation[0] === 1],
  [/two swaps cancel/, ({ permutation, k }) => permutation[0] === 2 && k === 2],
  [/P swaps|undo P|You shuffled/i, ({ permutation, k }) => permutation[0] === 2 && k === 1],
  [/Rotate it by Q first/, ({ permutation, k }) => permutation[0] === 1 || k === 2],
  [/You rotated by C/, ({ k }) => k === 2],
];

test("advice on a block mentions only what its own P and k do", () => {
  const heard = new Set();
  for (const { statement, scheme } of [...questionsOf("encrypt"), ...questionsOf("decrypt")]) {
    for (const advice of [scheme.hint, ...scheme.slips.map((slip) => slip.advice)].map(english)) {
      for (const [claim, holds] of CLAIMS.filter(([claim]) => claim.test(advice))) {
        heard.add(claim);
        assert(holds(statement), `“${advice}” with k = ${statement.k} and P = ${statement.permutation}`);
      }
    }
  }
  assert.equal(heard.size, CLAIMS.length);
});

test("advice on an order says what that power does to each block", () => {
  for (const { statement, scheme } of questionsOf("order")) {
    for (const { answer, advice } of scheme.slips) {
      const [power] = values(answer);
      const angles = statement.degrees.map((angle) => Math.abs(angle * power) % 360);
      const blocksBack = angles.filter((angle) => angle === 0).length;
      const isTooLarge = blocksBack === 2 && power > statement.order;
      const holds = {
        "core.slip.one-block": blocksBack === 1,
        "core.slip.product-of-orders": isTooLarge,
        "core.slip.twice-the-order": isTooLarge,
        "core.slip.half-turn": angles.includes(180),
      };
      assert(holds[advice.id], `${advice.id} for power ${power} of ${statement.degrees}`);
    }
  }
});

test("advice on a matrix says what the given entries do to its rows", () => {
  for (const { statement, scheme } of questionsOf("complete")) {
    for (const { answer, advice } of scheme.slips) {
      const entries = statement.matrix.decimals.map(Number);
      for (const [i, at] of statement.hidden.entries()) entries[at] = answer[i].value;
      const dot = (a, b) => [0, 1, 2].reduce((sum, j) => sum + entries[3 * a + j] * entries[3 * b + j], 0);
      const isNear = (a, b) => Math.abs(a - b) < 1e-4;
      const holds = {
        "core.slip.too-long": dot(1, 1) > 1.1 && dot(2, 2) > 1.1,
        "core.slip.row-signs": isNear(dot(2, 2), 1) && !isNear(dot(0, 2), 0) && !isNear(dot(1, 2), 0),
      };
      assert(holds[advice.id], `${advice.id} for ${entries}`);
    }
  }
});

test("a dropped factor is suggested only where the matrix has one in front", () => {
  const adviceOn = (kind, seed, numbers) =>
    english(
      run(
        "mark",
        kind,
        seed,
        numbers.map((number) => `5 * (${number})`),
      ).advice,
    );
  for (const seed of ["1", "2", "3", "4"]) {
    const [[{ statement: block }, { statement: square }]] = run(
      "worksheets",
      ["encrypt", "complete"],
      [seed],
      false,
    );
    assert(block.c.exact.whole * block.c.exact.root > 1);
    assert.match(adviceOn("encrypt", seed, block.sent.decimals), /in front of the matrix/);
    const missing = square.hidden.map((at) => square.matrix.decimals[at]);
    assert.match(adviceOn("complete", seed, missing), /same factor\. Each row has length 1\.$/);
  }
});
