// Sets a formula as MathML. A translator is told to leave it alone, so lit-html's own templates serve.
import { html, mathml, nothing, type TemplateResult } from "lit-html";
import type { Formula, FormulaOf } from "../../math/formula";
import { shownDigits, withMinus } from "../../math/numbers";
import type { Touched } from "../../store/panels/working";

export interface MathOptions {
  allDigits?: boolean;
  /** The matrix entry that the reader has selected. */
  touched?: Touched | null;
  touch?(entry: Touched): void;
  /** The entries from which the selected one was computed, which are highlighted. */
  lit?: Touched[];
}

/** Operators that take no space on either side, and keep their size. */
const TIGHT_OPERATORS = "()|⊤°/";
const SIGNS = "−±";

const powerOfTen = (exponent: number): TemplateResult =>
  mathml`<mo lspace="0.1em" rspace="0.1em">×</mo><msup><mn>10</mn><mn>${exponent}</mn></msup>`;

function renderDecimal(formula: FormulaOf<"decimal">, { allDigits = false }: MathOptions): TemplateResult {
  const { digits, exponent } = shownDigits(formula, allDigits);
  const scale = exponent === null ? nothing : powerOfTen(exponent);
  return mathml`<mrow data-full=${formula.text}><mn>${digits}</mn>${scale}</mrow>`;
}

function highlightOf(entry: Touched, { touched, lit }: MathOptions): string {
  const isThisEntry = ({ name, at }: Touched): boolean => name === entry.name && at === entry.at;
  if (touched && isThisEntry(touched)) return "touched";
  return lit?.some(isThisEntry) ? "lit" : "";
}

/** One entry of a matrix is a tab stop, and the arrow keys reach the others. */
function touchableCell(
  content: TemplateResult,
  entry: Touched,
  columns: number,
  options: MathOptions,
): TemplateResult {
  const tabStop = options.touched?.name === entry.name ? options.touched.at : 0;
  const onKey = (event: KeyboardEvent): void => {
    const moves: Partial<Record<string, number>> = {
      ArrowUp: -columns,
      ArrowDown: columns,
      ArrowLeft: -1,
      ArrowRight: 1,
      Enter: 0,
      " ": 0,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const cells = (event.currentTarget as Element).closest("mtable")?.querySelectorAll<MathMLElement>("mtd");
    const next = cells?.[entry.at + move];
    if (!next) return;
    next.focus();
    options.touch?.({ ...entry, at: entry.at + move });
  };
  return mathml`<mtd class="touchable ${highlightOf(entry, options)}"
    tabindex=${entry.at === tabStop ? 0 : -1}
    @click=${() => options.touch?.(entry)} @keydown=${onKey}>${content}</mtd>`;
}

/** An operator must be a row's own child for the browser to space it by its place there. */
const flatten = (parts: Formula[]): Formula[] =>
  parts.flatMap((part) => (part.kind === "row" && part.parts.length === 1 ? flatten(part.parts) : [part]));

function renderRow(parts: Formula[], options: MathOptions): TemplateResult {
  const children = flatten(parts).map((part, i) => {
    // WebKit spaces a leading sign as if it stood between two terms.
    if (i === 0 && part.kind === "operator" && SIGNS.includes(part.text)) {
      return mathml`<mo form="prefix" lspace="0" rspace="0">${part.text}</mo>`;
    }
    return render(part, options);
  });
  return mathml`<mrow>${children}</mrow>`;
}

function renderTable({ head, rows, marked }: FormulaOf<"table">, options: MathOptions): TemplateResult {
  const cell = (content: Formula): TemplateResult => mathml`<mtd>${render(content, options)}</mtd>`;
  const line = (cells: Formula[], kind: string): TemplateResult =>
    mathml`<mtr class=${kind}>${cells.map(cell)}</mtr>`;
  const lines = rows.map((cells, i) => line(cells, i === marked ? "marked" : ""));
  return mathml`<mtable class="ruled">${line(head, "head")}${lines}</mtable>`;
}

function renderMatrix({ rows, name }: FormulaOf<"matrix">, options: MathOptions): TemplateResult {
  const lines = rows.map((row, i) => {
    const cells = row.map((entry, j) => {
      const content = render(entry, options);
      if (!name || !options.touch) return mathml`<mtd>${content}</mtd>`;
      return touchableCell(content, { name, at: i * row.length + j }, row.length, options);
    });
    return mathml`<mtr>${cells}</mtr>`;
  });
  return mathml`<mrow><mo>(</mo><mtable>${lines}</mtable><mo>)</mo></mrow>`;
}

function render(formula: Formula, options: MathOptions): TemplateResult {
  const inner = (part: Formula): TemplateResult => render(part, options);
  switch (formula.kind) {
    case "number":
      return mathml`<mn>${withMinus(formula.text)}</mn>`;
    case "name":
      return mathml`<mi>${formula.text}</mi>`;
    case "operator":
      return TIGHT_OPERATORS.includes(formula.text)
        ? mathml`<mo stretchy="false" lspace="0" rspace="0">${formula.text}</mo>`
        : mathml`<mo>${formula.text}</mo>`;
    case "text":
      return mathml`<mtext>${formula.text.replaceAll(" ", "\u00a0")}</mtext>`;
    case "decimal":
      return renderDecimal(formula, options);
    case "row":
      return renderRow(formula.parts, options);
    case "quantity":
      return mathml`<mrow data-quantity=${formula.tag}>${inner(formula.inner)}</mrow>`;
    case "root":
      return mathml`<msqrt>${inner(formula.inner)}</msqrt>`;
    case "brackets":
      return mathml`<mrow><mo>(</mo>${inner(formula.inner)}<mo>)</mo></mrow>`;
    case "fraction":
      return mathml`<mfrac>${inner(formula.base)}${inner(formula.other)}</mfrac>`;
    case "power":
      return mathml`<msup>${inner(formula.base)}${inner(formula.other)}</msup>`;
    case "index":
      return mathml`<msub>${inner(formula.base)}${inner(formula.other)}</msub>`;
    case "table":
      return renderTable(formula, options);
    case "matrix":
      return renderMatrix(formula, options);
  }
}

export const inline = (formula: Formula, options: MathOptions = {}): TemplateResult =>
  html`<math translate="no">${render(formula, options)}</math>`;

/** MathML never breaks a line, so an equation comes in parts that may wrap. */
export function displayed(parts: Formula[], options: MathOptions = {}): TemplateResult {
  const rendered = parts.map((part) => html`<math displaystyle="true">${render(part, options)}</math>`);
  return html`<div class="equation" translate="no" tabindex="0">${rendered}</div>`;
}
