// A question bank in Moodle XML, with a category for each kind, from which a quiz draws a random question.
import type { Question } from "../engine/variants";
import { type Message, t, textOf } from "../messages";
import type { Expected, MarkScheme } from "../protocol";
import {
  type Bank,
  decimal,
  linesHtml,
  passageHtml,
  solutionHtml,
  spellings,
  variantName,
} from "./questions";
import { worded } from "./wording";
import { type Xml, xml, xmlFile } from "./xml";

/** Moodle reads a Cloze question's braces as its own marks. A browser turns these back before MathJax sees them. */
const unbraced = ({ source }: Xml): string => source.replaceAll("{", "&#123;").replaceAll("}", "&#125;");

const html = (tag: string, source: string): Xml => xml`<${tag} format="html"><text>${source}</text></${tag}>`;

/** The slips that give another value in this place. Moodle takes the first answer that fits. */
function slipsAt({ answer, slips }: MarkScheme, place: number): [Expected, Message][] {
  const right = answer[place];
  return slips.flatMap(({ answer: wrong, advice }): [Expected, Message][] => {
    const given = wrong[place];
    return given && right && Math.abs(given.value - right.value) > right.tolerance ? [[given, advice]] : [];
  });
}

function gap(scheme: MarkScheme, right: Expected, place: number): string {
  const range = ({ value, tolerance }: Expected): string => `${decimal(value)}:${decimal(tolerance)}`;
  // Within a gap these marks would end the feedback, or escape its end.
  const advice = (message: Message): string => xml`${textOf(message).replace(/[{}~#\\]/g, " ")}`.source;
  const slips = slipsAt(scheme, place).map(([given, why]) => `~%0%${range(given)}#${advice(why)}`);
  return `{1:NUMERICAL:=${range(right)}${slips.join("")}~%0%*#${advice(scheme.hint)}}`;
}

const choice = (fraction: number, text: string, advice: Message | null, more: Xml | "" = ""): Xml =>
  xml`
    <answer fraction="${fraction}"><text>${text}</text>${advice ? html("feedback", xml`${textOf(advice)}`.source) : ""}${more}</answer>`;

function answersOf(
  { statement: { kind }, scheme }: Question,
  fields: string[],
): { type: string; prompt: string; answers: Xml } {
  const { answer, slips, hint } = scheme;
  if (kind === "decrypt" || kind === "weak") {
    const right = spellings(answer, kind === "weak").map((text) => choice(100, text, null));
    const wrong = slips.map((slip) =>
      spellings(slip.answer, kind === "weak", [""]).map((text) => choice(0, text, slip.advice)),
    );
    return {
      type: "shortanswer",
      prompt: xml`<p>${t("bank.letters")}</p>`.source,
      answers: xml`<usecase>0</usecase>${right}${wrong}${choice(0, "*", hint)}`,
    };
  }
  if (kind === "order") {
    const number = ({ value, tolerance }: Expected, advice: Message | null): Xml =>
      choice(advice ? 0 : 100, decimal(value), advice, xml`<tolerance>${decimal(tolerance)}</tolerance>`);
    const wrong = slipsAt(scheme, 0).map(([given, advice]) => number(given, advice));
    return {
      type: "numerical",
      prompt: "",
      answers: xml`${answer.map((right) => number(right, null))}${wrong}${choice(0, "*", hint)}`,
    };
  }
  const gaps = answer.map(
    (right, place) => `<p>${unbraced(xml`${fields[place] ?? ""}`)}: ${gap(scheme, right, place)}</p>`,
  );
  return {
    type: "cloze",
    prompt: unbraced(xml`<p>${t("bank.decimals")}</p>`) + gaps.join(""),
    answers: xml``,
  };
}

function question(one: Question, i: number): Xml {
  const { title, question: asked, fields, solution } = worded(one.statement);
  const { type, prompt, answers } = answersOf(one, fields);
  return xml`
  <question type="${type}">
    <name><text>${variantName(title, i + 1)}</text></name>
    ${html("questiontext", unbraced(passageHtml(asked)) + prompt)}
    ${html("generalfeedback", solutionHtml(solution).source)}
    <defaultgrade>1</defaultgrade>${answers}
  </question>`;
}

export function moodleXml({ title, instructions, groups }: Bank): string {
  // A slash would start a subcategory, unless it is doubled.
  const name = (text: string): string =>
    text.replace(/^[\s/]+|[\s/]+$/g, "").replaceAll("/", "//") || "orthocipher";
  const group = (questions: Question[]): Xml => xml`
  <question type="category">
    <category><text>$course$/top/${name(title)}/${name(questions[0] ? worded(questions[0].statement).title : "")}</text></category>
    ${html("info", linesHtml(instructions).source)}
  </question>${questions.map(question)}`;
  return xmlFile(xml`<quiz>${groups.map(group)}\n</quiz>`);
}
