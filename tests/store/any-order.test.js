// Whatever is done, and however the answers come, the screen ends as a fresh store would work it out.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { encrypt, fileOf, keyOf, linkTo, Playground, page, pause } from "./harness.js";

const RUNS = 120;
const STEPS = 40;
/** Fewer than it takes to give a job up. */
const MAX_CRASHES = 2;

const FRIEND = keyOf(3, "friend");
const TEXTS = ["", "A", "Hello there", "Привет", "ABCDEFGH"];
const CIPHERTEXTS = [
  encrypt("From a friend", FRIEND),
  encrypt("Pairs of letters", keyOf(2, "pair")),
  "1 2 x",
  "",
];
const BROKEN = { ...FRIEND, publicKey: FRIEND.publicKey.with(0, ["2", "0", "0"]) };
const LINKS = [
  "",
  "preset=hadamard&message=Linked",
  await linkTo({ message: "Mistaken", key: BROKEN }),
  await linkTo({ ciphertext: CIPHERTEXTS[0], size: 3 }),
  await linkTo({ message: "Two keys", key: FRIEND, otherKey: keyOf(3, "other"), tab: "workshop" }),
];

/** Each is given the screen, the open tab's panel and a way to pick. */
const ACTIONS = [
  ({ message }, _, pick) => message.edits.type(pick(TEXTS)),
  ({ message }, _, pick) => message.edits.open(fileOf(pick(TEXTS))),
  ({ ciphertext }, _, pick) => ciphertext.edits.type(pick(CIPHERTEXTS)),
  ({ ciphertext }) => ciphertext.edits.release?.(),
  ({ ciphertext }, _, pick) => ciphertext.list.selection.select(pick([0, 1, 2])),
  ({ key }) => key.editor.randomise("key"),
  ({ key }, _, pick) => key.editor.randomise(pick(["publicKey", "privateKey", "permutation"])),
  ({ key }) => key.editor.tiles.move(0, 1),
  ({ key }, _, pick) => key.resize(pick([2, 3, 4])),
  ({ key }, _, pick) => key.usePreset(pick(["paper", "hadamard", "rotations"])),
  ({ key }, _, pick) => key.editor.setEntry("publicKey", 0, 0, pick(["1/", "1/√2"])),
  ({ key }, _, pick) => key.editor.setFunction(pick(["exp", "sinh"])),
  ({ key }) => key.editor.paste("publicKey", JSON.stringify(FRIEND)),
  ({ decryption }, _, pick) => decryption.useOtherKey(pick([true, false])),
  ({ masthead }) => masthead.undo(),
  ({ masthead }) => masthead.redo(),
  ({ tabs }, _, pick) => tabs.choose(pick(tabs.shown)),
  (_, panel, pick) => panel.source?.choose(pick([true, false])),
  (_, panel, pick) => panel.attack && panel.choose(pick(["one-block", "paper", "length", "weak", "chosen"])),
  (_, panel) => panel.analysis?.factorAgain?.(),
  (_, panel, pick) => panel.builders?.rotations.setAngle(0, pick([10, 90])),
  (_, panel, pick) => panel.builders?.passphrase.type(pick(TEXTS)),
  (_, panel, pick) => panel.question?.attempt.answer(0, pick(["24", "2e"])),
  (_, panel) => panel.question?.attempt.check(),
  (_, panel) => panel.practice?.another(),
  (_, panel, pick) => panel.goTo?.(pick([4, 6, 7, 8])),
  (_, panel, pick) => panel.model?.turn?.(pick([40, 67])),
  (_, panel) => panel.model?.release?.(),
];

/** What belongs to the history of a session, and not to its final state. */
const HISTORY = ["masthead", "notice", "dialog"];

/** A part that is marked stale shows an earlier result on purpose, so it is not compared. */
function comparablePart(name, value) {
  if (HISTORY.includes(name)) return undefined;
  return value?.isStale ? "stale" : value;
}

const shown = (screen) => JSON.parse(JSON.stringify(screen, comparablePart));

async function play(seed) {
  let draws = 0;
  const below = (bound) => createHash("md5").update(`${seed} ${draws++}`).digest().readUInt32LE() % bound;
  const pick = (choices) => choices[below(choices.length || 1)];
  const playground = await new Playground().open();
  const { server, store } = playground;
  /** Replies that have left the server, and may be overtaken by anything but their own job's. */
  let posted = [];
  let crashes = 0;
  const deliver = () => server.onReply(posted.splice(below(posted.length), 1)[0]);
  for (let step = 0; step < STEPS; step++) {
    const id = pick([...server.jobs.keys()].filter((job) => !posted.some((reply) => reply.id === job)));
    // Of 20 events, 9 are the reader's actions, 1 opens a link, 1 is a crash, and the rest advance a job.
    const event = below(20);
    if (event < 9) pick(ACTIONS)(playground.screen, playground.panel, pick);
    else if (event < 10) store.open(page.readFragment(pick(LINKS)));
    else if (event < 11 && id && crashes++ < MAX_CRASHES) {
      posted = [];
      server.crashIn(id);
    } else if (id) posted.push(server.step(id));
    while (posted.length > 0 && below(3) > 0) deliver();
    await pause();
  }
  while (posted.length > 0) deliver();
  return playground.settle(pick);
}

test("what is finally shown is what a fresh store works out from the final state", async () => {
  let withResults = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const played = await play(seed);
    const fresh = new Playground();
    fresh.store.restore(structuredClone(played.store.snapshot));
    await fresh.settle();
    assert.deepEqual(shown(played.screen), shown(fresh.screen), `seed ${seed}`);
    assert.deepEqual(played.server.names, [], `seed ${seed} leaves jobs running`);
    if (played.screen.decryption.decrypted) withResults++;
  }
  assert(withResults > RUNS / 3, "too few runs end with results for the comparison to mean much");
});
