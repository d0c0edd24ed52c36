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
      if (model.blocks.every(({ isOnAxis }) => isOnAxis)) lined.push(angle);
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
