// The key's dice, and changes of block size.
import assert from "node:assert/strict";
import { test } from "node:test";
import { opened } from "./harness.js";

const PARTS = ["publicKey", "privateKey", "permutation"];

const roll = (part) => (screen) => screen.key.editor.randomise(part);
const resize = (size) => (screen) => screen.key.resize(size);
const undo = (screen) => screen.masthead.undo();
const changedParts = (before, after) =>
  [...PARTS, "function"].filter((part) => JSON.stringify(before[part]) !== JSON.stringify(after[part]));

test("each die changes its own part alone, every time, and is one step of Undo", async () => {
  const playground = await opened();
  for (const size of [2, 4, 16]) {
    await playground.do(resize(size), ({ key }) => key.editor.setFunction("sinh"));
    // At size 2 a fair draw would repeat the permutation every other time.
    for (const part of [...PARTS, ...new Array(size === 2 ? 8 : 0).fill("permutation")]) {
      const before = playground.document.key;
      await playground.do(roll(part));
      assert.deepEqual(changedParts(before, playground.document.key), [part]);
      assert.equal(playground.screen.decryption.decrypted.text, "CRYPTOGRAPHY");
      await playground.do(undo);
      assert.deepEqual(playground.document.key, before);
    }
  }
});

test("dice thrown in a hurry all land, each as its own step", async () => {
  const playground = await opened();
  const before = playground.document.key;
  await (await playground.hurry(...PARTS.map(roll))).settle();
  for (const landed of [3, 2, 1, 0]) {
    assert.deepEqual(changedParts(before, playground.document.key), PARTS.slice(0, landed));
    await playground.do(undo);
  }
});

test("a die thrown just after a change of size is for the new size", async () => {
  const playground = await opened();
  await (await playground.hurry(resize(6), roll("privateKey"))).settle();
  assert.equal(playground.screen.key.editor.report.key.privateKey.length, 6);
});

test("no die moves a locked key", async () => {
  const playground = await opened("lock=key");
  const before = playground.document.key;
  await playground.do(...[...PARTS, "key"].map(roll));
  assert.deepEqual(playground.document.key, before);
});

test("going back to a block size brings its key back, however quickly", async () => {
  const playground = await opened();
  await playground.do(roll("key"));
  const four = playground.document.key;
  await playground.do(resize(8));
  const eight = playground.document.key;
  await playground.do(resize(5), resize(4));
  assert.deepEqual(playground.document.key, four);
  await (await playground.hurry(resize(9), resize(8))).settle();
  assert.deepEqual(playground.document.key, eight);
});

test("a preset that has just been chosen follows a change of size", async () => {
  const playground = await opened();
  await playground.do(resize(8), resize(4), ({ key }) => key.usePreset("hadamard"), resize(8));
  assert.equal(playground.screen.key.preset, "hadamard");
  await playground.do(resize(5), resize(8));
  assert.equal(playground.screen.key.preset, "hadamard");
});
