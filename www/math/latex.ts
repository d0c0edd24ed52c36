// Sets formulas and text as LaTeX that needs only a basic installation.
import type { Prose } from "../messages/types";
import type { Formula } from "./formula";
import { shorten } from "./numbers";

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

/** Every character that means anything to TeX is set by its number, so text can only be text. */
export function escaped(text: string): string {
  const set = (letter: string): string => {
    const point = letter.codePointAt(0) ?? 0;
    if (/[a-z0-9 .,:;()/+=?!'@*-]/i.test(letter) || isLatin(letter)) return letter;
    if (/[\s\p{C}]/u.test(letter)) return " ";
    if (point < 0x7f) return `\\texttt{\\char${point}}`;
    return (
      PUNCTUATION[letter] ?? `\\unusual{${point.toString(16).toUpperCase().padStart(4, "0")}}{${letter}}`
    );
  };
  return Array.from(text.normalize("NFC"), set).join("");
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
      return formula.text ? `\\mbox{${escaped(formula.text).replaceAll(" ", "~")}}` : "";
    case "decimal": {
      const { digits, exponent } = allDigits
        ? { digits: formula.text, exponent: null }
        : shorten(formula.text);
      return digits.replace("−", "-") + (exponent === null ? "" : `\\times 10^{${exponent}}`);
    }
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
    case "table": {
      const line = (cells: Formula[], i = -2): string =>
        `${cells.map(inner).join(" & ")} & ${i === formula.marked ? "\\leftarrow" : ""} \\\\`;
      const lines = [`${line(formula.head)} \\hline`, ...formula.rows.map(line)].join("\n  ");
      return `\\begin{array}{${"r".repeat(formula.head.length)}l}\n  ${lines}\n\\end{array}`;
    }
    case "matrix": {
      const lines = formula.rows.map((row) => row.map(inner).join(" & ")).join(" \\\\\n  ");
      return `\\left(\\begin{array}{${"c".repeat(formula.rows[0]?.length ?? 1)}}\n  ${lines}\n\\end{array}\\right)`;
    }
  }
}

const running = (parts: Prose): string =>
  parts
    .map((part) =>
      typeof part === "string"
        ? escaped(part)
        : part.kind === "tag"
          ? running(part.parts)
          : `$${latex(part)}$`,
    )
    .join("");

export const paragraph = (parts: Prose): string => `${running(parts)}\n`;

/** Tables go one to a line; the parts of an equation share one. */
export function equation(parts: Formula[], allDigits = false): string {
  const lines = parts.every((part) => part.kind === "table") ? parts.map((part) => [part]) : [parts];
  return lines.map((line) => `\\fit{${line.map((part) => latex(part, allDigits)).join(" ")}}\n`).join("");
}

export const article = (body: string): string => String.raw`\documentclass{article}
\usepackage[margin=1.8cm]{geometry}
\usepackage{graphicx,iftex,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
\renewcommand{\arraystretch}{1.25}
% A displayed formula, shrunk if it is wider than the page.
\newcommand{\fit}[1]{\sbox0{$\displaystyle #1$}\[\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0\fi\]}
% pdfLaTeX shows a character that it lacks by its number. With XeLaTeX, load a font that has it.
\newcommand{\unusual}[2]{\ifPDFTeX\texttt{[U+#1]}\else#2\fi}
\begin{document}

${body}
\end{document}
`;
