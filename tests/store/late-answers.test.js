import assert from "node:assert/strict";
import { test } from "node:test";
import { encrypt, fileOf, keyOf, linkTo, opened, page, tab } from "./harness.js";

const FRIEND = keyOf(4, "friend");

const SLOW_KEYS = {
  "Factor again": (_, { analysis }) => analysis.factorAgain(),
  "Random key": ({ key }) => key.editor.randomise("key"),
  "a slider": (_, { builders }) => builders.rotations.setAngle(0, 10),
  "a passphrase": (_, { builders }) => builders.passphrase.type("open sesame"),
  "a pasted matrix": ({ key }) => key.editor.paste("publicKey", "0 1\n1 0"),
};

const LATER_CHOICES = {
  "a preset": ({ key }) => key.usePreset("hadamard"),
  "the preset already in use": ({ key }) => key.usePreset("paper"),
  "a typed cell": ({ key }) => key.editor.setEntry("privateKey", 0, 0, "-1"),
  "a moved tile": (_, { builders }) => builders.permutation.move(0, 1),
  Undo: ({ masthead }) => masthead.undo(),
};

for (const [slowName, slow] of Object.entries(SLOW_KEYS)) {
  test(`the key from ${slowName} does not overwrite a later choice`, async () => {
    for (const [name, later] of Object.entries(LATER_CHOICES)) {
      const playground = await (await opened()).do(tab("workshop"));
      await playground.hurry(slow, later);
      const chosen = playground.document;
      await playground.settle();
      assert.equal(playground.document, chosen, name);
    }
  });
}

test("a different key that is switched on and at once off stays off", async () => {
  const playground = await opened();
  await playground.hurry(({ decryption }) => decryption.useOtherKey(true));
  assert.equal(playground.screen.decryption.usesOtherKey, true);
  await playground.do(({ decryption }) => decryption.useOtherKey(false));
  assert.equal(playground.document.otherKey, null);
});

test("choices about different things, made while a key is on its way, all count", async () => {
  const playground = await opened();
  await playground.hurry(
    ({ key }) => key.resize(6),
    ({ key }) => key.editor.setFunction("sinh"),
    ({ decryption }) => decryption.useOtherKey(true),
    ({ message }) => message.edits.type("Hurry"),
  );
  await playground.settle((ids) => ids.at(-1));
  const { key, otherKey, message } = playground.document;
  assert.deepEqual(
    [key.publicKey.length, key.function, otherKey?.publicKey.length, message],
    [6, "sinh", 6, "Hurry"],
  );
});

test("a file that is slow to read does not overwrite typing", async () => {
  const playground = await opened();
  await playground.hurry(
    ({ message }) => message.edits.open(fileOf("From a file")),
    ({ message }) => message.edits.type("Typed"),
  );
  assert.equal((await playground.settle()).document.message, "Typed");
});

test("nothing of one document is shown, copied or applied in the next", async () => {
  const playground = await (await opened()).do(tab("workshop"));
  await playground.hurry(({ key }) => key.editor.randomise("key"));
  const key = { ...FRIEND, publicKey: FRIEND.publicKey.with(0, ["2", "0", "0", "0"]) };
  playground.store.open(page.readFragment(await linkTo({ message: "Next", key, tab: "workshop" })));
  // The random key is kept waiting until the link is open.
  await playground.settle((ids) => (playground.document.message === "Next" ? ids[0] : null));
  await playground.do(({ ciphertext }) => ciphertext.copy(() => {}));
  const { ciphertext, decryption } = playground.screen;
  assert.deepEqual(playground.document.key, key);
  assert.deepEqual([ciphertext.area.text, ciphertext.list.listed, decryption.area.text], ["", null, ""]);
  assert.equal(playground.panel.analysis.shown.facts, null);
  assert.deepEqual(playground.copied, []);
});

test("Copy, pressed before the new ciphertext has come, copies the new one", async () => {
  const playground = await opened();
  await playground.hurry(
    ({ message }) => message.edits.type("Newer"),
    ({ ciphertext }) => ciphertext.copy(() => {}),
  );
  await playground.settle();
  assert.deepEqual(playground.copied, [encrypt("Newer", playground.document.key)]);
});

test("a job stops when nothing shows it", async () => {
  const playground = await (await opened()).do(tab("attacks"));
  await playground.hurry((_, { findings }) => findings.start());
  assert.deepEqual(playground.server.names, ["recover"]);
  await playground.hurry(tab("notes"));
  assert.deepEqual(playground.server.names, []);
});
