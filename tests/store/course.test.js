import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Playground, page, run } from "./harness.js";

const KINDS = ["encrypt", "decrypt", "complete", "order", "weak"];
const fixture = (name) => readFileSync(new URL(`../fixtures/v1/${name}`, import.meta.url), "utf8").trim();

async function enrolled(saved, progress) {
  const playground = new Playground();
  const recorded = { state: "saved", score: null, isComplete: false };
  playground.store.enrol({ ...page.readSetUp(saved).course, student: "s17", attempt: "1k9x2ab", recorded });
  playground.store.open(
    () => null,
    saved,
    () => playground.store.resume(progress),
  );
  return playground.settle();
}

test("a package and a student's progress, as stored in format 1, open whole", async () => {
  const { screen, panel } = await enrolled(fixture("course-page.json"), fixture("course-progress.txt"));
  assert.deepEqual(
    [screen.heading, screen.instructions, screen.theme],
    ["Week 3 & more", "Read.\nThen answer.", "dark"],
  );
  assert.deepEqual([screen.key.editor.isLocked, screen.tabs.shown], [true, ["lesson", "exercises"]]);
  assert.deepEqual(
    [panel.kinds, panel.kind, panel.question.attempt.answers],
    [["order", "weak"], "weak", ["é?"]],
  );
  assert.deepEqual([screen.course.steps.done, screen.course.isHandedIn], [2, true]);
});

test("the longest answers fit what a platform keeps, and damaged progress starts afresh", async () => {
  const saved = JSON.stringify({
    orthocipher: 1,
    tab: "exercises",
    course: { hasLesson: true, kinds: KINDS },
  });
  const playground = await enrolled(saved, "1.not base64!");
  assert.equal(playground.screen.course.exercises.answered, 0);
  for (const kind of KINDS) {
    await playground.do((_, panel) => panel.choose(kind));
    const { attempt } = playground.panel.question;
    for (const field of attempt.answers.keys()) attempt.answer(field, "語".repeat(100));
    attempt.check();
  }
  const { length } = (await playground.settle()).screen.course.report.progress;
  assert(length > 3200 && length <= 4096, String(length));
});

test("a class's orders are spread evenly, by choosing seeds and not by changing them", () => {
  const seeds = Array.from({ length: 60 }, (_, i) => `1/${i + 1}`);
  const [spread, plain] = [true, false].map((spreads) =>
    run("worksheets", ["decrypt", "order"], seeds, spreads),
  );
  const tally = (sheets, order) => sheets.filter(([, { statement }]) => statement.order === order).length;
  assert.deepEqual(
    [6, 8, 12, 24].map((order) => tally(spread, order)),
    [15, 15, 15, 15],
  );
  assert.equal(tally(plain, 12) + tally(plain, 24), 51);
  assert.deepEqual(
    spread.map(([decrypt]) => decrypt),
    plain.map(([decrypt]) => decrypt),
  );
  for (const [, { seed, statement }] of spread) assert.deepEqual(run("exercise", "order", seed), statement);
});

test("the largest bank has no question twice, and the page marks each slip as its scheme says", () => {
  const [orders] = run("bank", ["order"], "1", 50);
  assert.equal(new Set(orders.map(({ statement }) => statement.c.decimals.join())).size, 50);
  const [[{ scheme }]] = run("bank", ["encrypt"], "1", 1);
  const mark = (answer, by) =>
    run(
      "mark",
      "encrypt",
      "1/1",
      answer.map(({ value, tolerance }) => (value + by * tolerance).toFixed(6)),
    );
  assert.deepEqual(
    [0.99, 1.01].map((by) => mark(scheme.answer, by).correct),
    [true, false],
  );
  assert.deepEqual(mark(scheme.slips[1].answer, 0).advice, scheme.slips[1].advice);
});
