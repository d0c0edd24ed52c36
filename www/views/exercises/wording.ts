// Each exercise in words and formulas, for the page, the worksheet and its LaTeX alike.
import type { Grid, Statement } from "../../engine/types";
import { equals, type Formula, math, name, text } from "../../math/formula";
import { EXACT, entry, inFull, matrixOf, whole } from "../../math/grids";
import type { Prose } from "../../math/mathml";

export const KINDS = [
  ["encrypt", "Encrypt a block"],
  ["decrypt", "Decrypt a block"],
  ["complete", "Complete a matrix"],
  ["order", "Find the order"],
  ["weak", "Read a weak block"],
] as const;

export interface Passage {
  words: Prose;
  parts: Formula[];
}

export interface Worded {
  title: string;
  question: Passage;
  /** The labels of the answer's fields. */
  fields: string[];
  solution: Passage;
}

const UNKNOWNS = ["a", "b", "c"];
const GAP = text("    ");

const both = (symbol: Formula, grid: Grid): Formula[] => [
  math`${symbol} = ${whole(grid, EXACT)}`,
  equals(whole(grid, { ...EXACT, exact: false }), math`≈`),
];
const order = (list: number[]): string =>
  list[0] === 1 ? "no permutation" : "a permutation P that swaps the two entries";

function passages(statement: Statement): Omit<Worded, "title"> {
  switch (statement.kind) {
    case "encrypt": {
      const { c, k, permutation, letters, u, t, sent } = statement;
      const rule = math`R = P^k Q^⊤ T`;
      return {
        question: {
          words: [
            `Encrypt “${letters}” as block `,
            math`k = ${k}`,
            `, with ${order(permutation)}. A is 1, `,
            math`Q = C^k`,
            ", ",
            math`T_i = e^{X_i} (Q X)_i`,
            " and ",
            rule,
            ".",
          ],
          parts: [math`C = ${whole(c, EXACT)}`],
        },
        fields: ["First number", "Second number"],
        solution: {
          words: ["Rotate, stretch, rotate back and permute."],
          parts: [
            math`Q X = ${whole(u, EXACT)} ${GAP}`,
            math`T = ${whole(t, EXACT)} ${GAP}`,
            ...both(math`R`, sent),
          ],
        },
      };
    }
    case "decrypt": {
      const { c, k, permutation, letters, t, sent } = statement;
      return {
        question: {
          words: [
            "Block ",
            math`k = ${k}`,
            ` was sent as R, with ${order(permutation)}. With `,
            math`Q = C^k`,
            ", ",
            math`Y = P^{−k} R`,
            " and ",
            math`T = Q Y`,
            ", its codes satisfy ",
            math`T_i = e^{X_i} (Q X)_i`,
            ". Find the two letters, from A = 1 to G = 7.",
          ],
          parts: [math`C = ${whole(c, EXACT)} ${GAP}`, math`R = ${inFull(sent)}`],
        },
        fields: ["The two letters"],
        solution: {
          words: [`The letters are ${letters}: their codes are the exponents.`],
          parts: both(math`T = Q Y`, t),
        },
      };
    }
    case "complete": {
      const { matrix, hidden } = statement;
      const unknown = (i: number): Formula => name(UNKNOWNS[i] ?? "");
      const shown = (at: number): Formula =>
        hidden.includes(at) ? unknown(hidden.indexOf(at)) : entry(matrix, at, EXACT);
      return {
        question: {
          words: ["Find the entries that make this matrix orthogonal."],
          parts: [matrixOf(matrix, shown)],
        },
        fields: UNKNOWNS,
        solution: {
          words: ["Any two rows have dot product 0, and each has length 1."],
          parts: hidden.map((at, i) => math`${unknown(i)} = ${entry(matrix, at, EXACT)} ${GAP}`),
        },
      };
    }
    case "order": {
      const [first, second] = statement.orders;
      return {
        question: {
          words: ["Find the order of this key: the least ", math`k > 0`, " with ", math`C^k = I`, "."],
          parts: [math`C = ${whole(statement.c, EXACT)}`],
        },
        fields: ["The order"],
        solution: {
          words: [`The two diagonal blocks are rotations of orders ${first} and ${second}.`],
          parts: [math`\lcm(${first}, ${second}) = ${statement.order}`],
        },
      };
    }
    case "weak":
      return {
        question: {
          words: [
            "In this block ",
            math`C^k`,
            " only shuffles, so each number is a code times ",
            math`e`,
            " to the power of a code. Find its four letters, from A to I, in any order.",
          ],
          parts: [math`R = ${inFull(statement.sent)}`],
        },
        fields: ["The four letters"],
        solution: {
          words: [`The letters are ${[...statement.letters].join(", ")}.`],
          parts: [math`R = ${whole(statement.exact, EXACT)}`],
        },
      };
  }
}

export const worded = (statement: Statement): Worded => ({
  title: KINDS.find(([kind]) => kind === statement.kind)?.[1] ?? "",
  ...passages(statement),
});
