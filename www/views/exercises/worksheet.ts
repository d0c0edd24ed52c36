// A class's worksheets, their answer key or their solutions, as a page to print or as LaTeX.
import fonts from "built:fonts";
import { render } from "lit-html";
import type { Variant } from "../../engine/variants";
import { type Passage, worded } from "../../exports/wording";
import { article, equation, escaped, latex, paragraph } from "../../math/latex";
import { language, t } from "../../messages";
import type { Version } from "../../store/panels/worksheets";
import { html, nothing } from "../widgets/html";
import { displayed, inline } from "../widgets/mathml";
import { prose } from "../widgets/say";

interface Sheet {
  number: number;
  name: string | null;
  seed: string;
  variants: Variant[];
}

export interface Worksheets {
  title: string;
  instructions: string;
  version: Version;
  sheets: Sheet[];
}

const PRINT_STYLES = `
body { margin: 1.2cm; color: #000; background: #fff; font: 10.5pt/1.25 "Orthocipher Math", serif; }
math { font-family: "Orthocipher Math", math; }
h1, h2 { font-weight: normal; margin: 0; }
h1 { font-size: 16pt; overflow-wrap: anywhere; }
h2 { font-size: 12pt; margin-top: .6em; }
p { margin: .25em 0; }
header { border-bottom: 1px solid; }
.instructions { white-space: pre-wrap; }
article + article { break-before: page; margin-top: 2em; }
section, tr { break-inside: avoid; }
.equation, .work { display: flex; flex-wrap: wrap; align-items: baseline; }
.work { justify-content: space-between; align-items: center; min-height: 2.3cm; }
.blanks { text-align: right; line-height: 2.2; }
.blank { display: inline-block; width: 4.5cm; border-bottom: 1px dotted; }
header .blank { width: 8cm; margin-top: 1.2em; }
table { width: 100%; margin-top: .6em; border-collapse: collapse; font-size: 9.5pt; }
th, td { padding: .2em .4em; border: 1px solid #999; font-weight: normal; text-align: left; }
@page { margin: 1.4cm; }
@media print { body, article + article { margin: 0; } }`;

export const headingOf = ({ title, version }: Worksheets): string =>
  version === "key" || version === "solutions" ? t(`worksheets.${version}-title`, { title }) : title;

/** Homework leaves out the seed, which would give a student the solutions. */
const byline = ({ number, seed }: Sheet, version: Version): string =>
  version === "homework" ? t("worksheets.sheet", { number }) : t("worksheets.seeded-sheet", { number, seed });

function sectionsOf({ seed, variants }: Sheet, version: Version) {
  return variants.map((variant, i) => {
    const { title, question, solution, fields } = worded(variant.statement);
    const named =
      variant.seed === seed || version === "homework"
        ? title
        : t("worksheets.own-seed", { title, seed: variant.seed });
    const isSolved = version === "solutions";
    return {
      heading: `${i + 1}. ${named}`,
      passages: isSolved ? solution : [question],
      blanks: isSolved ? [] : fields,
    };
  });
}

function keyOf({ sheets }: Worksheets) {
  const titles = sheets[0]?.variants.map(({ statement }) => worded(statement).title) ?? [];
  const rows = sheets.map(({ number, name, seed, variants }) => ({
    labels: [name ? `${number}. ${name}` : `${number}`, seed],
    answers: variants.map(({ statement }) => worded(statement).answer),
  }));
  return { heads: [t("worksheets.sheet-column"), t("exercises.seed"), ...titles], rows };
}

