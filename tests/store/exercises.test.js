// Progress through the exercises, and the links from a wrong answer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { opened } from "./harness.js";

/** The actions that answer one exercise and check it. */
const answer = (kind, ...answers) => [
  (_, panel) => panel.choose(kind),
  ...answers.map((text, field) => (_, panel) => panel.question.attempt.answer(field, text)),
  (_, panel) => panel.question.attempt.check(),
];
const links = ({ panel }) =>
  panel.question.attempt.explanations.map(({ tab, step, attack }) => `${tab} ${step ?? attack}`);

test("the next exercise is the first unsolved one, going round", async () => {
  const playground = await opened("tab=exercises");
  await playground.do(
    ...answer("encrypt", "2e", "e^2"),
    ...answer("decrypt", "aa"),
    ...answer("weak", "bcfg"),
  );
  const { standings, next } = playground.panel;
  assert.deepEqual(
    standings.map(({ state }) => state),
    ["solved", "tried", "untouched", "untouched", "solved"],
  );
  assert.equal(next, "decrypt");
});

test("a link follows the slip, or else the kind of exercise, and a right answer has none", async () => {
  const playground = await opened("tab=exercises");
  for (const [given, expected] of [
    [answer("encrypt", "-e^2", "2e"), ["lesson back", "working back"]],
    [answer("encrypt", "e^2", "2e"), ["lesson whole", "working shuffle"]],
    [answer("complete", "1", "2", "3"), ["lesson orthogonal"]],
    [answer("weak", "aaaa"), ["attacks weak", "lesson stretch"]],
    [answer("order", "24"), []],
  ]) {
    assert.deepEqual(links(await playground.do(...given)), expected);
  }
});

test("no link leads to a tab that is hidden", async () => {
  for (const [panels, expected] of [
    ["exercises", []],
    ["working,exercises", ["working back"]],
  ]) {
    const playground = await opened(`panels=${panels}&tab=exercises`);
    assert.deepEqual(links(await playground.do(...answer("encrypt", "-e^2", "2e"))), expected);
  }
});
