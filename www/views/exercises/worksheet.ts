// A class's worksheets or their answer key, as a page to print or as LaTeX.
import fonts from "built:fonts";
import { render } from "lit-html";
import { article, equation, escaped, paragraph } from "../../math/latex";
import { language, t } from "../../messages";
import { html } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { prose } from "../widgets/say";
import type { Passage, Worded } from "./wording";

export interface Worksheets {
  title: string;
  isKey: boolean;
  variants: { student: string; seed: string; exercises: Worded[] }[];
}

const PRINT_STYLES = `
body { margin: 1.2cm; color: #000; background: #fff; font: 11pt/1.35 "Orthocipher Math", serif; }
math { font-family: "Orthocipher Math", math; }
h1, h2 { font-weight: normal; margin: 0; }
h1 { font-size: 17pt; }
h2 { font-size: 13pt; margin-top: .9em; }
p { margin: .3em 0; }
header { border-bottom: 1px solid; }
article + article { break-before: page; margin-top: 2em; }
section { break-inside: avoid; }
.equation { display: flex; flex-wrap: wrap; align-items: baseline; }
@page { margin: 1.5cm; }
@media print { body, article + article { margin: 0; } }`;

const heading = ({ title, isKey }: Worksheets): string =>
  isKey ? t("worksheets.key-title", { title }) : title;
const byline = ({ student, seed }: Worksheets["variants"][number]): string =>
  t("worksheets.byline", { student, seed });
const passagesOf = (exercise: Worded, isKey: boolean): Passage[] =>
  isKey ? exercise.solution : [exercise.question];

export function worksheetHtml(sheets: Worksheets): string {
  const page = document.implementation.createHTMLDocument(heading(sheets));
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
  const section = (exercise: Worded, i: number): unknown => {
    const passage = ({ words, parts }: Passage): unknown =>
      html`<p>${prose(words)}</p>${displayed(parts, { allDigits: true })}`;
    return html`<section><h2>${i + 1}. ${exercise.title}</h2>${passagesOf(exercise, sheets.isKey).map(passage)}</section>`;
  };
  const sheet = (variant: Worksheets["variants"][number]): unknown =>
    html`<article><header><h1>${heading(sheets)}</h1><p>${byline(variant)}</p></header>${variant.exercises.map(section)}</article>`;
  render(sheets.variants.map(sheet), page.body);
  const markers = page.createNodeIterator(page.body, NodeFilter.SHOW_COMMENT);
  for (let marker = markers.nextNode(); marker; marker = markers.nextNode()) (marker as Comment).remove();
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}

export function worksheetLatex(sheets: Worksheets): string {
  const section = (exercise: Worded, i: number): string => {
    const passages = passagesOf(exercise, sheets.isKey).map(
      ({ words, parts }) => paragraph(words) + equation(parts, true),
    );
    return `\\subsection*{${i + 1}. ${escaped(exercise.title)}}\n${passages.join("")}`;
  };
  const pages = sheets.variants.map(
    (variant) =>
      `{\\Large ${escaped(heading(sheets))}\\par}\n${escaped(byline(variant))}\n\n${variant.exercises.map(section).join("\n")}`,
  );
  return article(pages.join("\n\\clearpage\n"));
}
