// The core's trace of an encryption, told as steps.
import { equals, type Formula, math, row } from "../../math/formula";
import { entry, type Style, stretch, transposed, whole } from "../../math/grids";
import { t as say, words } from "../../messages";
import type { Forward, Grid } from "../../protocol";
import type { Letter } from "../../store/letters";
import { multiplied, type Operand, permuted, type Step, spelt, sumOfProducts, value } from "./step";

const dropSign = (part: Formula): Formula => (part.kind === "row" ? row(part.parts.slice(2)) : part);

export function forwardSteps(trace: Forward, letters: Letter[], exact: boolean): Step[] {
  const { k, q, x, u, t, y, codes, factors } = trace;
  const style: Style = { function: trace.function, exact };
  const [n, f] = [codes.length, (code: Formula | number): Formula => stretch(trace.function, code)];
  const named = (name: string, grid: Grid): Operand => ({ name, grid });
  const power = k === 1 ? math`Q = C` : math`Q = C^${k} = C^${k - 1} C`;
  const entryOfQ = (at: number): Formula => math`Q_{${Math.floor(at / n) + 1},${(at % n) + 1}}`;
  return [
    {
      title: say("working.codes.title"),
      about: words("working.codes.about"),
      parts: [spelt(letters), equals(math`X = ${whole(x, style, "X")}`, math`→`)],
    },
    {
      title: say("working.matrix.title"),
      about: words("working.matrix.about"),
      ...multiplied(
        power,
        entryOfQ,
        [named("left", factors[0]), named("right", factors[1]), named("Q", q)],
        style,
      ),
    },
    {
      title: say("working.rotate.title"),
      about: words("working.rotate.about"),
      ...multiplied(
        math`U = Q X`,
        (at) => math`U_${at + 1}`,
        [named("Q", q), named("X", x), named("U", u)],
        style,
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
        from: (at) => [{ name: "X", at }],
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
        from: (at) => ["f", "U"].map((name) => ({ name, at })),
      },
    },
    {
      title: say("working.back.title"),
      about: words("working.back.about"),
      ...multiplied(
        math`Y = Q^⊤ T`,
        (at) => math`Y_${at + 1}`,
        [named("transpose", transposed(q)), named("T", t), named("Y", y)],
        style,
      ),
    },
    {
      title: say("working.shuffle.title"),
      about: words("working.shuffle.about", { order: trace.sources.map((i) => i + 1).join(", ") }),
      ...permuted(
        k === 1 ? math`R = P Y` : math`R = P^${k} Y`,
        named("R", trace.sent),
        "Y",
        (at) => trace.sources[at] ?? 0,
        style,
      ),
    },
  ];
}
