// Worksheets as a page to print.
import fonts from "built:fonts";
import { render } from "lit-html";
import type { Passage } from "../../exports/wording";
import { language, t } from "../../messages";
import { columnHeader, tableRow } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { displayed, inline } from "../widgets/mathml";
import { prose } from "../widgets/say";
import {
  answerKeyOf,
  byline,
  headingOf,
  type Section,
  type Sheet,
  sectionsOf,
  type Worksheets,
} from "./worksheet";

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

const BLANK = html`<span class="blank"></span>`;

const titleHtml = (all: Worksheets): unknown => html`<h1>${headingOf(all)}</h1>`;

function answerKeyHtml(all: Worksheets): unknown {
  const { heads, rows } = answerKeyOf(all);
  const head = html`<thead><tr>${heads.map(columnHeader)}</tr></thead>`;
  const body = rows.map(({ labels, answers }) =>
    tableRow([...labels, ...answers.map((answer) => inline(answer, { allDigits: true }))]),
  );
  return html`${titleHtml(all)}<table>${head}<tbody>${body}</tbody></table>`;
}

function passageHtml({ words, parts }: Passage, blanks: string[]): unknown {
  const equation = displayed(parts, { allDigits: true });
  const lines = blanks.map((label) => html`<div>${label} ${BLANK}</div>`);
  const kind = blanks.length > 0 ? "work" : "";
  return html`<p>${prose(words)}</p><div class=${kind}>${equation}<div class="blanks">${lines}</div></div>`;
}

const sectionHtml = ({ heading, passages, blanks }: Section): unknown =>
  html`<section><h2>${heading}</h2>${passages.map((passage) => passageHtml(passage, blanks))}</section>`;

function sheetHtml(sheet: Sheet, all: Worksheets): unknown {
  const { version, instructions } = all;
  const nameLine = html`<p>${t("worksheets.name")} ${sheet.name ?? BLANK}</p>`;
  const hasInstructions = instructions !== "" && version !== "solutions";
  const header = html`<header>${titleHtml(all)}<p>${byline(sheet, version)}</p>${nameLine}
      ${hasInstructions ? html`<p class="instructions">${instructions}</p>` : nothing}</header>`;
  return html`<article>${header}${sectionsOf(sheet, version).map(sectionHtml)}</article>`;
}

/** The page carries its own font, so that it needs no other file. */
function styleSheet(): string {
  const mathFonts = fonts.filter(({ family }) => family.endsWith("Math"));
  const faces = mathFonts.map(
    ({ family, base64 }) =>
      `@font-face { font-family: "${family}"; src: url(data:font/woff2;base64,${base64}); }`,
  );
  return faces.join("") + PRINT_STYLES;
}

function emptyPage(title: string): Document {
  const page = document.implementation.createHTMLDocument(title);
  page.documentElement.lang = language().tag;
  const charset = page.createElement("meta");
  charset.setAttribute("charset", "utf-8");
  const style = page.createElement("style");
  style.textContent = styleSheet();
  page.head.prepend(charset, style);
  return page;
}

/** lit-html marks the place of each value with a comment. */
function removeComments(page: Document): void {
  const comments = page.createNodeIterator(page.body, NodeFilter.SHOW_COMMENT);
  for (let comment = comments.nextNode(); comment; comment = comments.nextNode()) {
    (comment as Comment).remove();
  }
}

export function worksheetHtml(all: Worksheets): string {
  const page = emptyPage(headingOf(all));
  const body = all.version === "key" ? answerKeyHtml(all) : all.sheets.map((sheet) => sheetHtml(sheet, all));
  render(body, page.body);
  removeComments(page);
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}
