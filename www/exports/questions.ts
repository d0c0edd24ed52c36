// What the two question banks share: a question as HTML, and every way to write its answer.
import type { Question } from "../engine/variants";
import type { Formula } from "../math/formula";
import { latex } from "../math/latex";
import { type Prose, t } from "../messages";
import type { Expected } from "../protocol";
import { type Passage, worded } from "./wording";
import { type Xml, xml } from "./xml";

export interface Bank {
  title: string;
  instructions: string;
  /** The variants of each kind. */
  groups: Question[][];
}

/** TeX for MathJax, which both platforms have. Older versions of Canvas strip MathML on import. */
function typeset(formulas: Formula[], style = ""): string {
  const tex = formulas.map((formula) => latex(formula, true)).join(" ");
  return `\\(${style}${tex.replace(/\s+/g, " ")}\\)`;
}

function proseHtml(prose: Prose): Xml {
  const pieces = prose.map((part) => {
    if (typeof part === "string") return part;
    return part.kind === "tag" ? proseHtml(part.parts) : typeset([part]);
  });
  return xml`${pieces}`;
}

function passageHtml({ words, parts }: Passage): Xml {
  const equation = parts.length > 0 ? xml`<p>${typeset(parts, "\\displaystyle ")}</p>` : "";
  return xml`<p>${proseHtml(words)}</p>${equation}`;
}

export const solutionHtml = (steps: Passage[]): Xml =>
  xml`<ol>${steps.map((step) => xml`<li>${passageHtml(step)}</li>`)}</ol>`;

export const linesHtml = (text: string): Xml => xml`${text.split("\n").map((line) => xml`<p>${line}</p>`)}`;

/** The classes by which MathJax 2 and 3 leave text alone. */
const NOT_MATHEMATICS = "tex2jax_ignore mathjax_ignore";

/** A teacher may put any one question into a quiz, so each carries the instructions. */
export function questionHtml(instructions: string, asked: Passage): Xml {
  if (!instructions.trim()) return passageHtml(asked);
  return xml`<div class="${NOT_MATHEMATICS}">${linesHtml(instructions)}</div>${passageHtml(asked)}`;
}

/** The questions of a group are all of one kind, and so have one title. */
export const groupTitle = ([first]: Question[]): string => (first ? worded(first.statement).title : "");

export const variantName = (title: string, number: number): string =>
  t("bank.variant", { title, number: String(number).padStart(2, "0") });

/** To the six places of a ciphertext, with no exponent. */
export const decimal = (value: number): string => String(Number(value.toFixed(6)));

function orderings(letters: string[]): string[][] {
  if (letters.length < 2) return [letters];
  return letters.flatMap((first, i) => orderings(letters.toSpliced(i, 1)).map((rest) => [first, ...rest]));
}

/** In the order of their codes, which start at 1. */
const CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/**
 * A course platform matches letters as text, so each way of writing them is listed.
 * The list is empty if a code is not a capital's.
 */
export function spellings(
  codes: Expected[],
  inAnyOrder: boolean,
  separators = ["", " ", ",", ", "],
): string[] {
  if (codes.some(({ value }) => value < 1 || value > CAPITALS.length)) return [];
  const letters = codes.map(({ value }) => CAPITALS.charAt(value - 1));
  const orders = inAnyOrder ? orderings(letters) : [letters];
  return [...new Set(separators.flatMap((separator) => orders.map((order) => order.join(separator))))];
}
