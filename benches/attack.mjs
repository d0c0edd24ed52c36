// Prints how often `recover` reads a message, and how long that takes. docs/attacks.md describes the method.
// Usage: node benches/attack.mjs [text file], after ./build.sh. SIZES=9,12 runs only those block sizes.

import { readFileSync } from "node:fs";
import { encrypt, initSync, randomKey, recover } from "../pkg/orthocipher.js";

const beside = (name) => new URL(name, import.meta.url);
const TEXT = process.argv[2] ?? beside("attack.txt");
const SIZES = process.env.SIZES?.split(",").map(Number);
/** Trials start this many sentences apart, and as many again for each `SENTENCES_PER_STRIDE` in the text. */
const SENTENCE_STRIDE = 17;
const SENTENCES_PER_STRIDE = 400;
const LINE_WIDTH = 72;

const wasm = initSync({ module: readFileSync(beside("../pkg/orthocipher_bg.wasm")) });

/** Gives passages of a file, each from the start of a sentence. A short file is repeated. */
function passagesOf(path) {
  const prose = readFileSync(path, "utf8").trim().replace(/\s+/g, " ");
  const sentenceStarts = [0, ...Array.from(prose.matchAll(/[.?] /g), (match) => match.index + 2)];
  return (length, trial) => {
    const stride = SENTENCE_STRIDE * Math.ceil(sentenceStarts.length / SENTENCES_PER_STRIDE);
    const start = sentenceStarts[(trial * stride + length) % sentenceStarts.length];
    return `${prose} `.repeat(2 + Math.floor(length / prose.length)).slice(start, start + length);
  };
}

const english = passagesOf(TEXT);
const inLines = (length, trial) =>
  english(length, trial).replace(new RegExp(`(.{1,${LINE_WIDTH}}) `, "g"), "$1\n");
const exact = (text) => text;
const inAnyOrder = (text) => text.replace(/../g, (pair) => [...pair].sort().join(""));

const random = (size, fn = "exp") => ({
  name: `random, ${fn}`,
  size,
  draw: (seed) => ({ ...randomKey(size, seed), function: fn }),
});

const matrix = (entry) => [0, 1, 2, 3].map((i) => [0, 1, 2, 3].map((j) => entry(i, j)));
const paper = (permutation) => ({
  name: `the paper's, P = ${permutation.join(" ")}`,
  size: 4,
  draw: () => ({
    publicKey: matrix((i, j) => (i >> 1 !== j >> 1 ? "0" : i < j ? "-1/√2" : "1/√2")),
    privateKey: matrix((i, j) => (i === j ? "1" : "0")),
    permutation,
    function: "exp",
  }),
});

// Key, characters, trials, and what is unusual. A failure uses up the whole search, so hard cases get few trials.
const CASES = [
  [random(2), 6, 40, { note: ", in any order within a block", compared: inAnyOrder }],
  [random(2), 40, 40],
  [random(2), 400, 40],
  [random(3), 12, 60],
  [random(3), 40, 40],
  [random(3), 400, 40],
  [random(4), 16, 24],
  [random(4), 24, 24],
  [random(4), 50, 20],
  [random(4), 100, 40],
  [random(4), 400, 100],
  [random(4), 100_000, 2],
  [random(4, "sinh"), 400, 20],
  [random(4, "cosh"), 400, 20],
  [paper([1, 2, 3, 4]), 400, 10],
  [paper([2, 3, 4, 1]), 400, 10],
  [random(5), 150, 8],
  [random(5), 400, 12],
  [random(6), 140, 40],
  [random(6), 400, 8],
  [random(6), 400, 6, { note: ", in Russian", passage: passagesOf(beside("attack-ru.txt")) }],
  [random(7), 140, 10],
  [random(7), 1000, 4],
  [random(8), 400, 30],
  [random(8), 2000, 4],
  [random(8), 5000, 20],
  [random(9), 10_000, 20],
  [random(12), 20_000, 20],
  [random(12, "sinh"), 20_000, 10],
  [random(12), 20_000, 10, { note: ", in lines", passage: inLines }],
  [random(16), 30_000, 20],
  [random(8), 300, 20, { known: 150 }],
  [random(9), 1200, 20, { known: 600 }],
  [random(12), 2000, 20, { known: 1000 }],
  [random(12, "cosh"), 2000, 10, { known: 1000 }],
  [random(12), 2000, 10, { known: 1000, note: ", in lines", passage: inLines }],
  [random(16), 6000, 20, { known: 3000 }],
];

// Processor time, which other programs on the machine disturb less than the clock.
function seconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function attempt(key, text, { compared = exact, known } = {}) {
  const ciphertext = encrypt(text, key);
  const start = seconds();
  let found;
  try {
    found = recover(ciphertext, known ? { beginning: text.slice(0, known) } : {});
  } catch (error) {
    if (!error.code) throw error;
  }
  const time = seconds() - start;
  if (found && encrypt(found.text, found.key) !== ciphertext) throw new Error("a false success");
  return { isRead: found !== undefined && compared(found.text) === compared(text), time };
}

// The first call pays for compiling the wasm.
attempt(randomKey(4, "warm-up"), english(400, 0));

console.log("| Key | Block size | Characters | Known | Exact text | Median time | Longest |");
console.log("| --- | ---: | ---: | ---: | ---: | ---: | ---: |");
for (const [{ name, size, draw }, length, trials, options = {}] of CASES) {
  if (SIZES && !SIZES.includes(size)) continue;
  const { note = "", passage = english, known } = options;
  const results = Array.from({ length: trials }, (_, trial) =>
    attempt(draw(`benchmark ${name} ${length} ${trial}`), passage(length, trial), options),
  );
  const times = results.map(({ time }) => time).sort((a, b) => a - b);
  const median = (times[(trials - 1) >> 1] + times[trials >> 1]) / 2;
  const wins = results.filter(({ isRead }) => isRead).length;
  const lengths = [length.toLocaleString("en") + note, known?.toLocaleString("en") ?? ""];
  const cells = [name, size, ...lengths, `${wins} of ${trials}`];
  console.log(`| ${cells.join(" | ")} | ${median.toFixed(2)} s | ${times.at(-1).toFixed(2)} s |`);
}
console.log(`\nThe wasm's memory reached ${(wasm.memory.buffer.byteLength / 1e6).toFixed(0)} MB.`);
