// The core's trace of an encryption, told as steps.
import type { Forward, Grid } from "../../engine/types";
import { upTo } from "../../lists";
import { equals, type Formula, math, row } from "../../math/formula";
import { entry, type Style, stretch, whole } from "../../math/grids";
import { letters, permuted, type Step, sumOfProducts, type Telling, value } from "./step";

export function forwardSteps(trace: Forward, telling: Telling): Step[] {
  const { k, q, x, u, t, y, codes, factors } = trace;
  const style: Style = { function: trace.function, exact: telling.exact };
  const [n, f] = [codes.length, (code: Formula | number): Formula => stretch(trace.function, code)];
  const each = upTo(n);
  const product = (
    name: string,
    symbol: (at: number) => Formula,
    grid: Grid,
    pair: (at: number, j: number) => [Grid, number, Grid, number],
  ): Step["sum"] => ({
    name,
    of: (at) =>
      sumOfProducts(
        symbol(at),
        each.map((j) => pair(at, j)),
        entry(grid, at, style),
        style,
      ),
  });
  const place = (at: number): [number, number] => [Math.floor(at / n), at % n];
  return [
    {
      title: "Letters to codes",
      about: ["A to Z are 1 to 26, a to z are 27 to 52, and so on: one code for each byte."],
      parts: [letters(codes, telling), equals(math`X = ${whole(x, style)}`, math`→`)],
    },
    {
      title: "This block’s matrix",
      about: ["Block ", math`k`, " uses the ", math`k`, "-th power of ", math`C = K_\pub K_\priv`, "."],
      parts: [k === 1 ? math`Q = C` : math`Q = C^${k} = C^${k - 1} C`, ...value(q, style, "Q")],
      sum: product(
        "Q",
        (at) => math`Q_{${place(at)[0] + 1},${place(at)[1] + 1}}`,
        q,
        (at, j) => [factors[0], place(at)[0] * n + j, factors[1], j * n + place(at)[1]],
      ),
    },
    {
      title: "Rotate",
      about: ["Each entry is a row of ", math`Q`, " times the codes. The length does not change."],
      parts: [math`U = Q X`, ...value(u, style, "U")],
      sum: product(
        "U",
        (at) => math`U_${at + 1}`,
        u,
        (at, j) => [q, at * n + j, x, j],
      ),
    },
    {
      title: "The stretches",
      about: [
        "With the codes down the diagonal of ",
        math`D`,
        ", the matrix ",
        math`f(D)`,
        " is diagonal too.",
      ],
      parts: [
        math`f(D) = \diag`,
        ...value(trace.stretch, style, "f").map((part, i) => (i ? part : dropSign(part))),
      ],
      sum: {
        name: "f",
        of: (at) => [
          f(math`X_${at + 1}`),
          equals(f(codes[at] ?? 0)),
          equals(entry(trace.stretch, at, { ...style, exact: false }), math`≈`),
        ],
      },
    },
    {
      title: "Stretch",
      about: [
        "Entry ",
        math`i`,
        " is multiplied by ",
        f(math`X_i`),
        ", so the letters end up in the exponents.",
      ],
      parts: [math`T = f(D) U`, ...value(t, style, "T")],
      sum: {
        name: "T",
        of: (at) =>
          sumOfProducts(math`T_${at + 1}`, [[trace.stretch, at, u, at]], entry(t, at, style), style),
      },
    },
    {
      title: "Rotate back",
      about: [
        "The inverse of an orthogonal matrix is its transpose. With most keys this mixes large entries with small.",
      ],
      parts: [math`Y = Q^⊤ T`, ...value(y, style, "Y")],
      sum: product(
        "Y",
        (at) => math`Y_${at + 1}`,
        y,
        (at, j) => [q, j * n + at, t, j],
      ),
    },
    permuted(
      "sent",
      "Permute",
      [
        `The entries are sent in the order ${trace.sources.map((i) => i + 1).join(", ")}, each rounded to six places.`,
      ],
      k === 1 ? math`R = P Y` : math`R = P^${k} Y`,
      trace.sent,
      style,
      (at) => math`Y_${(trace.sources[at] ?? 0) + 1}`,
    ),
  ];
}

const dropSign = (part: Formula): Formula => (part.kind === "row" ? row(part.parts.slice(2)) : part);
