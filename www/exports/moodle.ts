// A question bank in Moodle XML, with a category for each kind, from which a quiz draws a random question.
import type { Question } from "../engine/variants";
import { type Message, t, textOf } from "../messages";
import type { Expected, MarkScheme } from "../protocol";
import { gap } from "./cloze";
import { wholeNumbers } from "./decimals";
import { type Bank, groupTitle, questionHtml, solutionHtml, spellings, variantName } from "./questions";
import { worded } from "./wording";
import { type Xml, xml, xmlFile } from "./xml";

/** The part of a question that depends on its type. */
interface Response {
  type: "shortanswer" | "cloze";
  /** HTML that follows the question's own text. */
  prompt: string;
  answers: Xml;
}

/** Percentages of a question's mark. */
const FULL_MARKS = 100;
const NO_MARKS = 0;

/**
 * What every question is worth. Moodle values a Cloze question at the sum of its gaps, each a whole number,
 * so this is the least that two gaps or three can share.
 */
const QUESTION_MARKS = 6;

/**
 * Moodle reads braces as a Cloze gap, and a run of underscores as the place for a short answer.
 * So they are written as entities, which a browser turns back before MathJax sees them.
 */
const escapeSyntax = ({ source }: Xml): string =>
  source.replace(/[{}_]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const escapeHtml = (text: string): string => xml`${text}`.source;

const htmlField = (tag: string, source: string): Xml =>
  xml`<${tag} format="html"><text>${source}</text></${tag}>`;

function answerXml(marks: number, text: string, advice: Message | null): Xml {
  const feedback = advice ? htmlField("feedback", escapeHtml(textOf(advice))) : "";
  return xml`
    <answer fraction="${marks}"><text>${text}</text>${feedback}</answer>`;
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

function wholeNumberResponse(scheme: MarkScheme): Response {
  const answers = (marks: number, numbers: Expected[], advice: Message | null): Xml[] =>
    numbers.flatMap(wholeNumbers).map((text) => answerXml(marks, text, advice));
  const right = answers(FULL_MARKS, scheme.answer, null);
  const wrong = scheme.slips.map(({ answer, advice }) => answers(NO_MARKS, answer, advice));
  return {
    type: "shortanswer",
    prompt: xml`<p>${t("bank.only.order")}</p>`.source,
    answers: xml`<usecase>0</usecase>${right}${wrong}${anyOtherAnswer(scheme)}`,
  };
}

function clozeResponse(question: Question, kind: "encrypt" | "complete", fields: string[]): Response {
  const { answer } = question.scheme;
  const gaps = answer.map((right, place) => {
    const label = escapeSyntax(xml`${fields[place] ?? ""}`);
    return `<p>${label}: ${gap(question, right, place, QUESTION_MARKS / answer.length)}</p>`;
  });
  const prompt = escapeSyntax(xml`<p>${t(`bank.each.${kind}`)}</p>`) + gaps.join("");
  return { type: "cloze", prompt, answers: xml`` };
}

function responseOf(question: Question, fields: string[]): Response {
  const { kind } = question.statement;
  if (kind === "decrypt" || kind === "weak") return lettersResponse(question.scheme, kind === "weak");
  return kind === "order" ? wholeNumberResponse(question.scheme) : clozeResponse(question, kind, fields);
}

function questionXml(question: Question, number: number, instructions: string): Xml {
  const { title, question: asked, fields, solution } = worded(question.statement);
  const { type, prompt, answers } = responseOf(question, fields);
  return xml`
  <question type="${type}">
    <name><text>${variantName(title, number)}</text></name>
    ${htmlField("questiontext", escapeSyntax(questionHtml(instructions, asked)) + prompt)}
    ${htmlField("generalfeedback", solutionHtml(solution).source)}
    <defaultgrade>${QUESTION_MARKS}</defaultgrade>${answers}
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
  </question>${questions.map((question, i) => questionXml(question, i + 1, instructions))}`;
}

export function moodleXml(bank: Bank): string {
  return xmlFile(xml`<quiz>${bank.groups.map((questions) => groupXml(bank, questions))}\n</quiz>`);
}
