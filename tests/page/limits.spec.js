// The library at and past its limits, in a process whose memory is capped.
import { execFileSync } from "node:child_process";
import { expect, ROOT, test } from "./playground.js";

function capped(mebibytes, body) {
  const script = `import init, * as cipher from "./pkg/node.js";
    await init();
    const key = cipher.randomKey(2, "limits");
    try { console.log(String((${body})(cipher, key))); } catch (error) { console.log(error.code ?? error); }`;
  const caps = [`--max-old-space-size=${mebibytes}`, `--wasm-max-mem-pages=${16 * mebibytes}`];
  const options = { cwd: ROOT, encoding: "utf8", timeout: 170_000 };
  return execFileSync("node", [...caps, "--input-type=module", "-e", script], options).trim();
}

const REFUSALS = [
  ["too-long", (cipher, key) => cipher.encrypt("é".repeat(2 ** 19 + 1), key)],
  ["too-long", (cipher, key) => cipher.encrypt("x".repeat(2 ** 27), key)],
  ["too-long", (cipher, key) => cipher.decrypt("1".repeat(2 ** 27 + 1), key)],
  ["too-long", (cipher, key) => cipher.decrypt("1.000000 2.000000\n".repeat(2 ** 19 + 1), key)],
  ["too-long", (cipher) => cipher.parseMatrix("1 ".repeat(2 ** 23))],
  ["too-long", (cipher) => cipher.parseMatrix("[".repeat(100_000))],
  ["too-long", (cipher) => cipher.parsePermutation("(1 2)".repeat(2 ** 20), 4)],
  [
    "matrix-entry",
    (cipher, key) =>
      cipher.encrypt("x", {
        ...key,
        publicKey: [
          ["9^9^9^9", "0"],
          ["0", "1"],
        ],
      }),
  ],
  [
    "matrix-entry",
    (cipher, key) =>
      cipher.encrypt("x", {
        ...key,
        publicKey: [
          ["(".repeat(2 ** 22), "0"],
          ["0", "1"],
        ],
      }),
  ],
  ["ciphertext-number", (cipher, key) => cipher.decrypt(`1 ${"9".repeat(2 ** 22)}`, key)],
  ["block-size", (cipher) => cipher.randomKey(2 ** 31)],
  ["argument", (cipher, key) => cipher.encrypt(null, key)],
  ["not-text", (cipher, key) => cipher.encrypt("\ud800", key)],
];

test("input past a limit is refused within 192 MiB", () => {
  for (const [code, body] of REFUSALS) expect.soft(capped(192, body), String(body)).toBe(code);
});

test("the text with the longest ciphertext comes back", () => {
  const roundTrip = (cipher, key) => {
    const text = "\x7f".repeat(2 ** 20);
    return cipher.decrypt(cipher.encrypt(text, key), key) === text;
  };
  expect(capped(512, roundTrip)).toBe("true");
});
