// The Attack lab says what suits a ciphertext, and always offers a way to see a key fall.
import assert from "node:assert/strict";
import { test } from "node:test";
import { encrypt, english, keyOf, linkTo, opened, page, tab } from "./harness.js";

const SHORT =
  "Ninety-six characters are far too few for blocks of twelve, whatever the attacker hopes to find.";

const lab = async (stored) =>
  (await opened(await linkTo(stored))).do(tab("attacks"), (_, panel) => panel.source.choose(true));
const outlooks = ({ panel }) => page.ATTACKS.map((attack) => `${attack} ${panel.prospectOf(attack).outlook}`);

test("each attack says beforehand whether it suits, and what it needs", async () => {
  const wide = await lab({ message: SHORT, key: keyOf(12, "wide") });
  assert.deepEqual(outlooks(wide), [
    "ciphertext unlikely",
    "one-block hopeless",
    "paper hopeless",
    "length good",
    "weak hopeless",
    "chosen good",
    "known unlikely",
  ]);
  assert.equal(
    english(wide.panel.prospectOf("ciphertext").text),
    "Blocks of 12 need about 20,000 characters; you have 96.",
  );
  const papers = outlooks(await (await opened("tab=attacks")).do((_, panel) => panel.source.choose(true)));
  assert.deepEqual(
    papers.filter((outlook) => !outlook.endsWith("good")),
    ["one-block hopeless"],
  );
});

test("at every size, one press leads from too short a message to the reader's own key", async () => {
  for (let size = 2; size <= 16; size++) {
    const key = keyOf(size, "own");
    const playground = await lab({ message: "Hi", key });
    await playground.do((_, panel) => panel.waysOut.tryOther());
    const { attack, report } = playground.panel.findings;
    assert.deepEqual([attack, report.key.permutation.join(" ")], ["chosen", key.permutation]);
  }
});

test("a failure on a pasted ciphertext offers an example of its size, which falls at once", async () => {
  const playground = await lab({ ciphertext: encrypt(SHORT, keyOf(12, "not here")) });
  await playground.do((_, panel) => panel.findings.start());
  assert.equal(playground.panel.waysOut.other, null);
  await playground.do((_, panel) => panel.waysOut.tryExample());
  const { outcome, size, spectrum } = playground.panel.findings.report;
  assert.deepEqual([size, outcome.text.length >= 20_000, spectrum.turns.length >= 6], [12, true, true]);
});

for (const lang of page.LANGUAGES) {
  test(`the ${lang} example falls to both attacks at every block size`, async () => {
    const playground = await opened(`lang=${lang}&tab=attacks`);
    for (let size = 2; size <= 16; size++) {
      for (const attack of ["ciphertext", "known"]) {
        await playground.do(
          (_, panel) => panel.choose(attack),
          (_, panel) => panel.example.sizeChoice.choose(size),
          (_, panel) => panel.findings.start(),
        );
        assert.equal(playground.panel.findings.report.outcome.kind, "recovered", `${attack}, n = ${size}`);
      }
    }
  });
}

test("Share gives the attack's own reason for a challenge that it cannot break", async () => {
  const playground = await opened(await linkTo({ message: SHORT, key: keyOf(12, "wide") }));
  await playground.do(
    ({ masthead }) => masthead.openDialog("share"),
    ({ dialog }) => dialog.contents.sharing.chooseScope("without-key"),
  );
  assert.match(
    english(playground.screen.dialog.contents.sharing.challenge.message),
    /about 20,000 characters/,
  );
});
