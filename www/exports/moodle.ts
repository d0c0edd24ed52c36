// A question bank in Moodle XML, with a category for each kind, from which a quiz draws a random question.
import type { Question } from "../engine/variants";
import { type Message, t, textOf } from "../messages";
import type { Expected, MarkScheme } from "../protocol";
import {
  type Bank,
  decimal,
  groupTitle,
  linesHtml,
  passageHtml,
  solutionHtml,
  spellings,
  variantName,
} from "./questions";
import { worded } from "./wording";
import { type Xml, xml, xmlFile } from "./xml";

/** The part of a question that depends on its type. */
interface Response {
  type: "shortanswer" | "numerical" | "cloze";
  /** HTML that follows the question's own text. */
  prompt: string;
  answers: Xml;
}

/** A usual wrong answer, and the advice for it. */
interface Slip {
  given: Expected;
  advice: Message;
}

/** Percentages of a question's mark. */
const FULL_MARKS = 100;
const NO_MARKS = 0;

/**
 * Moodle reads a Cloze question's braces as its own syntax, so they are written as entities.
 * A browser turns these back before MathJax sees them.
 */
const escapeBraces = ({ source }: Xml): string => source.replaceAll("{", "&#123;").replaceAll("}", "&#125;");

const escapeHtml = (text: string): string => xml`${text}`.source;

const htmlField = (tag: string, source: string): Xml =>
  xml`<${tag} format="html"><text>${source}</text></${tag}>`;

/** The slips that give another value in this place. Moodle takes the first answer that fits. */
function slipsAt({ answer, slips }: MarkScheme, place: number): Slip[] {
  const right = answer[place];
  if (!right) return [];
  return slips.flatMap((slip) => {
    const given = slip.answer[place];
    const differs = given && Math.abs(given.value - right.value) > right.tolerance;
    return differs ? [{ given, advice: slip.advice }] : [];
  });
}

/** One gap of a Cloze question: the right answer, then each slip, then anything else. */
function gap(scheme: MarkScheme, right: Expected, place: number): string {
  const range = ({ value, tolerance }: Expected): string => `${decimal(value)}:${decimal(tolerance)}`;
  // Within a gap these characters would end the feedback, or escape its end.
  const feedback = (advice: Message): string => escapeHtml(textOf(advice).replace(/[{}~#\\]/g, " "));
  const wrong = (answer: string, advice: Message): string => `~%0%${answer}#${feedback(advice)}`;
  const slips = slipsAt(scheme, place).map(({ given, advice }) => wrong(range(given), advice));
  return `{1:NUMERICAL:=${range(right)}${slips.join("")}${wrong("*", scheme.hint)}}`;
}

function answerXml(marks: number, text: string, advice: Message | null, tolerance: Xml | "" = ""): Xml {
  const feedback = advice ? htmlField("feedback", escapeHtml(textOf(advice))) : "";
  return xml`
    <answer fraction="${marks}"><text>${text}</text>${feedback}${tolerance}</answer>`;
}

const anyOtherAnswer = ({ hint }: MarkScheme): Xml => answerXml(NO_MARKS, "*", hint);

function lettersResponse(scheme: MarkScheme, inAnyOrder: boolean): Response {
  const right = spellings(scheme.answer, inAnyOrder).map((text) => answerXml(FULL_MARKS, text, null));
  const wrong = scheme.slips.map(({ answer, advice }) =>
    spellings(answer, inAnyOrder, [""]).map((text) => answerXml(NO_MARKS, text, advice)),
  );
  return {
    type: "shortanswer",
    prompt: xml`<p>${t("bank.letters")}</p>`.source,
    answers: xml`<usecase>0</usecase>${right}${wrong}${anyOtherAnswer(scheme)}`,
  };
}

function numberResponse(scheme: MarkScheme): Response {
  const number = (marks: number, { value, tolerance }: Expected, advice: Message | null): Xml =>
    answerXml(marks, decimal(value), advice, xml`<tolerance>${decimal(tolerance)}</tolerance>`);
  const right = scheme.answer.map((expected) => number(FULL_MARKS, expected, null));
  const wrong = slipsAt(scheme, 0).map(({ given, advice }) => number(NO_MARKS, given, advice));
  return { type: "numerical", prompt: "", answers: xml`${right}${wrong}${anyOtherAnswer(scheme)}` };
}

function clozeResponse(scheme: MarkScheme, fields: string[]): Response {
  const gaps = scheme.answer.map((right, place) => {
    const label = escapeBraces(xml`${fields[place] ?? ""}`);
    return `<p>${label}: ${gap(scheme, right, place)}</p>`;
  });
  const prompt = escapeBraces(xml`<p>${t("bank.decimals")}</p>`) + gaps.join("");
  return { type: "cloze", prompt, answers: xml`` };
}

function responseOf({ statement: { kind }, scheme }: Question, fields: string[]): Response {
  if (kind === "decrypt" || kind === "weak") return lettersResponse(scheme, kind === "weak");
  return kind === "order" ? numberResponse(scheme) : clozeResponse(scheme, fields);
}

function questionXml(question: Question, i: number): Xml {
  const { title, question: asked, fields, solution } = worded(question.statement);
  const { type, prompt, answers } = responseOf(question, fields);
  return xml`
  <question type="${type}">
    <name><text>${variantName(title, i + 1)}</text></name>
    ${htmlField("questiontext", escapeBraces(passageHtml(asked)) + prompt)}
    ${htmlField("generalfeedback", solutionHtml(solution).source)}
    <defaultgrade>1</defaultgrade>${answers}
  </question>`;
}

/** A slash would start a subcategory, unless it is doubled. */
function categoryName(title: string): string {
  const trimmed = title.replace(/^[\s/]+|[\s/]+$/g, "");
  return trimmed.replaceAll("/", "//") || "orthocipher";
}

function groupXml({ title, instructions }: Bank, questions: Question[]): Xml {
  const path = `$course$/top/${categoryName(title)}/${categoryName(groupTitle(questions))}`;
  return xml`
  <question type="category">
    <category><text>${path}</text></category>
    ${htmlField("info", linesHtml(instructions).source)}
  </question>${questions.map(questionXml)}`;
}

export function moodleXml(bank: Bank): string {
  return xmlFile(xml`<quiz>${bank.groups.map((questions) => groupXml(bank, questions))}\n</quiz>`);
}
