// Measures pkg/orthocipher.js beside BigInt and mpmath, and prints the tables of docs/speed.md.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import * as bigint from "./baselines/bigint.mjs";

const LENGTH = 100_000;
const MPMATH_BLOCKS = 400;
const span = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
const SCRIPTS = {
  "paper's alphabet": [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz 0123456789"],
  Cyrillic: span(0x430, 0x44f),
  Chinese: span(0x4e00, 0x9fff),
  emoji: span(0x1f600, 0x1f64f),
  "highest code": ["\x7f"],
};

const binary = new WebAssembly.Module(readFileSync(new URL("../pkg/orthocipher_bg.wasm", import.meta.url)));
let instances = 0;

/** A new instance, with its own memory. The query string makes Node evaluate the module again. */
async function load() {
  const library = await import(`../pkg/orthocipher.js?${instances++}`);
  return { ...library, memory: library.initSync({ module: binary }).memory };
}

function sample(script, length) {
  let state = 1;
  const next = () => {
    state = (state * 48271) % 0x7fffffff;
    return SCRIPTS[script][state % SCRIPTS[script].length];
  };
  return Array.from({ length }, next).join("");
}

/** Each task's least CPU time, in milliseconds. They take turns, so that a busy machine slows all alike. */
function times(rounds, tasks) {
  const least = tasks.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, i) => {
      const start = process.cpuUsage();
      task();
      const { user, system } = process.cpuUsage(start);
      least[i] = Math.min(least[i], (user + system) / 1000);
    });
  }
  return least;
}

const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 3 });
const ms = (value) => `${figure(value)} ms`;
const ratio = (a, b) => `${(a / b).toFixed(1)}×`;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

function table(title, head, rows) {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}

const { encrypt, decrypt, randomKey } = await load();

/** mpmath's time for the start of `text`, scaled to all of it. */
function mpmath(text, key, bits) {
  const perCharacter = Buffer.byteLength(text) / text.length;
  const start = text.slice(0, (MPMATH_BLOCKS * key.permutation.length) / perCharacter);
  const input = JSON.stringify({ text: start, key, digits: Math.ceil(bits * Math.log10(2)) });
  const script = fileURLToPath(new URL("baselines/with_mpmath.py", import.meta.url));
  const result = JSON.parse(execFileSync(process.env.PYTHON ?? "python3", [script], { input }));
  assert(result.ciphertext === encrypt(start, key), "mpmath gives another ciphertext");
  return (result.milliseconds * text.length) / start.length;
}

function workload([script, size, bits, rounds]) {
  const [text, key] = [sample(script, LENGTH), randomKey(size, "bench")];
  const ciphertext = encrypt(text, key);
  const [forward, backward, plain] = times(rounds, [
    () => encrypt(text, key),
    () => assert(decrypt(ciphertext, key) === text, "the text did not come back"),
    () => assert(bigint.encrypt(text, key, bits) === ciphertext, "BigInt gives another ciphertext"),
  ]);
  const python = mpmath(text, key, bits);
  const beside = (other) => `${ms(other)} (${ratio(other, forward)})`;
  return [script, size, bits, ms(forward), beside(backward), beside(plain), beside(python)];
}

function keyCosts(size) {
  const [text, key] = [sample("paper's alphabet", 1000), randomKey(size, "bench")];
  const [wrong, ciphertext] = [randomKey(size, "wrong"), encrypt(text, key)];
  // Many calls to a run, since some systems count CPU time in coarse ticks.
  const calls = Math.ceil(400 / size ** 2);
  const repeated = (call) => () => Array.from({ length: calls }, call);
  const refused = () => assert.throws(() => decrypt(ciphertext, wrong), { code: "no-match", block: 1 });
  const cases = [() => encrypt("", key), () => encrypt(text, key), () => decrypt(ciphertext, key), refused];
  return [size, ...times(5, cases.map(repeated)).map((total) => ms(total / calls))];
}

/** Memory never shrinks, so its size in a new instance after a round trip is the peak. */
async function peakMemory(text, key) {
  const fresh = await load();
  assert(fresh.decrypt(fresh.encrypt(text, key), key) === text, "the text did not come back");
  return megabytes(fresh.memory.buffer.byteLength);
}

async function growth(length) {
  const [text, key] = [sample("paper's alphabet", length), randomKey(4, "bench")];
  const ciphertext = encrypt(text, key);
  const both = times(5, [() => encrypt(text, key), () => decrypt(ciphertext, key)]);
  return [figure(length), ...both.map(ms), await peakMemory(text, key)];
}

async function memory(script) {
  const text = sample(script, LENGTH);
  const [small, large] = [4, 16].map((size) => randomKey(size, "bench"));
  return [
    script,
    megabytes(encrypt(text, small).length),
    await peakMemory(text, small),
    await peakMemory(text, large),
  ];
}

async function inTurn(items, measure) {
  const rows = [];
  for (const item of items) rows.push(await measure(item));
  return rows;
}

console.log(`CPU time in Node ${process.versions.node} on ${cpus()[0]?.model.trim() ?? process.arch}.`);
table(
  "100,000 characters, with each time as a multiple of encryption's",
  ["Text", "n", "Bits", "Encrypt", "Decrypt", "BigInt", `mpmath, scaled from ${MPMATH_BLOCKS} blocks`],
  [
    ["paper's alphabet", 4, 160, 20],
    ["paper's alphabet", 16, 160, 3],
    ["Cyrillic", 4, 384, 4],
  ].map(workload),
);
table(
  "Short texts, with the key's set-up in each call",
  ["n", "Set-up alone", "Encrypt 1,000 characters", "Decrypt them", "Refuse a wrong key"],
  [2, 4, 8, 16].map(keyCosts),
);
table(
  "Growth, with the paper's alphabet and n = 4",
  ["Characters", "Encrypt", "Decrypt", "Peak wasm memory"],
  await inTurn([10_000, 1_000_000], growth),
);
table(
  "Peak wasm memory for a round trip of 100,000 characters",
  ["Text", "Ciphertext, n = 4", "Memory, n = 4", "Memory, n = 16"],
  await inTurn(Object.keys(SCRIPTS), memory),
);
