// The core's trace of an encryption, told as steps.
import { equals, type Formula, math, row } from "../../math/formula";
import { entry, type Style, stretch, transposed, whole } from "../../math/grids";
import { t, words } from "../../messages";
import type { Forward } from "../../protocol";
import type { Letter } from "../../store/letters";
import { multiplied, operand, permuted, type Step, spelt, sumOfProducts, valueParts } from "./step";

function codesStep({ x }: Forward, letters: Letter[], style: Style): Step {
  return {
    title: t("working.codes.title"),
    about: words("working.codes.about"),
    parts: [spelt(letters), equals(math`X = ${whole(x, style, "X")}`, math`→`)],
  };
}

function matrixStep({ k, q, factors }: Forward, style: Style): Step {
  const heading = k === 1 ? math`Q = C` : math`Q = C^${k} = C^${k - 1} C`;
  const symbol = (at: number): Formula => math`Q_{${Math.floor(at / q.columns) + 1},${(at % q.columns) + 1}}`;
  return {
    title: t("working.matrix.title"),
    about: words("working.matrix.about"),
    ...multiplied(
      heading,
      symbol,
      [operand("left", factors[0]), operand("right", factors[1]), operand("Q", q)],
      style,
    ),
  };
}

function rotateStep({ q, x, u }: Forward, style: Style): Step {
  const symbol = (at: number): Formula => math`U_${at + 1}`;
  return {
    title: t("working.rotate.title"),
    about: words("working.rotate.about"),
    ...multiplied(math`U = Q X`, symbol, [operand("Q", q), operand("X", x), operand("U", u)], style),
  };
}

/** Takes off the empty text and the sign that `equals` puts in front. */
const withoutSign = (part: Formula): Formula => (part.kind === "row" ? row(part.parts.slice(2)) : part);

function stretchFactorsStep(trace: Forward, style: Style): Step {
  const f = (code: Formula | number): Formula => stretch(trace.function, code);
  // The first value follows "diag" directly.
  const values = valueParts(trace.stretch, style, "f").map((part, i) => (i === 0 ? withoutSign(part) : part));
  return {
    title: t("working.stretches.title"),
    about: words("working.stretches.about", { f: f(math`c`) }),
    parts: [math`f(D) = \diag`, ...values],
    derivation: {
      name: "f",
      equation: (at) => [
        f(math`X_${at + 1}`),
        equals(f(trace.codes[at] ?? 0)),
        equals(entry(trace.stretch, at, { ...style, exact: false }), math`≈`),
      ],
      inputs: (at) => [{ name: "X", at }],
    },
  };
}

function stretchStep(trace: Forward, style: Style): Step {
  const equation = (at: number): Formula[] => {
    const factor = { grid: trace.stretch, at };
    const rotated = { grid: trace.u, at };
    return sumOfProducts(math`T_${at + 1}`, [[factor, rotated]], entry(trace.t, at, style), style);
  };
  return {
    title: t("working.stretch.title"),
    about: words("working.stretch.about", { f: stretch(trace.function, math`X_i`) }),
    parts: [math`T = f(D) U`, ...valueParts(trace.t, style, "T")],
    derivation: { name: "T", equation, inputs: (at) => ["f", "U"].map((name) => ({ name, at })) },
  };
}

function rotateBackStep(trace: Forward, style: Style): Step {
  const symbol = (at: number): Formula => math`Y_${at + 1}`;
  const transpose = operand("transpose", transposed(trace.q));
  return {
    title: t("working.back.title"),
    about: words("working.back.about"),
    ...multiplied(math`Y = Q^⊤ T`, symbol, [transpose, operand("T", trace.t), operand("Y", trace.y)], style),
  };
}

function shuffleStep({ k, sources, sent }: Forward, style: Style): Step {
  const heading = k === 1 ? math`R = P Y` : math`R = P^${k} Y`;
  return {
    title: t("working.shuffle.title"),
    about: words("working.shuffle.about", { order: sources.map((i) => i + 1).join(", ") }),
    ...permuted(heading, operand("R", sent), "Y", (at) => sources[at] ?? 0, style),
  };
}

export function forwardSteps(trace: Forward, letters: Letter[], exact: boolean): Step[] {
  const style: Style = { function: trace.function, exact };
  return [
    codesStep(trace, letters, style),
    matrixStep(trace, style),
    rotateStep(trace, style),
    stretchFactorsStep(trace, style),
    stretchStep(trace, style),
    rotateBackStep(trace, style),
    shuffleStep(trace, style),
  ];
}
