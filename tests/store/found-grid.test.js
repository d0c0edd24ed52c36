// A paste that cannot be read, or only by a guess, is shown in a grid. The forms here are made up.
import assert from "node:assert/strict";
import { test } from "node:test";
import { encrypt, english, fileOf, opened, Playground } from "./harness.js";

const ROTATION = [
  ["3/5", "-4/5"],
  ["4/5", "3/5"],
];
const STRANGE = "lot 77 ~~\n10 ~> 3 ~> 4\n20 ~> -4 ~> 3";
const TITLED = "My key\n3/5 -4/5\n4/5 3/5";

const pasted = async (text, part = "publicKey") =>
  (await opened()).do(({ key }) => key.editor.paste(part, text));
const draftOf = (app) => app.screen.dialog.contents.draft;
const inGrid =
  (action, ...args) =>
  ({ dialog }) =>
    dialog.contents.draft.grid[action](...args);
const type = (text) => (screen) => screen.dialog.contents.draft.type(text);
const use = ({ dialog }) => dialog.contents.use();
const skipped = (app) =>
  draftOf(app).grid.marks.stretches.flatMap(({ text, isSkipped }) => (isSkipped ? [text] : []));

test("an unknown form is trimmed, transposed and scaled into a key, with the error in view", async () => {
  const app = await pasted(STRANGE);
  assert.equal(app.screen.dialog.contents.use, null);
  await app.do(
    inGrid("dropRow", 0),
    inGrid("dropColumn", 0),
    inGrid("transpose"),
    inGrid("setFactor", "1/5"),
  );
  assert.deepEqual(skipped(app), ["lot 77 ~~", "10 ~>", "~>", "20 ~>", "~>"]);
  assert.notEqual(draftOf(app).error, null);
  await app.do(use);
  assert.deepEqual(app.document.key.publicKey, ROTATION);
});

test("a guess waits to be accepted, and a plain format does not", async () => {
  const app = await pasted(`Version 2 of my key\n${TITLED}`);
  assert.equal(app.document.key.publicKey.length, 4);
  assert.deepEqual(draftOf(app).grid.rows, ROTATION);
  assert.deepEqual(skipped(app), ["Version 2 of my key", "My key"]);
  await app.do(use);
  assert.deepEqual(app.document.key.publicKey, ROTATION);

  for (const text of ["[3 -4; 4 3] / 5", "[3/5 4/5; -4/5 3/5]'"]) {
    assert.deepEqual(draftOf(await pasted(text)).grid.rows, ROTATION, text);
  }
  for (const text of ["3/5\t-4/5\n4/5\t3/5", "[[3/5, -4/5], [4/5, 3/5]]"]) {
    assert.deepEqual((await pasted(text)).document.key.publicKey, ROTATION, text);
  }
});

test("a mistake in the grid is named, and nothing can be used until it is mended", async () => {
  const app = await pasted("0 ~ 1\n1 ~");
  const { row, column } = draftOf(app).grid.error;
  assert.deepEqual([row, column, draftOf(app).key], [2, 2, null]);
  await app.do(inGrid("setCell", 1, 1, "0"), inGrid("setFactor", "half"));
  assert.match(english(draftOf(app).grid.error.message), /factor/);
  await app.do(inGrid("setFactor", ""));
  assert.notEqual(draftOf(app).key, null);
  await app.hurry(inGrid("setCell", 0, 0, "x"));
  assert.equal(draftOf(app).key, null);
});

test("edits outlast closing, a reload, a change of the text and starting again", async () => {
  const first = await pasted(STRANGE);
  await first.do(inGrid("dropRow", 0), inGrid("setCell", 0, 0, "9"), ({ dialog }) => dialog.close());
  const app = new Playground();
  app.store.restore(JSON.parse(JSON.stringify(first.store.snapshot)));
  await app.settle();
  await app.do(({ key }) => key.editor.paste("publicKey", STRANGE));
  const edited = [
    ["9", "3", "4"],
    ["20", "-4", "3"],
  ];
  assert.deepEqual(draftOf(app).grid.rows, edited);
  await app.do(inGrid("startAgain"));
  assert.equal(draftOf(app).grid.rows.length, 3);
  await app.do(inGrid("undo"), type("0 1; 1 0"));
  assert.equal(draftOf(app).grid, null);
  await app.do(() => draftOf(app).restoreGrid());
  assert.deepEqual(draftOf(app).grid.rows, edited);
});

test("a flat list of the largest size is arranged, and two panels are joined", async () => {
  const entries = Array.from({ length: 256 }, (_, at) => (at % 17 === 0 ? "1" : "0"));
  const flat = await pasted(entries.join(" ~ "));
  await flat.do(() => draftOf(flat).grid.square.arrange(), use);
  assert.deepEqual(flat.document.key.publicKey.flat(), entries);

  const panels = await pasted("0 ~ 1\n0 ~ 0\n1 ~ 0\n~ 0\n~ 1\n~ 0");
  await panels.do(inGrid("joinHalves"), use);
  assert.equal(panels.document.key.publicKey.join(";"), "0,1,0;0,0,1;1,0,0");
});

test("a permutation is mended in the same way", async () => {
  const app = await pasted("take 9 ~> 3 ~> 1\n~> 4 ~> 2", "permutation");
  assert.equal(english(draftOf(app).grid.error.message), "row 2, column 3 needs a number");
  await app.do(type("9 ~> 3 ~> 1 ~> 4 ~> 2"), inGrid("dropColumn", 0), use);
  assert.equal(app.document.key.permutation, "3 1 4 2");
});

test("the reader says what a comma is", async () => {
  const app = await pasted("~ 0,1\n~ 1,0");
  assert.deepEqual(draftOf(app).grid.rows, [["0.1"], ["1.0"]]);
  await app.do(() => draftOf(app).setDecimalCommas(false), use);
  assert.equal(app.document.key.publicKey.join(";"), "0,1;1,0");
});

test("JSON that is no key file gets a grid, and a damaged key file does not", async () => {
  assert.equal(draftOf(await pasted('{"up": [0.6, -0.8],\n"down": [0.8, 0.6]}')).grid.rows.length, 2);
  assert.equal(draftOf(await pasted('{"publicKey": [[0, 1],\n[1, 0]')).grid, null);
});

test("a huge paste gives a grid of its beginning", async () => {
  const { grid } = draftOf(await pasted("1 ~ ".repeat(200_000)));
  assert.deepEqual([grid.isCutShort, grid.rows.length, grid.marks], [true, 64, null]);
});

test("a received key that took a guess is shown, and the grid is what decrypts", async () => {
  const { key } = (await (await pasted(TITLED)).do(use)).document;
  const app = await opened();
  await app.do(
    ({ ciphertext }) => ciphertext.edits.receive(),
    ({ dialog }) => dialog.contents.type(encrypt("Hello", key)),
    () => draftOf(app).open(fileOf("My key\n3/5 4/5\n-4/5 3/5")),
    inGrid("transpose"),
    use,
  );
  assert.deepEqual(app.document.key, key);
});
