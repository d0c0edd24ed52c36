// Checks that the readers take linear time over repetitive text, and fails if one does not.
import { readFileSync } from "node:fs";
import init, { decrypt, parseMatrix, parsePermutation, randomKey } from "../pkg/node.js";

const [SHORT, LONG] = [25_000, 400_000];
/** Linear work grows 16 times from the short text to the long, and quadratic work 256 times. */
const MAX_GROWTH = 64;
/** Below this, the ratio is the clock's noise. */
const MIN_MS = 0.2;
const RUNS = 3;

await init();
const key = randomKey(2, "readers");
const READERS = {
  matrix: parseMatrix,
  permutation: (text) => parsePermutation(text, 4),
  ciphertext: (text) => decrypt(text, key),
};
const { pieces, frames } = JSON.parse(
  readFileSync(new URL("../tests/vectors/repetitive.json", import.meta.url), "utf8"),
);

function milliseconds(read, text) {
  const start = performance.now();
  try {
    read(text);
  } catch (error) {
    // Only a refusal has a code.
    if (!error.code) throw error;
  }
  return performance.now() - start;
}

function measure(read, piece, [before, after]) {
  const [short, long] = [SHORT, LONG].map((bytes) => {
    const text = before + piece.repeat(bytes / Buffer.byteLength(piece)) + after;
    return Math.min(...Array.from({ length: RUNS }, () => milliseconds(read, text)));
  });
  return {
    text: JSON.stringify(`${before}${piece}…${after}`),
    long,
    growth: long / Math.max(short, MIN_MS),
  };
}

console.log(`| Reader | Slowest, on ${LONG / 1000} kB | Most growth, for ${LONG / SHORT} times the text |`);
console.log("| --- | --- | --- |");
for (const [name, read] of Object.entries(READERS)) {
  const cases = pieces.flatMap((piece) => frames.map((frame) => measure(read, piece, frame)));
  const most = (field) => Math.max(...cases.map((one) => one[field])).toFixed(0);
  console.log(`| ${name} | ${most("long")} ms | ${most("growth")} times |`);
  for (const { text, growth } of cases.filter((one) => one.growth > MAX_GROWTH)) {
    console.error(
      `The ${name} reader is not linear on ${text}: it takes ${growth.toFixed(0)} times as long.`,
    );
    process.exitCode = 1;
  }
}
