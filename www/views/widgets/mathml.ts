// Sets a formula as MathML. A translator is told to leave it alone, so lit-html's own templates serve.
import { html, mathml, nothing, type TemplateResult } from "lit-html";
import type { Formula } from "../../math/formula";
import { shorten, withMinus } from "../../math/numbers";
import type { Touched } from "../../store/panels/working";

export interface Setting {
  allDigits?: boolean;
  touched?: Touched | null;
  touch?(entry: Touched): void;
  /** The entries that made the touched one. */
  lit?: Touched[];
}

function number(full: string, { allDigits }: Setting): TemplateResult {
  const { digits, exponent } = allDigits ? { digits: withMinus(full), exponent: null } : shorten(full);
  const size = mathml`<mo lspace="0.1em" rspace="0.1em">×</mo><msup><mn>10</mn><mn>${exponent}</mn></msup>`;
  return mathml`<mrow data-full=${full}><mn>${digits}</mn>${exponent === null ? nothing : size}</mrow>`;
}

/** One entry of a matrix is a tab stop, and the arrow keys reach the others. */
function touchable(
  content: TemplateResult,
  entry: Touched,
  columns: number,
  setting: Setting,
): TemplateResult {
  const current = setting.touched?.name === entry.name ? setting.touched.at : null;
  const isLit = setting.lit?.some(({ name, at }) => name === entry.name && at === entry.at);
  const onKey = (event: KeyboardEvent): void => {
    const moves = { ArrowUp: -columns, ArrowDown: columns, ArrowLeft: -1, ArrowRight: 1, Enter: 0, " ": 0 };
    const move: number | undefined = Reflect.get(moves, event.key);
    if (move === undefined) return;
    event.preventDefault();
    const cells = (event.currentTarget as Element).closest("mtable")?.querySelectorAll<MathMLElement>("mtd");
    const next = cells?.[entry.at + move];
    next?.focus();
    if (next) setting.touch?.({ ...entry, at: entry.at + move });
  };
  return mathml`<mtd class="touchable ${entry.at === current ? "touched" : isLit ? "lit" : ""}"
    tabindex=${entry.at === (current ?? 0) ? 0 : -1}
    @click=${() => setting.touch?.(entry)} @keydown=${onKey}>${content}</mtd>`;
}

/** An operator must be a row's own child for the browser to space it by its place there. */
const flatten = (parts: Formula[]): Formula[] =>
  parts.flatMap((part) => (part.kind === "row" && part.parts.length === 1 ? flatten(part.parts) : [part]));

function set(formula: Formula, setting: Setting): TemplateResult {
  const inner = (part: Formula): TemplateResult => set(part, setting);
  switch (formula.kind) {
    case "number":
      return mathml`<mn>${withMinus(formula.text)}</mn>`;
    case "name":
      return mathml`<mi>${formula.text}</mi>`;
    case "operator":
      return "()|⊤°/".includes(formula.text)
        ? mathml`<mo stretchy="false" lspace="0" rspace="0">${formula.text}</mo>`
        : mathml`<mo>${formula.text}</mo>`;
    case "text":
      return mathml`<mtext>${formula.text.replaceAll(" ", "\u00a0")}</mtext>`;
    case "decimal":
      return number(formula.text, setting);
    case "row": {
      // WebKit spaces a leading sign as if it stood between two terms.
      const part = (one: Formula, i: number): TemplateResult =>
        i === 0 && one.kind === "operator" && "−±".includes(one.text)
          ? mathml`<mo form="prefix" lspace="0" rspace="0">${one.text}</mo>`
          : inner(one);
      return mathml`<mrow>${flatten(formula.parts).map(part)}</mrow>`;
    }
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
    case "table": {
      const line = (cells: Formula[], kind: string): TemplateResult =>
        mathml`<mtr class=${kind}>${cells.map((cell) => mathml`<mtd>${inner(cell)}</mtd>`)}</mtr>`;
      const lines = formula.rows.map((cells, i) => line(cells, i === formula.marked ? "marked" : ""));
      return mathml`<mtable class="ruled">${line(formula.head, "head")}${lines}</mtable>`;
    }
    case "matrix": {
      const { rows, name } = formula;
      const cell = (entry: Formula, at: number, columns: number): TemplateResult =>
        name && setting.touch
          ? touchable(inner(entry), { name, at }, columns, setting)
          : mathml`<mtd>${inner(entry)}</mtd>`;
      const lines = rows.map(
        (row, i) => mathml`<mtr>${row.map((e, j) => cell(e, i * row.length + j, row.length))}</mtr>`,
      );
      return mathml`<mrow><mo>(</mo><mtable>${lines}</mtable><mo>)</mo></mrow>`;
    }
  }
}

export const inline = (formula: Formula, setting: Setting = {}): TemplateResult =>
  html`<math translate="no">${set(formula, setting)}</math>`;

/** MathML never breaks a line, so an equation comes in parts that may wrap. */
export const displayed = (parts: Formula[], setting: Setting = {}): TemplateResult =>
  html`<div class="equation" translate="no" tabindex="0">${parts.map(
    (part) => html`<math displaystyle="true">${set(part, setting)}</math>`,
  )}</div>`;
