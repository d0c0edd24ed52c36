// The core's trace of an encryption, told as steps.
import { upTo } from "../../lists";
import { equals, type Formula, math, row } from "../../math/formula";
import { entry, type Style, stretch, whole } from "../../math/grids";
import { t as say, words } from "../../messages";
import type { Forward, Grid } from "../../protocol";
import type { Letter } from "../../store/letters";
import { permuted, type Step, spelt, sumOfProducts, value } from "./step";

const dropSign = (part: Formula): Formula => (part.kind === "row" ? row(part.parts.slice(2)) : part);

export function forwardSteps(trace: Forward, letters: Letter[], exact: boolean): Step[] {
  const { k, q, x, u, t, y, codes, factors } = trace;
  const style: Style = { function: trace.function, exact };
  const [n, f] = [codes.length, (code: Formula | number): Formula => stretch(trace.function, code)];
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
        upTo(n).map((j) => pair(at, j)),
        entry(grid, at, style),
        style,
      ),
  });
  const place = (at: number): [number, number] => [Math.floor(at / n), at % n];
  return [
    {
      title: say("working.codes.title"),
      about: words("working.codes.about"),
      parts: [spelt(letters), equals(math`X = ${whole(x, style)}`, math`→`)],
    },
    {
      title: say("working.matrix.title"),
      about: words("working.matrix.about"),
      parts: [k === 1 ? math`Q = C` : math`Q = C^${k} = C^${k - 1} C`, ...value(q, style, "Q")],
      sum: product(
        "Q",
        (at) => math`Q_{${place(at)[0] + 1},${place(at)[1] + 1}}`,
        q,
        (at, j) => [factors[0], place(at)[0] * n + j, factors[1], j * n + place(at)[1]],
      ),
    },
    {
      title: say("working.rotate.title"),
      about: words("working.rotate.about"),
      parts: [math`U = Q X`, ...value(u, style, "U")],
      sum: product(
        "U",
        (at) => math`U_${at + 1}`,
        u,
        (at, j) => [q, at * n + j, x, j],
      ),
    },
    {
      title: say("working.stretches.title"),
      about: words("working.stretches.about", { f: f(math`c`) }),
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
      title: say("working.stretch.title"),
      about: words("working.stretch.about", { f: f(math`X_i`) }),
      parts: [math`T = f(D) U`, ...value(t, style, "T")],
      sum: {
        name: "T",
        of: (at) =>
          sumOfProducts(math`T_${at + 1}`, [[trace.stretch, at, u, at]], entry(t, at, style), style),
      },
    },
    {
      title: say("working.back.title"),
      about: words("working.back.about"),
      parts: [math`Y = Q^⊤ T`, ...value(y, style, "Y")],
      sum: product(
        "Y",
        (at) => math`Y_${at + 1}`,
        y,
        (at, j) => [q, j * n + at, t, j],
      ),
    },
    {
      title: say("working.shuffle.title"),
      about: words("working.shuffle.about", { order: trace.sources.map((i) => i + 1).join(", ") }),
      ...permuted(
        "sent",
        k === 1 ? math`R = P Y` : math`R = P^${k} Y`,
        trace.sent,
        style,
        (at) => math`Y_${(trace.sources[at] ?? 0) + 1}`,
      ),
    },
  ];
}
