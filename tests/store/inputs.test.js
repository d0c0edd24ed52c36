// Each panel works from the input that it claims to.
import assert from "node:assert/strict";
import { test } from "node:test";
import { encrypt, english, fileOf, keyOf, linkTo, opened, page, tab } from "./harness.js";

const PROSE = "Thirty lines of two numbers each, and no key is given at all.";
const PAIR = keyOf(2, "pair");
const FRIEND = keyOf(4, "friend");
const paste =
  (text) =>
  ({ ciphertext }) =>
    ciphertext.edits.type(text);
const attack = (name) => (_, panel) => panel.choose(name);
const useOwn = (_, { source }) => source.choose(true);
const otherKeyOn = ({ decryption }) => decryption.useOtherKey(true);

test("no attack depends on the key on the screen", async () => {
  const ciphertext = encrypt(PROSE.slice(0, 60), PAIR);
  for (const name of ["ciphertext", "one-block", "paper", "length", "weak"]) {
    const reports = [];
    for (const size of [2, 3, 4, 5]) {
      const playground = await opened();
      await playground.do(({ key }) => key.resize(size), paste(ciphertext), tab("attacks"), attack(name));
      await playground.do((_, { findings }) => findings.start?.());
      reports.push(playground.panel.findings.report);
    }
    assert(reports[0], name);
    for (const report of reports) assert.deepEqual(report, reports[0], name);
    if (name === "ciphertext") assert.equal(reports[0].outcome.text, PROSE.slice(0, 60));
  }
});

test("short lines are regrouped only where the key then decrypts them", async () => {
  const playground = await (await opened()).do(paste(encrypt(PROSE.slice(0, 60), PAIR)));
  assert.equal(
    english(playground.screen.ciphertext.error.message),
    "these blocks have 2 numbers, but the key is for blocks of 4",
  );
  const wrapped = encrypt("WRAPPED LINES", playground.document.key).replace(/(\S+ \S+) /g, "$1\n");
  assert.equal((await playground.do(paste(wrapped))).screen.decryption.area.text, "WRAPPED LINES");
});

test("the known text and the oracle never come from an unrelated message and key", async () => {
  const playground = await (await opened()).do(
    paste(encrypt(PROSE, FRIEND)),
    tab("attacks"),
    attack("known"),
  );
  assert.equal(playground.panel.findings.beginning, "");
  assert.equal((await playground.do(attack("chosen"))).panel.findings.lacksOracle, true);
});

test("the look-up and the decoder are scored on the same text and key", async () => {
  const playground = await (await opened()).do(otherKeyOn, tab("failures"), useOwn);
  const { lookups, decoded } = playground.panel.lessons.comparison;
  assert.equal(lookups.length, 12);
  assert.deepEqual(
    decoded.map(({ code }) => code),
    lookups.map(({ code }) => code),
  );
});

test("the decoder is not scored against its own output", async () => {
  const playground = await opened(
    await linkTo({ ciphertext: encrypt(PROSE, FRIEND), key: FRIEND, message: "Unrelated" }),
  );
  await playground.do(tab("failures"), useOwn);
  assert.equal(playground.panel.lessons.comparison.lookups.length, 64);
  assert.equal(playground.panel.lessons.comparison.decoded, null);
  assert.equal((await playground.do(({ key }) => key.editor.randomise("key"))).panel.lessons, null);
});

test("a friend's key decrypts their ciphertext, whichever way it is entered", async () => {
  const typeKey = ({ dialog }) => dialog.contents.draft.type(JSON.stringify(FRIEND));
  const use = ({ dialog }) => dialog.contents.use();
  const ciphertext = encrypt(PROSE, FRIEND);
  for (const steps of [
    [paste(ciphertext), otherKeyOn, ({ key }) => key.editor.openImport(), typeKey, use],
    [paste(ciphertext), otherKeyOn, ({ decryption }) => decryption.otherKey.openImport(), typeKey, use],
    [paste(ciphertext), ({ decryption }) => decryption.enterSendersKey(), typeKey, use],
    [
      otherKeyOn,
      (screen) => screen.ciphertext.edits.receive(),
      ({ dialog }) => dialog.contents.type(ciphertext),
      typeKey,
      use,
    ],
  ]) {
    const { screen, document } = await (await opened()).do(...steps);
    assert.equal(screen.decryption.area.text, PROSE);
    assert.equal(screen.key.role, document.otherKey ? "unused" : "decrypts");
  }
});

test("no example touches a received key or challenge", async () => {
  const playground = await opened(await linkTo({ ciphertext: encrypt(PROSE, FRIEND), key: FRIEND }));
  const received = playground.document;
  const useExample = (_, { source }) => source.choose(false);
  await playground.do(tab("failures"), useExample, tab("attacks"), useExample, (_, { findings }) =>
    findings.start(),
  );
  assert.match(playground.panel.findings.report.outcome.text, /^Dear Ada/);
  assert.equal(playground.panel.findings.useKey, null);
  assert.equal(playground.document, received);
});

test("an attack reports its own error, with the block at fault", async () => {
  const playground = await (await opened()).do(paste("5 6 7 8\n0 0 0 0"), tab("attacks"), attack("paper"));
  await playground.do((_, { findings }) => findings.selection.select(1));
  assert.equal(
    english(playground.panel.findings.error.message),
    "block 2 is too near zero to come from this cipher",
  );
});

test("a file opens as the message in each encoding", async () => {
  const text = "Grüße,\n  1 2 3\n";
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "latin1"),
  ]) {
    const { screen } = await (await opened()).do(({ message }) => message.edits.open(fileOf(bytes)));
    assert.equal(screen.decryption.area.text, text);
  }
});

test("a byte knows its character, also across blocks", async () => {
  const { screen } = await opened("message=aПр😀");
  const letters = page.lettersOf(screen.ciphertext.list.listed.codes, 4, 8);
  assert.deepEqual(
    letters.map(({ shape, within }) => `${shape}${within?.character ?? ""}`),
    ["80р", "F0😀", "9F😀", "98😀", "80😀", "∅", "∅", "∅"],
  );
  assert.equal(letters[0].within.isContinuation, true);
});
