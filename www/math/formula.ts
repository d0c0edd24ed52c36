// A formula as a tree, which is then set as MathML or as LaTeX.

export type Formula =
  | { kind: "number" | "name" | "operator" | "text"; text: string }
  /** A decimal string from the core, which may be shown shortened: to the digit for 10^`place`, if given. */
  | { kind: "decimal"; text: string; place?: number }
  | { kind: "row"; parts: Formula[] }
  | { kind: "root" | "brackets"; inner: Formula }
  | { kind: "fraction" | "power" | "index"; base: Formula; other: Formula }
  /** It has one colour, named by `tag`, wherever it stands. */
  | { kind: "quantity"; tag: string; inner: Formula }
  /** The entries of a matrix with a `name` can be selected. */
  | { kind: "matrix"; rows: Formula[][]; name?: string }
  /** `marked` is the index of the row that is highlighted, or −1. */
  | { kind: "table"; head: Formula[]; rows: Formula[][]; marked: number };

export type FormulaOf<Kind extends Formula["kind"]> = Extract<Formula, { kind: Kind }>;

type Part = Formula | number;

const toFormula = (part: Part): Formula =>
  typeof part === "number" ? { kind: "number", text: String(part) } : part;

export const row = (parts: Part[]): Formula => ({ kind: "row", parts: parts.map(toFormula) });
export const text = (words: string): Formula => ({ kind: "text", text: words });
export const name = (letters: string): Formula => ({ kind: "name", text: letters });
export const decimal = (digits: string, place?: number): Formula => ({
  kind: "decimal",
  text: digits,
  place,
});
export const root = (inner: Part): Formula => ({ kind: "root", inner: toFormula(inner) });
export const brackets = (inner: Formula): Formula => ({ kind: "brackets", inner });
export const quantity = (tag: string, inner: Part): Formula => ({
  kind: "quantity",
  tag,
  inner: toFormula(inner),
});
export const fraction = (top: Part, bottom: Part): Formula => ({
  kind: "fraction",
  base: toFormula(top),
  other: toFormula(bottom),
});

export const joined = (parts: Formula[], between: Formula): Formula =>
  row(parts.flatMap((part, i) => (i > 0 ? [between, part] : [part])));

/** A `\word`, a number, or any other single character that is not a space. */
const TOKEN = /\\[a-z]+|\d+(\.\d+)?|\S/gu;

/** A piece of a template's text, or a value that was put into it. */
type Token = string | Part;

/** Each `parse` function takes what it reads off the front of `tokens`. */
function parseAtom(tokens: Token[]): Formula {
  const token = tokens.shift() ?? "";
  if (typeof token !== "string") return toFormula(token);
  if (token === "{") return parseGroup(tokens);
  if (/^\d/.test(token)) return { kind: "number", text: token };
  if (/^\\?\p{L}/u.test(token)) return name(token.replace("\\", ""));
  return { kind: "operator", text: token };
}

/** An atom with its superscripts and subscripts. */
function parseScripted(tokens: Token[]): Formula {
  let base = parseAtom(tokens);
  while (tokens[0] === "^" || tokens[0] === "_") {
    const kind = tokens.shift() === "^" ? "power" : "index";
    base = { kind, base, other: parseAtom(tokens) };
  }
  return base;
}

/** Everything up to and including the closing brace, or to the end. */
function parseGroup(tokens: Token[]): Formula {
  const parts: Formula[] = [];
  while (tokens.length > 0 && tokens[0] !== "}") parts.push(parseScripted(tokens));
  tokens.shift();
  return row(parts);
}

/** Reads a little of TeX's notation: letters, numbers, operators, `\word`, `^`, `_` and braces. */
export function math(strings: { raw: readonly string[] }, ...values: Part[]): Formula {
  const tokens: Token[] = [];
  for (const [i, string] of strings.raw.entries()) {
    tokens.push(...(string.match(TOKEN) ?? []));
    const value = values[i];
    if (value !== undefined) tokens.push(value);
  }
  return parseGroup(tokens);
}

/**
 * "= formula", to continue an equation.
 * The empty text keeps the space that an operator loses at the start of a row.
 */
export const equals = (formula: Formula, sign = math`=`): Formula => row([text(""), sign, formula]);

/** On one line, for a label or a description. */
export function plainText(formula: Formula): string {
  switch (formula.kind) {
    case "number":
    case "name":
    case "operator":
    case "text":
    case "decimal":
      return formula.text;
    case "row":
      return formula.parts.map(plainText).join("");
    case "matrix":
    case "table": {
      const rows = formula.rows.map((cells) => cells.map(plainText).join(", "));
      return `(${rows.join("; ")})`;
    }
    case "quantity":
      return plainText(formula.inner);
    case "root":
      return `√(${plainText(formula.inner)})`;
    case "brackets":
      return `(${plainText(formula.inner)})`;
    case "fraction":
      return `${plainText(formula.base)}/${plainText(formula.other)}`;
    case "power":
      return `${plainText(formula.base)}^${plainText(formula.other)}`;
    case "index":
      return plainText(formula.base) + plainText(formula.other);
  }
}
