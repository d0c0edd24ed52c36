// Each exercise in words and formulas, for the page, the worksheet and its LaTeX alike.
import { equals, type Formula, joined, math, name, text } from "../math/formula";
import { EXACT, entry, factor, inFull, matrixOf, whole } from "../math/grids";
import { type Prose, t, words } from "../messages";
import type { Grid, Statement } from "../protocol";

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
  /** The result alone. */
  answer: Formula;
}

const UNKNOWNS = ["a", "b", "c"];
const GAP = text("    ");

type StatementOf<Kind> = Extract<Statement, { kind: Kind }>;
type Wording = Omit<Worded, "title">;

/** "symbol = closed form" */
const exact = (symbol: Formula, grid: Grid): Formula[] => [math`${symbol} = ${whole(grid, EXACT)}`];

/** "≈ decimals" */
const approximately = (grid: Grid): Formula => equals(whole(grid, { ...EXACT, exact: false }), math`≈`);

/** Whether a permutation of two swaps them, as the text by which a message selects its wording. */
const swaps = (permutation: number[]): string => String(permutation[0] !== 1);

const powerStep = ({ k, q }: StatementOf<"encrypt" | "decrypt">): Passage => ({
  words: words("exercise.power", { k }),
  parts: exact(k === 1 ? math`Q = C` : math`Q = C^${k}`, q),
});

function shuffleWords({ k, permutation }: StatementOf<"encrypt" | "decrypt">): Prose {
  if (permutation[0] === 1) return words("exercise.unswapped");
  return words(k % 2 === 1 ? "exercise.swapped" : "exercise.swapped-twice");
}

function encrypt(statement: StatementOf<"encrypt">): Wording {
  const { c, k, permutation, letters, x, u, y, sent } = statement;
  return {
    question: {
      words: words("exercise.encrypt.question", { letters, k, swaps: swaps(permutation) }),
      parts: exact(math`C`, c),
    },
    fields: [t("exercise.encrypt.first"), t("exercise.encrypt.second")],
    solution: [
      { words: words("exercise.encrypt.codes", { letters }), parts: exact(math`X`, x) },
      powerStep(statement),
      { words: words("exercise.encrypt.rotate"), parts: exact(math`U = Q X`, u) },
      { words: words("exercise.encrypt.stretch"), parts: exact(math`T`, statement.t) },
      { words: words("exercise.encrypt.back"), parts: exact(math`Y = Q^⊤ T`, y) },
      { words: shuffleWords(statement), parts: [...exact(math`R`, sent), approximately(sent)] },
    ],
    answer: joined(
      sent.decimals.map((number) => ({ kind: "number", text: Number(number).toFixed(2) })),
      math`;`,
    ),
  };
}

function decrypt(statement: StatementOf<"decrypt">): Wording {
  const { c, k, permutation, letters, x, u, y, sent } = statement;
  const [first = 0, second = 0] = x.decimals.map(Number);
  const divided: Formula = { kind: "matrix", rows: [[math`T_1 / e^${first}`], [math`T_2 / e^${second}`]] };
  return {
    question: {
      words: words("exercise.decrypt.question", { k, swaps: swaps(permutation) }),
      parts: [math`C = ${whole(c, EXACT)} ${GAP}`, math`R = ${inFull(sent)}`],
    },
    fields: [t("exercise.decrypt.field")],
    solution: [
      { words: shuffleWords(statement), parts: [math`Y = ${inFull(y)}`] },
      powerStep(statement),
      { words: words("exercise.decrypt.rotate"), parts: [math`T = Q Y`, approximately(statement.t)] },
      {
        words: words("exercise.decrypt.guess", { first, second }),
        parts: [divided, approximately(u), equals(math`Q ${whole(x, EXACT)}`, math`≈`)],
      },
      { words: words("exercise.decrypt.solution", { letters }), parts: [] },
    ],
    answer: text(letters),
  };
}

function complete({ matrix, hidden }: StatementOf<"complete">): Wording {
  const unknown = (at: number): Formula | null =>
    hidden.includes(at) ? name(UNKNOWNS[hidden.indexOf(at)] ?? "") : null;
  /** The dot product of two rows, with the unknowns of the later one left in. */
  const dotProduct = (upper: number, lower: number): Formula => {
    const term = (column: number): Formula => {
      const upperAt = 3 * upper + column;
      const lowerAt = 3 * lower + column;
      return math`${factor(matrix, upperAt, EXACT)} ⋅ ${unknown(lowerAt) ?? factor(matrix, lowerAt, EXACT)}`;
    };
    return math`${joined([0, 1, 2].map(term), math`+`)} = 0 ${GAP}`;
  };
  const answer = hidden.map((at) => math`${unknown(at) ?? 0} = ${entry(matrix, at, EXACT)} ${GAP}`);
  return {
    question: {
      words: words("exercise.complete.question"),
      parts: [matrixOf(matrix, (at) => unknown(at) ?? entry(matrix, at, EXACT))],
    },
    fields: UNKNOWNS,
    solution: [
      { words: words("exercise.complete.second-row"), parts: [dotProduct(0, 1), ...answer.slice(0, 1)] },
      { words: words("exercise.complete.third-row"), parts: [dotProduct(0, 2), dotProduct(1, 2)] },
      { words: words("exercise.complete.solution"), parts: answer.slice(1) },
    ],
    answer: joined(
      hidden.map((at) => entry(matrix, at, EXACT)),
      math`;`,
    ),
  };
}

function order({ c, degrees, orders, order }: StatementOf<"order">): Wording {
  const [first, second] = orders;
  const turns = degrees.map((angle, i) => {
    const size = Math.abs(angle);
    const steps = orders[i] ?? 0;
    return math`${steps} ⋅ ${size}° = ${(steps * size) / 360} ⋅ 360° ${GAP}`;
  });
  return {
    question: { words: words("exercise.order.question"), parts: exact(math`C`, c) },
    fields: [t("exercise.order.field")],
    solution: [
      {
        words: words("exercise.order.angles"),
        parts: degrees.map((angle, i) => math`θ_${i + 1} = ${angle}° ${GAP}`),
      },
      { words: words("exercise.order.turns", { first, second }), parts: turns },
      { words: words("exercise.order.solution", { first, second, order }), parts: [] },
    ],
    answer: math`${order}`,
  };
}

function weak({ sent, exact: forms, letters }: StatementOf<"weak">): Wording {
  return {
    question: { words: words("exercise.weak.question"), parts: [math`R = ${inFull(sent)}`] },
    fields: [t("exercise.weak.field")],
    solution: [
      {
        words: words("exercise.weak.divide"),
        parts: [math`R = ${inFull(sent)}`, equals(whole(forms, EXACT), math`≈`)],
      },
      { words: words("exercise.weak.solution", { letters: [...letters].join(", ") }), parts: [] },
    ],
    answer: text(letters),
  };
}

const WORDINGS: { [Kind in Statement["kind"]]: (statement: StatementOf<Kind>) => Wording } = {
  encrypt,
  decrypt,
  complete,
  order,
  weak,
};

export const worded = (statement: Statement): Worded => ({
  title: t(`exercise.${statement.kind}.title`),
  ...WORDINGS[statement.kind](statement as never),
});
