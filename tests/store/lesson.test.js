import assert from "node:assert/strict";
import { test } from "node:test";
import { readCatalogue } from "../../scripts/messages.mjs";
import { encrypt, keyOf, linkTo, opened, page, tab } from "./harness.js";

const KEY = keyOf(4, "lesson");

test("a first visit opens on the lesson, a link can name a step, older links keep their tab", async () => {
  for (const [fragment, open, step] of [
    ["", "lesson", 1],
    ["step=5", "lesson", 5],
    ["step=99", "lesson", 1],
    ["panels=lesson,working", "lesson", 1],
    [await linkTo({ key: KEY, tab: "lesson", step: 7 }), "lesson", 7],
    ["tab=notes", "notes"],
    ["preset=hadamard&lock=key", "working"],
    ["message=HELLO", "working"],
    ["panels=message,notes,working", "working"],
    [await linkTo({ key: KEY, ciphertext: "" }), "working"],
    [await linkTo({ ciphertext: "", size: 4 }), "attacks"],
  ]) {
    const { tabs } = (await opened(fragment)).screen;
    assert.deepEqual([tabs.open, tabs.panel.number], [open, step], fragment);
  }
});

for (const lang of page.LANGUAGES) {
  test(`in step 7 four angles line the blocks up, and two of them decrypt, in ${lang}`, async () => {
    const playground = await opened(`step=7&lang=${lang}`);
    const lined = [];
    const read = [];
    for (let angle = 0; angle < 360; angle++) {
      const { model } = (await playground.do((_, panel) => panel.model.turn(angle))).panel;
      if (model.isBest) lined.push(angle);
      if (model.isRead) read.push(angle);
    }
    assert.deepEqual(
      [lined, read],
      [
        [67, 157, 247, 337],
        [67, 247],
      ],
    );
    assert.deepEqual(playground.panel.done, [], "to pass through the answer is not to find it");
  });
}

test("a step's goal waits for all of its beats, except for the practice", async () => {
  const playground = await opened("step=6");
  const next = (_, panel) => panel.move(1);
  const act = (action) => (_, panel) => action(panel.model);
  const swap = act((model) => model.swap());
  const release = act((model) => model.release());
  await playground.do(
    act((model) => model.choose(2)),
    act((model) => model.choose(3)),
    next,
  );
  await playground.do(swap, swap, swap, next);
  await playground.do(
    act((model) => model.turn(55)),
    release,
    next,
  );
  assert.deepEqual(playground.panel.done, []);
  await playground.do(
    act((model) => model.move([2, 5])),
    release,
  );
  assert.deepEqual(playground.panel.done, ["whole"]);
  assert.deepEqual(
    playground.panel.beats.map(({ isDone }) => isDone),
    [true, true, true, true, false],
  );
});

test("the practice block gives its letters to the recipe, from the digits that are shown", async () => {
  const { sent, q, codes } = (await opened("step=6")).panel.numbers.practice;
  const [y1, y2] = sent.map((entry) => Number(entry.toFixed(2))).toReversed();
  const [q21, q22] = q.map((column) => Number(column[1].toFixed(4)));
  const t2 = q21 * y1 + q22 * y2;
  const guesses = [1, 2, 3, 4, 5, 6, 7].map((x2) => [(t2 / Math.exp(x2) - q22 * x2) / q21, x2]);
  const fitting = guesses.filter(([x1]) => x1 > 0.5 && x1 < 7.5 && Math.abs(x1 - Math.round(x1)) < 0.01);
  assert.deepEqual(
    fitting.map((pair) => pair.map(Math.round)),
    [codes],
  );
});

