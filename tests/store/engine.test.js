import assert from "node:assert/strict";
import { test } from "node:test";
import { english, opened, pause, tab } from "./harness.js";

test("a job that crashes every time is given up, and the others are not", async () => {
  const playground = await (await opened()).do(tab("workshop"));
  const { server } = playground;
  await playground.hurry(({ key }) => key.usePreset("hadamard"));
  while (server.names.includes("analyse")) {
    server.crashIn(server.idOf("analyse"));
    await pause();
  }
  await playground.settle();
  assert.match(english(playground.panel.analysis.error.message), /stopped unexpectedly/);
  assert.equal(playground.screen.failure, null);
  assert.equal(playground.screen.decryption.decrypted.text, "CRYPTOGRAPHY");
  assert.deepEqual(server.starts, ["worker", "worker", "worker", "worker"]);
});

test("a silent worker is replaced, and an idle one is left alone", async () => {
  const playground = await opened();
  const wait = () => Array.from({ length: 10 }, () => playground.engine.tick());
  wait();
  assert.equal(playground.server.starts.length, 1);
  await playground.hurry(({ message }) => message.edits.type("Anyone there?"));
  wait();
  assert.equal(playground.server.starts.length, 2);
  assert.equal((await playground.settle()).screen.decryption.area.text, "Anyone there?");
});

test("wasm that will not start in a worker is tried in the page before it is reported", async () => {
  const playground = await opened();
  const { server, engine } = playground;
  const error = { code: "engine.blocked", message: { id: "engine.blocked", args: {} } };
  await playground.hurry(({ message }) => message.edits.type("Blocked"));
  engine.start();
  server.onReply({ type: "unable", error });
  assert.equal(server.starts.at(-1), "page");
  server.onReply({ type: "unable", error });
  await pause();
  assert.deepEqual(playground.screen.failure, error);
});
