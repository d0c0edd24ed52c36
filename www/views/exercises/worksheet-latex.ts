// Worksheets as a LaTeX document.
import { article, equation, escaped, latex, paragraph } from "../../math/latex";
import { t } from "../../messages";
import {
  answerKeyOf,
  byline,
  headingOf,
  type Section,
  type Sheet,
  sectionsOf,
  type Worksheets,
} from "./worksheet";

const NARROW_COLUMN = "p{1.9cm}";
/** For the answer to an encryption, which is two long numbers. */
const WIDE_COLUMN = "p{3.2cm}";

const titleLatex = (all: Worksheets): string => `{\\Large ${escaped(headingOf(all))}\\par}\n`;

const tableRow = (cells: string[]): string => `{}${cells.join(" & ")} \\\\ \\hline\n`;

function answerKeyLatex(all: Worksheets): string {
  const { heads, rows } = answerKeyOf(all);
  const kinds = all.sheets[0]?.variants.map(({ statement }) => statement.kind) ?? [];
  const answerColumns = kinds.map((kind) => (kind === "encrypt" ? WIDE_COLUMN : NARROW_COLUMN));
  // The first two columns are the sheet and its seed.
  const columns = [NARROW_COLUMN, NARROW_COLUMN, ...answerColumns];
  const body = rows.map(({ labels, answers }) =>
    tableRow([...labels.map(escaped), ...answers.map((answer) => `$${latex(answer, true)}$`)]),
  );
  return [
    titleLatex(all),
    "\\footnotesize\\setlength{\\tabcolsep}{3pt}\n",
    `\\begin{longtable}{${columns.join("")}}\n`,
    `${tableRow(heads.map(escaped))}\\endhead\n`,
    ...body,
    "\\end{longtable}",
  ].join("");
}

/** Room to work in, and then a dotted line for each answer. */
function blanksLatex(labels: string[]): string {
  if (labels.length === 0) return "";
  const lines = labels.map((label) => `${escaped(label)} \\dotfill`);
  return `\\vfill\\noindent ${lines.join("\\quad ")}\n\n`;
}

function sectionLatex({ heading, passages, blanks }: Section): string {
  const body = passages.map(({ words, parts }) => paragraph(words) + equation(parts, true));
  return `\\textbf{${escaped(heading)}}\\par\\nopagebreak\n${body.join("")}${blanksLatex(blanks)}`;
}

function sheetLatex(sheet: Sheet, all: Worksheets): string {
  const { version } = all;
  const name = sheet.name === null ? "\\makebox[8cm]{\\dotfill}" : escaped(sheet.name);
  const header = `${escaped(byline(sheet, version))}\\hfill ${escaped(t("worksheets.name"))} ${name}`;
  const instructions = version === "solutions" ? [] : all.instructions.split("\n").map(escaped);
  const sections = sectionsOf(sheet, version).map(sectionLatex);
  return titleLatex(all) + [header, ...instructions, ...sections].join("\n\n");
}

export function worksheetLatex(all: Worksheets): string {
  if (all.version === "key") return article(answerKeyLatex(all));
  return article(all.sheets.map((sheet) => sheetLatex(sheet, all)).join("\n\\clearpage\n"));
}
