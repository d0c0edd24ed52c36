// The working's sums, worked out again from the digits that are shown, in whole numbers of any length.
import assert from "node:assert/strict";
import { test } from "node:test";
import { encrypt, keyOf, page, run } from "./harness.js";

const { placeOfDigit, roundingOf, shortenToPlace } = page;

/** The number as it is shown at `place`, in millionths. */
function shown(number, place) {
  const { digits, exponent } = shortenToPlace(number, place);
  const [whole, decimals = ""] = digits.replace("−", "-").split(".");
  return BigInt(whole + decimals) * 10n ** BigInt(6 + (exponent ?? 0) - decimals.length);
}

/** Returns whether the sum can be checked from its digits, and asserts that it is then right. */
function checkSum(pairs, result) {
  const products = pairs.map((pair) => pair.map((decimal) => ({ decimal, isRounded: true })));
  const { factorDigits, resultPlace, lacksDigits } = roundingOf(products, result);
  if (lacksDigits) return false;
  const factor = (decimal) => shown(decimal, placeOfDigit(decimal, factorDigits));
  const sum = pairs.reduce((total, [left, right]) => total + factor(left) * factor(right), 0n);
  const error = sum - shown(result, resultPlace) * 10n ** 6n;
  const unit = 10n ** BigInt(resultPlace + 12);
  assert(-unit <= error && error <= unit, `${pairs.join(" + ")} is not ${result} at 10^${resultPlace}`);
  return true;
}

function checkProduct({ columns, decimals }, vector, result) {
  const pairsOf = (row) => vector.decimals.map((entry, j) => [decimals[row * columns + j], entry]);
  return result.decimals.map((entry, row) => checkSum(pairsOf(row), entry));
}

test("a number is rounded at any place, however long it is", () => {
  for (const [number, place, digits, exponent] of [
    ["689429525.300443", -4, "689429525.3004", null],
    ["-99999999999999999999.960000", -1, "−100000000000000000000", null],
    ["999960.000000", 2, "1.0000", 6],
    ["0.000600", -3, "0.001", null],
    ["-0.000040", -3, "0", null],
    ["120.000000", 0, "120", null],
  ]) {
    assert.deepEqual(shortenToPlace(number, place), { digits, exponent });
  }
});

for (const size of [2, 4, 16]) {
  test(`with random keys of size ${size}, a sum is right to its last digit or says that it lacks digits`, () => {
    const rotations = [];
    const cancellations = [];
    for (let seed = 1; seed <= 8; seed++) {
      const key = keyOf(size, String(seed));
      const letters = "bythelazyoldfoxesandgeese".slice(seed, seed + size);
      const codes = [...letters].map((letter) => letter.charCodeAt(0) - "a".charCodeAt(0) + 27);
      const forward = run("forward", key, 1, codes);
      const backward = run("backward", key, 1, encrypt(letters, key).trim(), codes);
      rotations.push(...checkProduct(forward.q, forward.x, forward.u));
      cancellations.push(...checkProduct(backward.q, backward.y, backward.t));
    }
    assert(rotations.every(Boolean), "U = QX can always be checked");
    assert(cancellations.includes(true) && cancellations.includes(false));
  });
}
