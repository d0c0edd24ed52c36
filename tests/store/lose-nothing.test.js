// Undo changes only what it should, drafts are kept, and nothing is said once it has stopped being true.
import assert from "node:assert/strict";
import { test } from "node:test";
import { encrypt, fileOf, keyOf, linkTo, opened, Playground, page, tab } from "./harness.js";

const KEY = keyOf(2, "sender");
const CIPHERTEXT = encrypt("Meet at noon", KEY);

const undo = (screen) => screen.masthead.undo();
const redo = (screen) => screen.masthead.redo();
const undoIn = (scope) => (screen) => screen.keyboard.undo(scope);
const type = (text) => (screen) => screen.message.edits.type(text);
const randomKey = (screen) => screen.key.editor.randomise("key");
const close = (screen) => screen.dialog.close();
const receive = (screen) => screen.ciphertext.edits.receive();
const attack = (name) => (_, panel) => panel.choose(name);
const differentKey = (screen) => screen.decryption.useOtherKey(true);
const received = async (more = {}) => opened(await linkTo({ key: KEY, ciphertext: CIPHERTEXT, ...more }));
const lock = (app, fields) => app.do(() => app.store.configure(page.readFragment(`lock=${fields}`)));
const inUtf16 = (text) => fileOf(Buffer.from(`\ufeff${text}`, "utf16le"));

test("Undo and Redo pass over a field that has been locked since", async () => {
  const app = await (await opened()).do(type("Mine"), randomKey);
  const { key } = app.document;
  await lock(app, "key");
  await app.do(undo);
  assert.deepEqual([app.document.message, app.document.key], ["CRYPTOGRAPHY", key]);
  assert.equal(app.screen.masthead.canUndo, false);
  await lock(app, "message");
  assert.equal(app.screen.masthead.canRedo, false);
  await app.do(redo);
  assert.equal(app.document.message, "CRYPTOGRAPHY");
  await lock(app, "");
  await app.do(redo);
  assert.equal(app.document.message, "Mine");
});

test("Undo from the keyboard stops at a step that is out of sight", async () => {
  const app = await (await opened()).do(type("Mine"), tab("exercises"));
  const before = app.document;
  await app.do((_, panel) => panel.practice.setSeed("homework"), undoIn("bands"), undoIn("dialog"));
  assert.equal(app.document.seed, "homework");
  await app.do(undoIn("seed"), undoIn("seed"));
  assert.deepEqual(app.document, before);
  await app.do(
    (screen) => screen.key.editor.setEntry("privateKey", 0, 0, "7"),
    (screen) => screen.key.editor.openEntries("publicKey"),
    (screen) => screen.key.editor.setEntry("publicKey", 0, 0, "8"),
    undoIn("dialog"),
    undoIn("dialog"),
  );
  assert.deepEqual(app.document.key.publicKey, before.key.publicKey);
  assert.equal(app.document.key.privateKey[0][0], "7");
});

test("a composition is one step however slow it is, and an abandoned one is none", async (t) => {
  let now = 0;
  t.mock.method(performance, "now", () => (now += 5000));
  const app = await (await opened()).do(type("a"));
  for (const texts of [
    ["aや", "aやま", "a山"],
    ["a山か", "a山"],
  ]) {
    const end = app.screen.keyboard.beginComposition();
    await app.do(...texts.map(type), end);
  }
  await app.do(undo);
  assert.equal(app.document.message, "a");
  await app.do(redo);
  assert.equal(app.document.message, "a山");
});

test("a dialog's draft outlasts closing, another dialog and a reload, until it is used", async () => {
  const openImport = (screen) => screen.key.editor.openImport();
  const first = await (await opened()).do(
    receive,
    (screen) => screen.dialog.contents.type(CIPHERTEXT),
    (screen) => screen.dialog.contents.draft.type(JSON.stringify(KEY)),
    close,
    openImport,
    (screen) => screen.dialog.contents.draft.type("0 1; 1"),
    close,
  );
  const app = new Playground();
  app.store.restore(JSON.parse(JSON.stringify(first.store.snapshot)));
  await app.settle();
  await app.do(openImport);
  assert.equal(app.screen.dialog.contents.draft.text, "0 1; 1");
  await app.do(close, receive, (screen) => screen.dialog.contents.use());
  assert.equal(app.screen.decryption.area.text, "Meet at noon");
  await app.do(undo, receive);
  assert.deepEqual([app.screen.dialog.contents.ciphertext, app.screen.dialog.contents.draft.text], ["", ""]);
});

const CAUSES_OF_NOTICES = {
  "a recovered key": [
    tab("attacks"),
    attack("chosen"),
    (_, { findings }) => findings.useKey(findings.report.key),
  ],
  "a replaced ciphertext": [type("New")],
  "a displaced key": [differentKey, randomKey],
  "a pasted matrix": [(screen) => screen.key.editor.paste("publicKey", "0 1; 1 0")],
  "a ciphertext's file": [(screen) => screen.ciphertext.edits.open(inUtf16("1 2"))],
  "a message's file": [type("New"), (screen) => screen.message.edits.open(inUtf16("From a file"))],
};

for (const [name, actions] of Object.entries(CAUSES_OF_NOTICES)) {
  test(`the notice of ${name} outlasts another edit, and ends when it is undone`, async () => {
    const app = await (await received()).do(...actions);
    const { notice } = app.screen;
    assert.ok(notice);
    await app.do(tab("exercises"), (_, panel) => panel.practice.setSeed("unrelated"), undo);
    assert.equal(app.screen.notice, notice);
    await app.do(undo);
    assert.equal(app.screen.notice, null);
  });
}

test("an error ends when its field is changed, or its command is tried again", async () => {
  const openHuge = (screen) => screen.message.edits.open({ name: "huge", size: 2 ** 40 });
  const openSame = (screen) => screen.message.edits.open(fileOf("Typed"));
  const app = await opened();
  for (const mend of [type("Typed"), openSame]) {
    await app.do(openHuge, randomKey);
    assert.equal(app.screen.notice.kind, "error");
    await app.do(mend);
    assert.equal(app.screen.notice, null);
  }
});

test("a paste that a lock overtakes is not announced", async () => {
  const app = await (await opened()).hurry((screen) => screen.key.editor.paste("publicKey", "0 1; 1 0"));
  await lock(app, "key");
  assert.equal(app.screen.notice, null);
});

test("the attacks find the sender's key, whichever of the two it is", async () => {
  const wrong = keyOf(2, "wrong");
  const findings = async (keys, name) =>
    (await (await received(keys)).do(tab("attacks"), attack(name))).panel.findings;
  const { report } = await findings({}, "chosen");
  const { truth } = await findings({}, "length");
  assert.ok(report && truth);
  for (const keys of [{ otherKey: wrong }, { key: wrong, otherKey: KEY }]) {
    assert.deepEqual((await findings(keys, "chosen")).report, report);
    assert.deepEqual((await findings(keys, "length")).truth, truth);
  }
  assert.equal((await findings({ key: wrong, otherKey: wrong }, "chosen")).lacksOracle, true);
});
