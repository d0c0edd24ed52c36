// What the two question banks share: a question as HTML, and every way to write its answer.
import type { Question } from "../engine/variants";
import type { Formula } from "../math/formula";
import { latex } from "../math/latex";
import { type Prose, t } from "../messages";
import type { Expected } from "../protocol";
import type { Passage } from "./wording";
import { type Xml, xml } from "./xml";

export interface Bank {
  title: string;
  instructions: string;
  /** The variants of each kind. */
  groups: Question[][];
}

/** TeX for MathJax, which both platforms have. Older versions of Canvas strip MathML on import. */
const typeset = (formulas: Formula[], style = ""): string =>
  `\\(${style}${formulas
    .map((formula) => latex(formula, true))
    .join(" ")
    .replace(/\s+/g, " ")}\\)`;

const running = (prose: Prose): Xml =>
  xml`${prose.map((part) => (typeof part === "string" ? part : part.kind === "tag" ? running(part.parts) : typeset([part])))}`;

export const passageHtml = ({ words, parts }: Passage): Xml =>
  xml`<p>${running(words)}</p>${parts.length > 0 ? xml`<p>${typeset(parts, "\\displaystyle ")}</p>` : ""}`;

export const solutionHtml = (steps: Passage[]): Xml =>
  xml`<ol>${steps.map((step) => xml`<li>${passageHtml(step)}</li>`)}</ol>`;

export const linesHtml = (text: string): Xml => xml`${text.split("\n").map((line) => xml`<p>${line}</p>`)}`;

export const variantName = (title: string, number: number): string =>
  t("bank.variant", { title, number: String(number).padStart(2, "0") });

/** To the six places of a ciphertext, with no exponent. */
export const decimal = (value: number): string => String(Number(value.toFixed(6)));

const orderings = (letters: string[]): string[][] =>
  letters.length < 2
    ? [letters]
    : letters.flatMap((first, i) => orderings(letters.toSpliced(i, 1)).map((rest) => [first, ...rest]));

/** A server matches letters as text, so each way of writing them is listed. Empty if a code is not a capital's. */
export function spellings(
  codes: Expected[],
  inAnyOrder: boolean,
  separators = ["", " ", ",", ", "],
): string[] {
  if (codes.some(({ value }) => value < 1 || value > 26)) return [];
  const letters = codes.map(({ value }) => String.fromCharCode(64 + value));
  const orders = inAnyOrder ? orderings(letters) : [letters];
  return [...new Set(separators.flatMap((separator) => orders.map((order) => order.join(separator))))];
}
