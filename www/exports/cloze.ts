// The gaps of a Moodle Cloze question, one for each number of an answer.
import type { Question } from "../engine/variants";
import { type Message, t, textOf } from "../messages";
import type { Expected, MarkScheme } from "../protocol";
import { decimalsLike, decimalsWithin, fractions } from "./decimals";
import { xml } from "./xml";

/** What a student may type, and the advice that it gets. */
interface WrongAnswer {
  patterns: string[];
  advice: string;
}

/** A gap knows nothing of the other gaps, so advice on the whole answer is put in other words. */
function adviceOnOneNumber(advice: Message): string {
  if (advice.id === "core.slip.numbers-swapped") return textOf({ ...advice, id: "gap.other-number" });
  if (advice.id === "core.slip.too-long") return t("gap.numerator");
  return textOf(advice);
}

/** The slips that give a number of another size in this place. */
function slipsAt({ slips }: MarkScheme, right: Expected, place: number): WrongAnswer[] {
  return slips.flatMap(({ answer, advice }) => {
    const given = answer[place];
    const differs = given && Math.abs(Math.abs(given.value) - Math.abs(right.value)) > right.tolerance;
    return differs ? [{ patterns: decimalsLike(given), advice: adviceOnOneNumber(advice) }] : [];
  });
}

/** Only a matrix's missing entries are rational. */
function fractionsAt({ statement }: Question, place: number, sign: number): string[] {
  if (statement.kind !== "complete") return [];
  const entry = statement.matrix.entries[statement.hidden[place] ?? 0];
  return entry ? fractions(entry, sign) : [];
}

function wrongAnswers(question: Question, right: Expected, place: number): WrongAnswer[] {
  const negated = [...fractionsAt(question, place, -1), ...decimalsLike({ ...right, value: -right.value })];
  return [
    { patterns: negated, advice: t("gap.sign") },
    ...slipsAt(question.scheme, right, place),
    { patterns: ["*"], advice: textOf(question.scheme.hint) },
  ];
}

/** Within a gap these characters would end the feedback, or escape its end. */
const feedback = (advice: string): string => xml`${advice.replace(/[{}~#\\]/g, " ")}`.source;

/** Moodle takes the first pattern that fits, and shows the first of all as the right answer. */
export function gap(question: Question, right: Expected, place: number, marks: number): string {
  const accepted = [...fractionsAt(question, place, 1), right.value.toFixed(2), ...decimalsWithin(right)];
  const options = new Map(accepted.map((pattern) => [pattern, `=${pattern}`]));
  for (const { patterns, advice } of wrongAnswers(question, right, place)) {
    for (const pattern of patterns) {
      if (!options.has(pattern)) options.set(pattern, `%0%${pattern}#${feedback(advice)}`);
    }
  }
  return `{${marks}:SHORTANSWER:${[...options.values()].join("~")}}`;
}
