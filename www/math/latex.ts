// Sets formulas and text as LaTeX that needs only a basic installation.
import type { Prose } from "../messages/types";
import type { Formula, FormulaOf } from "./formula";
import { shownDigits } from "./numbers";

const SYMBOLS: Record<string, string> = {
  "−": "-",
  "⋅": "\\cdot ",
  "≈": "\\approx ",
  "≠": "\\neq ",
  "→": "\\to ",
  "⊤": "\\top ",
  "°": "^\\circ ",
  θ: "\\theta ",
};

const PUNCTUATION: Record<string, string> = {
  "‘": "`",
  "’": "'",
  "“": "``",
  "”": "''",
  "„": ",,",
  "«": "``",
  "»": "''",
  "¿": "?`",
  "¡": "!`",
  "–": "--",
  "—": "---",
  "×": "$\\times$",
  "°": "$^\\circ$",
  "∅": "$\\emptyset$",
  "↵": "LF",
  "⇥": "tab",
  "␣": "\\textvisiblespace{}",
};

/** Letters that pdfLaTeX can build from an accent, or has outright. */
const isLatin = (letter: string): boolean =>
  "ßæøœłıÆØŒŁ".includes(letter) ||
  (letter <= "\u017f" &&
    /^[a-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327]$/i.test(letter.normalize("NFD")));

/** Characters that mean nothing special to TeX. */
const ORDINARY = /[a-z0-9 .,:;()/+=?!'@*-]/i;
const SPACE_OR_CONTROL = /[\s\p{C}]/u;
const END_OF_ASCII = 0x7f;

function escapedCharacter(character: string): string {
  if (ORDINARY.test(character) || isLatin(character)) return character;
  if (SPACE_OR_CONTROL.test(character)) return " ";
  const codePoint = character.codePointAt(0) ?? 0;
  if (codePoint < END_OF_ASCII) return `\\texttt{\\char${codePoint}}`;
  const hex = codePoint.toString(16).toUpperCase().padStart(4, "0");
  return PUNCTUATION[character] ?? `\\unusual{${hex}}{${character}}`;
}

/** Every character that means anything to TeX is set by its number, so text can only be text. */
export const escaped = (text: string): string => Array.from(text.normalize("NFC"), escapedCharacter).join("");

/** Spaces stand outside the boxes: within one, TeX runs them together, and MathJax 2 prints `~` as it is. */
function textLatex(text: string): string {
  const words = escaped(text).split(" ");
  return words.map((word) => (word ? `\\mbox{${word}}` : "")).join("\\ ");
}

function decimalLatex(formula: FormulaOf<"decimal">, allDigits: boolean): string {
  const { digits, exponent } = shownDigits(formula, allDigits);
  const scale = exponent === null ? "" : `\\times 10^{${exponent}}`;
  return digits.replace("−", "-") + scale;
}

const cellsLatex = (cells: Formula[], allDigits: boolean): string =>
  cells.map((cell) => latex(cell, allDigits)).join(" & ");

/** An extra column holds an arrow beside the marked row. */
function tableLatex({ head, rows, marked }: FormulaOf<"table">, allDigits: boolean): string {
  const line = (cells: Formula[], mark: string): string => `${cellsLatex(cells, allDigits)} & ${mark} \\\\`;
  const body = rows.map((cells, i) => line(cells, i === marked ? "\\leftarrow" : ""));
  const lines = [`${line(head, "")} \\hline`, ...body].join("\n  ");
  return `\\begin{array}{${"r".repeat(head.length)}l}\n  ${lines}\n\\end{array}`;
}

function matrixLatex({ rows }: FormulaOf<"matrix">, allDigits: boolean): string {
  const columns = "c".repeat(rows[0]?.length ?? 1);
  const lines = rows.map((cells) => cellsLatex(cells, allDigits)).join(" \\\\\n  ");
  return `\\left(\\begin{array}{${columns}}\n  ${lines}\n\\end{array}\\right)`;
}

export function latex(formula: Formula, allDigits = false): string {
  const inner = (part: Formula): string => latex(part, allDigits);
  switch (formula.kind) {
    case "number":
    case "operator":
      return SYMBOLS[formula.text] ?? formula.text;
    case "name":
      return formula.text.length > 1 ? `\\mathrm{${formula.text}}` : (SYMBOLS[formula.text] ?? formula.text);
    case "text":
      return textLatex(formula.text);
    case "decimal":
      return decimalLatex(formula, allDigits);
    case "row":
      return formula.parts.map(inner).join("");
    case "quantity":
      return inner(formula.inner);
    case "root":
      return `\\sqrt{${inner(formula.inner)}}`;
    case "brackets":
      return `\\left(${inner(formula.inner)}\\right)`;
    case "fraction":
      return `\\frac{${inner(formula.base)}}{${inner(formula.other)}}`;
    case "power":
      return `${inner(formula.base)}^{${inner(formula.other)}}`;
    case "index":
      return `${inner(formula.base)}_{${inner(formula.other)}}`;
    case "table":
      return tableLatex(formula, allDigits);
    case "matrix":
      return matrixLatex(formula, allDigits);
  }
}

function proseLatex(parts: Prose): string {
  const pieces = parts.map((part) => {
    if (typeof part === "string") return escaped(part);
    return part.kind === "tag" ? proseLatex(part.parts) : `$${latex(part)}$`;
  });
  return pieces.join("");
}

export const paragraph = (parts: Prose): string => `${proseLatex(parts)}\n`;

/** Tables go one to a line; the parts of an equation share one. */
export function equation(parts: Formula[], allDigits = false): string {
  const pieces = parts.map((part) => latex(part, allDigits));
  const lines = parts.every((part) => part.kind === "table") ? pieces : [pieces.join(" ")];
  return lines.map((line) => `\\fit{${line}}\n`).join("");
}

const SHRINK_TO_FIT = String.raw`\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0\fi`;

/** A whole LaTeX document. */
export const article = (body: string): string => String.raw`\documentclass{article}
\usepackage[margin=1.8cm]{geometry}
\usepackage{graphicx,iftex,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\renewcommand{\arraystretch}{1.25}
% A displayed formula, shrunk if it is wider than the page.
\newcommand{\fit}[1]{\sbox0{$\displaystyle #1$}\[${SHRINK_TO_FIT}\]}
% pdfLaTeX shows a character that it lacks by its number. With XeLaTeX, load a font that has it.
\newcommand{\unusual}[2]{\ifPDFTeX\texttt{[U+#1]}\else#2\fi}
\begin{document}

${body}
\end{document}
`;
