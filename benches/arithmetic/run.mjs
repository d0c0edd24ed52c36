// Times the same block of work in each wide-integer crate and in BigInt.
import { readFileSync } from "node:fs";

const BLOCKS = 25_000;
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));

function bigint(count) {
  const row = Array(4).fill(1033437718471923706666374484006904511252097097914n);
  const text = [];
  for (let block = 0; block < count; block++) {
    let vector = row;
    for (let product = 0; product < 3; product++) {
      vector = row.map(() => row.reduce((sum, entry, i) => sum + entry * vector[i], 0n) >> 162n);
    }
    text.push(vector.map((number) => number >> 60n).join(" "));
  }
  return text.join("\n").length;
}

const { dashu, ruint, bnum, crypto_bigint } = instance.exports;
for (const [name, run] of Object.entries({ bigint, dashu, ruint, bnum, crypto_bigint })) {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    run(BLOCKS);
    return performance.now() - start;
  });
  console.log(name.padEnd(14), `${((Math.min(...times) * 1000) / BLOCKS).toFixed(1)} µs a block`);
}
