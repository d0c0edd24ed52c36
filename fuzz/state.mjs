// Usage: node fuzz/state.mjs SECONDS [SEED]
// Mutates stored states and links. Each must open whole or be refused in words, and store again unchanged.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { build } from "esbuild";

const { outputFiles } = await build({
  stdin: {
    contents: ["stored", "link", "options"].map((name) => `export * from "./${name}";`).join(""),
    resolveDir: fileURLToPath(new URL("../www/store/document", import.meta.url)),
  },
  bundle: true,
  format: "esm",
  write: false,
});
const { fromStored, keyFile, loadKeyFile, pack, readFragment, readOptions, readState, toStored, unpack } =
  await import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`);

const [seconds, seed = "1"] = process.argv.slice(2);
assert(Number(seconds) > 0, "Usage: node fuzz/state.mjs SECONDS [SEED]");
let draws = 0;
const below = (bound) => createHash("md5").update(`${seed} ${draws++}`).digest().readUInt32LE() % bound;
const pick = (choices) => choices[below(choices.length)];

const fixture = (name) => readFileSync(new URL(`../tests/fixtures/v1/${name}`, import.meta.url), "utf8");
const DOCUMENTS = [
  fixture("saved-page.json"),
  fixture("key.json"),
  '{"orthocipher":1,"ciphertext":"1 2","size":2}',
];
const LINKS = [...fixture("links.txt").trim().split("\n"), "#preset=hadamard&message=Hi&lock=key&theme=dark"];
const VALUES = [
  null,
  true,
  0,
  -1,
  1,
  2,
  17,
  0.5,
  1e300,
  "",
  " ",
  "1 2",
  "-0 1",
  "\ud800",
  "]\n  ]",
  '",\n "',
  "exp",
  [],
  [[]],
  {},
  [1, 2],
  [
    ["1", 0],
    [0, "1"],
  ],
];
const PIECES = [
  ...'{}[]",:\\%&=#.-_+ \n\0',
  "%25",
  "%3D",
  "&amp;",
  "state=",
  "__proto__",
  "1e999",
  "\\u",
  "[".repeat(20_000),
];

function mutateText(text) {
  const at = below(text.length + 1);
  const inserted = pick([pick(PIECES), "", text.slice(below(text.length + 1)).slice(0, 30)]);
  return text.slice(0, at) + inserted + text.slice(at + pick([0, 1, below(20), below(text.length + 1)]));
}

function mutateValue(value) {
  const names = typeof value === "object" && value ? Object.keys(value) : [];
  if (names.length === 0 || below(8) === 0) return structuredClone(pick(VALUES));
  const name = pick(names);
  if (below(8) === 0) delete value[name];
  else value[name] = mutateValue(value[name]);
  return value;
}

const times = (change, start) => Array.from({ length: 1 + below(3) }).reduce(change, start);
const mutateDocument = () =>
  below(3)
    ? JSON.stringify(times(mutateValue, JSON.parse(pick(DOCUMENTS))))
    : times(mutateText, pick(DOCUMENTS));

function openLink(fragment) {
  const parameters = readFragment(fragment);
  assert(readOptions(parameters).panels.length > 0);
  return readState(parameters);
}

const READERS = [
  [mutateDocument, (json) => fromStored(json, { id: "stored.key-file", args: {} })],
  [() => `#state=1.${deflateSync(mutateDocument()).toString("base64url")}`, openLink],
  [() => times(mutateText, pick([String, encodeURIComponent])(pick(LINKS))), openLink],
];

async function check(read, input) {
  let opened;
  try {
    opened = await read(input);
  } catch (refusal) {
    assert.match(refusal.code, /^stored\./);
    assert.doesNotMatch(JSON.stringify(refusal), /"engine\.unexpected"/);
    return false;
  }
  const { key } = opened.document;
  for (const rows of [key.publicKey, key.privateKey]) {
    assert(rows.length >= 2 && rows.length <= 16);
    assert(
      rows.every((row) => row.length === rows.length && row.every((entry) => typeof entry === "string")),
    );
  }
  assert.deepEqual(await unpack(await pack(toStored(opened))), opened);
  assert.deepEqual(loadKeyFile(keyFile(key)), key);
  return true;
}

let [runs, opened] = [0, 0];
for (const end = Date.now() + 1000 * seconds; Date.now() < end; runs++) {
  const [make, read] = pick(READERS);
  const input = make();
  opened += await check(read, input).catch((error) => {
    console.error(`Run ${runs} of seed ${seed} failed on`, JSON.stringify(input));
    throw error;
  });
}
console.log(`state: ${runs} runs, ${opened} opened, no findings`);