test("the map of step 8 shows only the reader's tries, until the one pair that fits is found", async () => {
  const playground = await (await opened("step=8")).do((_, panel) => panel.goToBeat("find"));
  const attempt = (pair) =>
    playground.do(
      (_, { model }) => model.move(pair),
      (_, { model }) => model.release(),
    );
  assert.deepEqual(playground.panel.model.shown, []);
  await attempt([2, 4]);
  assert.deepEqual(
    playground.panel.model.shown.map(({ codes }) => codes),
    [[2, 4]],
  );
  await attempt([4, 2]);
  const nearRightAngle = playground.panel.model.shown.filter(({ degrees }) => Math.abs(degrees - 90) < 20);
  assert.equal(playground.panel.model.shown.length, 49);
  assert.deepEqual(
    nearRightAngle.map(({ codes }) => codes),
    [[4, 2]],
  );
});

test("a challenge comes first until it has a key", async () => {
  const playground = await opened(await linkTo({ ciphertext: encrypt("Challenge", KEY), size: 4 }));
  assert.deepEqual(playground.screen.challenge.blocks, { count: 3, size: 4 });
  await playground.do(({ key }) => key.editor.setEntry("publicKey", 0, 0, "1"));
  assert(playground.screen.challenge);
  await playground.do(({ key }) => key.editor.paste("publicKey", JSON.stringify(KEY)));
  assert.equal(playground.screen.challenge, null);
});

for (const lang of page.LANGUAGES) {
  test(`each lesson and attack opens on an example that shows its point, in ${lang}`, async () => {
    const catalogue = readCatalogue(lang);
    const playground = await (await opened(`lang=${lang}`)).do(
      ({ message }) => message.edits.type("My name"),
      tab("failures"),
    );
    const { precision, comparison } = playground.panel.lessons;
    assert(precision.survivals.some(({ lost }) => lost));
    assert(
      comparison.lookups.filter(({ code, nearest }) => code !== nearest.code).length >
        comparison.lookups.length / 2,
    );

    await playground.do(tab("attacks"));
    const findings = async (name) =>
      (
        await playground.do(
          (_, panel) => panel.choose(name),
          (_, panel) => panel.findings.start?.(),
        )
      ).panel.findings;
    for (const name of ["ciphertext", "known"])
      assert.equal((await findings(name)).report.outcome.method, "fitted");
    assert((await findings("ciphertext")).report.estimate.trials.length > 10);
    assert((await findings("one-block")).report.readings.includes(catalogue.get("attacks.example.pairs")));
    assert.equal(
      (await findings("paper")).report.letters,
      [...catalogue.get("attacks.example.capitals").slice(0, 4)].sort().join(""),
    );
    assert.equal((await findings("weak")).report.weak, 3);
    const { report, truth } = await findings("length");
    const near = report.listed.filter(
      ({ code }, k) => Math.abs(code - Math.max(...truth.subarray(4 * k, 4 * k + 4))) <= 1,
    );
    assert(near.length > 0.8 * report.listed.length);
  });
}

test("“Break it”, pressed while a new key is on its way, attacks the new ciphertext", async () => {
  const text =
    "A few sentences of prose are enough, whatever key has just been drawn. Is that not so, my dear friend?";
  const playground = await (await opened()).do(tab("attacks"), ({ message }) => message.edits.type(text));
  await playground.hurry(
    ({ key }) => key.editor.paste("publicKey", JSON.stringify(KEY)),
    (_, { findings }) => findings.start(),
  );
  const { outcome } = (await playground.settle()).panel.findings.report;
  assert.deepEqual([outcome.text, outcome.method], [text, "fitted"]);
  assert.equal((await playground.do(({ key }) => key.editor.randomise("key"))).panel.findings.report, null);
});

test("Share says whether the Attack lab can break a challenge", async () => {
  const long =
    "Meet me by the old mill at dusk, and bring the map that we drew last summer, so that nobody gets lost.";
  for (const [fragment, verdict] of [
    ["", "wellKnown"],
    [await linkTo({ message: long, key: KEY }), "fitted"],
  ]) {
    const playground = await opened(fragment);
    await playground.do(
      ({ masthead }) => masthead.openDialog("share"),
      ({ dialog }) => dialog.contents.sharing.chooseScope("without-key"),
    );
    assert.equal(playground.screen.dialog.contents.sharing.challenge, verdict);
  }
});
