// The core's trace of an encryption, told as steps.
import { equals, type Formula, math, text } from "../../math/formula";
import { entry, type Style, stretch, transposed } from "../../math/grids";
import { t, words } from "../../messages";
import type { Forward } from "../../protocol";
import type { Letter } from "../../store/letters";
import { coloured, decimalsAfter, entrySymbol, operand, shownWhole, signBefore, T, U, X, Y } from "./operand";
import { permuted, type Step, spelt } from "./step";
import { multiplied, scaled } from "./sums";

/** More letters than this would crowd the title out of a phone's line. */
const MAX_GIST_LETTERS = 4;

function codesStep({ x }: Forward, letters: Letter[], style: Style): Step {
  const shapes = letters.slice(0, MAX_GIST_LETTERS).map(({ shape }) => shape);
  if (letters.length > MAX_GIST_LETTERS) shapes.push("…");
  return {
    name: "codes",
    title: t("working.codes.title"),
    gist: math`${text(shapes.join(""))} → ${X}`,
    about: words("working.codes.about"),
    parts: [spelt(letters), equals(math`${X} = ${shownWhole(operand("X", x), style)}`, math`→`)],
  };
}

function matrixStep({ k, q, factors }: Forward, style: Style): Step {
  const heading = k === 1 ? math`Q = C = K_\pub K_\priv` : math`Q = C^${k} = C^${k - 1} C`;
  const left = operand("C", factors[0], "left");
  const right = operand("C", factors[1], "right");
  return {
    name: "matrix",
    title: t("working.matrix.title"),
    gist: math`Q = C^k`,
    about: words("working.matrix.about"),
    ...multiplied(heading, [left, right, operand("Q", q)], style),
  };
}

function rotateStep({ q, x, u }: Forward, style: Style): Step {
  const gist = math`${U} = Q ${X}`;
  return {
    name: "rotate",
    title: t("working.rotate.title"),
    gist,
    about: words("working.rotate.about"),
    ...multiplied(gist, [operand("Q", q), operand("X", x), operand("U", u)], style),
  };
}

function stretchFactorsStep(trace: Forward, style: Style): Step {
  const f = (code: Formula | number): Formula => stretch(trace.function, code);
  const diagonal = operand("S", trace.stretch);
  const decimals = decimalsAfter(diagonal, style, math`\diag`);
  return {
    name: "stretches",
    title: t("working.stretches.title"),
    gist: math`S_{i i} = ${f(coloured("X", math`X_i`))}`,
    about: words("working.stretches.about", { f: f(math`c`) }),
    parts: [math`S ${signBefore([diagonal], style)} \diag ${shownWhole(diagonal, style)}`, ...decimals],
    derivation: {
      name: "S",
      equation: (at) => [
        math`S_{${at + 1},${at + 1}} = ${f(entrySymbol("X", at))}`,
        equals(f(trace.codes[at] ?? 0)),
        equals(entry(trace.stretch, at, { ...style, exact: false }), math`≈`),
      ],
      inputs: (at) => [{ name: "X", at }],
    },
  };
}

function stretchStep(trace: Forward, style: Style): Step {
  const gist = math`${T} = S ${U}`;
  return {
    name: "stretch",
    title: t("working.stretch.title"),
    gist,
    about: words("working.stretch.about", { f: stretch(trace.function, coloured("X", math`X_i`)) }),
    ...scaled(gist, [operand("S", trace.stretch), operand("U", trace.u), operand("T", trace.t)], style),
  };
}

function rotateBackStep(trace: Forward, style: Style): Step {
  const gist = math`${Y} = Q^⊤ ${T}`;
  const transpose = operand("Q", transposed(trace.q), "transpose");
  return {
    name: "back",
    title: t("working.back.title"),
    gist,
    about: words("working.back.about"),
    ...multiplied(gist, [transpose, operand("T", trace.t), operand("Y", trace.y)], style),
  };
}

function shuffleStep({ k, sources, sent }: Forward, style: Style): Step {
  const heading = k === 1 ? math`R = P ${Y}` : math`R = P^${k} ${Y}`;
  return {
    name: "shuffle",
    title: t("working.shuffle.title"),
    gist: math`R = P^k ${Y}`,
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