function pagesHtml(all: Worksheets): unknown {
  const { version, instructions } = all;
  const heading = html`<h1>${headingOf(all)}</h1>`;
  if (version === "key") {
    const { heads, rows } = keyOf(all);
    return html`${heading}<table><thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead><tbody>${rows.map(
      ({ labels, answers }) =>
        html`<tr>${[...labels, ...answers.map((answer) => inline(answer, { allDigits: true }))].map((cell) => html`<td>${cell}</td>`)}</tr>`,
    )}</tbody></table>`;
  }
  const blank = html`<span class="blank"></span>`;
  const section = ({ heading: name, passages, blanks }: ReturnType<typeof sectionsOf>[number]): unknown => {
    const passage = ({ words, parts }: Passage): unknown =>
      html`<p>${prose(words)}</p><div class=${blanks.length > 0 ? "work" : ""}>${displayed(parts, { allDigits: true })}<div class="blanks">${blanks.map((label) => html`<div>${label} ${blank}</div>`)}</div></div>`;
    return html`<section><h2>${name}</h2>${passages.map(passage)}</section>`;
  };
  return all.sheets.map(
    (
      sheet,
    ) => html`<article><header>${heading}<p>${byline(sheet, version)}</p><p>${t("worksheets.name")} ${sheet.name ?? blank}</p>
      ${instructions && version !== "solutions" ? html`<p class="instructions">${instructions}</p>` : nothing}</header>${sectionsOf(sheet, version).map(section)}</article>`,
  );
}

export function worksheetHtml(all: Worksheets): string {
  const page = document.implementation.createHTMLDocument(headingOf(all));
  page.documentElement.lang = language().tag;
  const [charset, style] = [page.createElement("meta"), page.createElement("style")];
  charset.setAttribute("charset", "utf-8");
  const faces = fonts.filter(({ family }) => family.endsWith("Math"));
  const declared = faces.map(
    (face) =>
      `@font-face { font-family: "${face.family}"; src: url(data:font/woff2;base64,${face.base64}); }`,
  );
  style.textContent = declared + PRINT_STYLES;
  page.head.prepend(charset, style);
  render(pagesHtml(all), page.body);
  const markers = page.createNodeIterator(page.body, NodeFilter.SHOW_COMMENT);
  for (let marker = markers.nextNode(); marker; marker = markers.nextNode()) (marker as Comment).remove();
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}

export function worksheetLatex(all: Worksheets): string {
  const { version, instructions } = all;
  const heading = `{\\Large ${escaped(headingOf(all))}\\par}\n`;
  if (version === "key") {
    const { heads, rows } = keyOf(all);
    const line = (cells: string[]): string => `{}${cells.join(" & ")} \\\\ \\hline\n`;
    const lines = rows.map(({ labels, answers }) =>
      line([...labels.map(escaped), ...answers.map((answer) => `$${latex(answer, true)}$`)]),
    );
    const columns = heads.map((_, i) =>
      i > 1 && i - 2 === all.sheets[0]?.variants.findIndex(({ statement }) => statement.kind === "encrypt")
        ? "p{3.2cm}"
        : "p{1.9cm}",
    );
    return article(
      `${heading}\\footnotesize\\setlength{\\tabcolsep}{3pt}\n\\begin{longtable}{${columns.join("")}}\n${line(heads.map(escaped))}\\endhead\n${lines.join("")}\\end{longtable}`,
    );
  }
  const section = ({ heading: name, passages, blanks }: ReturnType<typeof sectionsOf>[number]): string => {
    const told = passages.map(({ words, parts }) => paragraph(words) + equation(parts, true));
    const room =
      blanks.length > 0
        ? `\\vfill\\noindent ${blanks.map((label) => `${escaped(label)} \\dotfill`).join("\\quad ")}\n\n`
        : "";
    return `\\textbf{${escaped(name)}}\\par\\nopagebreak\n${told.join("")}${room}`;
  };
  const page = (sheet: Sheet): string => {
    const name = `${escaped(t("worksheets.name"))} ${sheet.name === null ? "\\makebox[8cm]{\\dotfill}" : escaped(sheet.name)}`;
    const brief = version === "solutions" ? [] : instructions.split("\n").map(escaped);
    return `${heading}${[`${escaped(byline(sheet, version))}\\hfill ${name}`, ...brief, ...sectionsOf(sheet, version).map(section)].join("\n\n")}`;
  };
  return article(all.sheets.map(page).join("\n\\clearpage\n"));
}
