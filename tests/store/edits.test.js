// The blocks before an edit are taken over from the last run, which must never show.
import assert from "node:assert/strict";
import { test } from "node:test";
import { encrypt, keyOf, page, run } from "./harness.js";

const KEY = keyOf(3, "edits");
const OTHER = keyOf(3, "other");
const UNRELATED = keyOf(2, "unrelated");
const CIPHERTEXT = encrypt("Four whole blocks", KEY);
const withLine = (at, change) => {
  const lines = CIPHERTEXT.split("\n");
  return lines.with(at, change(lines[at])).join("\n");
};
const toEightDigits = (line) => line.replace(/\S+/g, (number) => Number(number).toExponential(7));

const INPUTS = [
  ...["", "Fo", "Fou", "Four", "Four whole blocks", "Four whole", "Four small blocks", "Fouя"].map(
    (message) => [message, KEY, null, null],
  ),
  ["Four whole blocks", OTHER, null, null],
  ["Four whole blocks", { ...KEY, function: "sinh" }, null, null],
  ["Four whole blocks", KEY, null, OTHER],
  ["", KEY, CIPHERTEXT, null],
  ["", KEY, withLine(1, (line) => `1${line.replace("-", "")}`), null],
  ["", KEY, withLine(2, toEightDigits), null],
];

test("a round trip gives the same whichever came before it", () => {
  for (const inputs of INPUTS) {
    encrypt("Nothing in common", UNRELATED);
    const afresh = run("roundTrip", ...inputs);
    for (const before of INPUTS) {
      run("roundTrip", ...before);
      assert.deepEqual(run("roundTrip", ...inputs), afresh, JSON.stringify([before, inputs]));
    }
  }
});

test("a letter added to a long message takes one step each way", () => {
  const message = "A long message. ".repeat(1000);
  const stepsFor = (text) =>
    Array.from(page.stepsOf("roundTrip", [text, KEY, null, null]), ({ doing }) => doing);
  assert.ok(stepsFor(message).length > 10);
  assert.deepEqual(stepsFor(`${message}e`), ["encrypting", "decrypting"]);
});
