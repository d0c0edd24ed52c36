// The cipher with f = exp, written plainly in fixed-point BigInt. Key entries must be decimals.

const PAPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz 0123456789";
const PUNCTUATION = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\n\t\r";
const PADDING = 64;

const range = (length) => Array.from({ length }, (_, i) => i);
const bytesOf = (text) => [...new TextEncoder().encode(text)];

/** The code of each byte. */
const CODES = [];
const ORDER = [...bytesOf(PAPER), "padding", ...bytesOf(PUNCTUATION), ...range(256).map((i) => i ^ 0x80)];
[...new Set(ORDER)].forEach((byte, i) => {
  if (byte !== "padding") CODES[byte] = i + 1;
});

const transpose = (matrix) => matrix.map((_, j) => matrix.map((row) => row[j]));

function dot(a, b) {
  let sum = 0n;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** A times the matrix with these columns. */
const times = (a, columns, bits) => a.map((row) => columns.map((column) => dot(row, column) >> bits));

/** The nearest orthogonal matrix, by the Newton–Schulz iteration. */
function polarFactor(written, bits) {
  const fixed = (entry) =>
    (BigInt(entry.replace(".", "")) << bits) / 10n ** BigInt(entry.split(".")[1].length);
  let matrix = written.map((row) => row.map(fixed));
  for (let right = 8n; right < bits; right *= 2n) {
    const cube = times(times(matrix, matrix, bits), transpose(matrix), bits);
    matrix = matrix.map((row, i) => row.map((entry, j) => (3n * entry - cube[i][j]) >> 1n));
  }
  return matrix;
}

/** e^code for every code, each to `bits` significant bits or better. */
function exponentials(bits) {
  const spare = 32n;
  let e = 0n;
  for (let term = 1n << (bits + spare), k = 1n; term > 0n; term /= k++) e += term;
  const powers = [1n << (bits + spare)];
  while (powers.length <= 257) powers.push((powers.at(-1) * e) >> (bits + spare));
  return powers.map((power) => power >> spare);
}

function decimal(millionths) {
  const digits = (millionths < 0n ? -millionths : millionths).toString().padStart(7, "0");
  return `${millionths < 0n ? "-" : ""}${digits.slice(0, -6)}.${digits.slice(-6)}`;
}

/** Every number has `precision` binary places, but T and Y, which need only enough to round surely. */
export function encrypt(text, key, precision) {
  const bits = BigInt(precision);
  const places = 64n;
  const n = key.permutation.length;
  const c = times(polarFactor(key.publicKey, bits), transpose(polarFactor(key.privateKey, bits)), bits);
  const columns = transpose(c);
  const f = exponentials(bits).map((power) => (power * 1_000_000n) >> (bits - places));
  const half = 1n << (bits + places - 1n);
  const bytes = new TextEncoder().encode(text);

  const lines = [];
  let q = range(n).map((i) => range(n).map((j) => (i === j ? 1n << bits : 0n)));
  let order = range(n);
  for (let start = 0; start < bytes.length; start += n) {
    q = times(q, columns, bits);
    order = key.permutation.map((source) => order[source - 1]);
    const codes = order.map((_, i) => CODES[bytes[start + i]] ?? PADDING);
    const x = codes.map(BigInt);
    const t = q.map((row, i) => (f[codes[i]] * dot(row, x)) >> bits);
    const y = transpose(q).map((column) => (dot(column, t) + half) >> (bits + places));
    lines.push(order.map((source) => decimal(y[source])).join(" "));
  }
  return lines.join("\n");
}
