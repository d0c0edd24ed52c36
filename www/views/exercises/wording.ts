// Each exercise in words and formulas, for the page, the worksheet and its LaTeX alike.
import { equals, type Formula, math, name, text } from "../../math/formula";
import { EXACT, entry, inFull, matrixOf, whole } from "../../math/grids";
import { type Prose, t, words } from "../../messages";
import type { Grid, Statement } from "../../protocol";

export interface Passage {
  words: Prose;
  parts: Formula[];
}

export interface Worded {
  title: string;
  question: Passage;
  /** The labels of the answer's fields. */
  fields: string[];
  solution: Passage[];
}

const UNKNOWNS = ["a", "b", "c"];
const GAP = text("    ");

const both = (symbol: Formula, grid: Grid): Formula[] => [
  math`${symbol} = ${whole(grid, EXACT)}`,
  equals(whole(grid, { ...EXACT, exact: false }), math`≈`),
];
const swaps = (permutation: number[]): string => String(permutation[0] !== 1);

function passages(statement: Statement): Omit<Worded, "title"> {
  switch (statement.kind) {
    case "encrypt": {
      const { c, k, permutation, letters, u, sent } = statement;
      return {
        question: {
          words: words("exercise.encrypt.question", { letters, k, swaps: swaps(permutation) }),
          parts: [math`C = ${whole(c, EXACT)}`],
        },
        fields: [t("exercise.encrypt.first"), t("exercise.encrypt.second")],
        solution: [
          {
            words: words("exercise.encrypt.solution"),
            parts: [
              math`Q X = ${whole(u, EXACT)} ${GAP}`,
              math`T = ${whole(statement.t, EXACT)} ${GAP}`,
              ...both(math`R`, sent),
            ],
          },
        ],
      };
    }
    case "decrypt": {
      const { c, k, permutation, letters, sent } = statement;
      return {
        question: {
          words: words("exercise.decrypt.question", { k, swaps: swaps(permutation) }),
          parts: [math`C = ${whole(c, EXACT)} ${GAP}`, math`R = ${inFull(sent)}`],
        },
        fields: [t("exercise.decrypt.field")],
        solution: [
          { words: words("exercise.decrypt.solution", { letters }), parts: both(math`T = Q Y`, statement.t) },
        ],
      };
    }
    case "complete": {
      const { matrix, hidden } = statement;
      const unknown = (i: number): Formula => name(UNKNOWNS[i] ?? "");
      const shown = (at: number): Formula =>
        hidden.includes(at) ? unknown(hidden.indexOf(at)) : entry(matrix, at, EXACT);
      return {
        question: { words: words("exercise.complete.question"), parts: [matrixOf(matrix, shown)] },
        fields: UNKNOWNS,
        solution: [
          {
            words: words("exercise.complete.solution"),
            parts: hidden.map((at, i) => math`${unknown(i)} = ${entry(matrix, at, EXACT)} ${GAP}`),
          },
        ],
      };
    }
    case "order": {
      const [first, second] = statement.orders;
      return {
        question: {
          words: words("exercise.order.question"),
          parts: [math`C = ${whole(statement.c, EXACT)}`],
        },
        fields: [t("exercise.order.field")],
        solution: [
          {
            words: words("exercise.order.solution", { first, second }),
            parts: [math`\lcm(${first}, ${second}) = ${statement.order}`],
          },
        ],
      };
    }
    case "weak":
      return {
        question: { words: words("exercise.weak.question"), parts: [math`R = ${inFull(statement.sent)}`] },
        fields: [t("exercise.weak.field")],
        solution: [
          {
            words: words("exercise.weak.solution", { letters: [...statement.letters].join(", ") }),
            parts: [math`R = ${whole(statement.exact, EXACT)}`],
          },
        ],
      };
  }
}

export const worded = (statement: Statement): Worded => ({
  title: t(`exercise.${statement.kind}.title`),
  ...passages(statement),
});
