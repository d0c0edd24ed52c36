// A formula as a tree, which is then set as MathML or as LaTeX.

export type Formula =
  | { kind: "number" | "name" | "operator" | "text"; text: string }
  /** A decimal string from the core, which may be shown shortened. */
  | { kind: "decimal"; text: string }
  | { kind: "row"; parts: Formula[] }
  | { kind: "root" | "brackets"; inner: Formula }
  | { kind: "fraction" | "power" | "index"; base: Formula; other: Formula }
  /** It has one colour, named by `tag`, wherever it stands. */
  | { kind: "quantity"; tag: string; inner: Formula }
  /** `name` marks the entries as ones that can be touched. */
  | { kind: "matrix"; rows: Formula[][]; name?: string }
  | { kind: "table"; head: Formula[]; rows: Formula[][]; marked: number };

type Part = Formula | number;

const lift = (part: Part): Formula =>
  typeof part === "number" ? { kind: "number", text: String(part) } : part;

export const row = (parts: Part[]): Formula => ({ kind: "row", parts: parts.map(lift) });
export const text = (words: string): Formula => ({ kind: "text", text: words });
export const name = (letters: string): Formula => ({ kind: "name", text: letters });
export const decimal = (digits: string): Formula => ({ kind: "decimal", text: digits });
export const root = (inner: Part): Formula => ({ kind: "root", inner: lift(inner) });
export const brackets = (inner: Formula): Formula => ({ kind: "brackets", inner });
export const quantity = (tag: string, inner: Part): Formula => ({
  kind: "quantity",
  tag,
  inner: lift(inner),
});
export const fraction = (top: Part, bottom: Part): Formula => ({
  kind: "fraction",
  base: lift(top),
  other: lift(bottom),
});

export const joined = (parts: Formula[], between: Formula): Formula =>
  row(parts.flatMap((part, i) => (i > 0 ? [between, part] : [part])));

function token(piece: string): Formula {
  if (/^\d/.test(piece)) return { kind: "number", text: piece };
  return /^\\?\p{L}/u.test(piece) ? name(piece.replace("\\", "")) : { kind: "operator", text: piece };
}

/** Reads a little of TeX's notation: letters, numbers, operators, `\word`, `^`, `_` and braces. */
export function math(strings: { raw: readonly string[] }, ...values: Part[]): Formula {
  const pieces = strings.raw.flatMap((string, i): (string | Part)[] => [
    ...(string.match(/\\[a-z]+|\d+(\.\d+)?|\S/gu) ?? []),
    ...values.slice(i, i + 1),
  ]);
  const atom = (): Formula => {
    const piece = pieces.shift() ?? "";
    return piece === "{" ? group() : typeof piece === "string" ? token(piece) : lift(piece);
  };
  const group = (): Formula => {
    const parts: Formula[] = [];
    while (pieces.length > 0 && pieces[0] !== "}") {
      let base = atom();
      while (pieces[0] === "^" || pieces[0] === "_") {
        base = { kind: pieces.shift() === "^" ? "power" : "index", base, other: atom() };
      }
      parts.push(base);
    }
    pieces.shift();
    return row(parts);
  };
  return group();
}

/** The empty text keeps the space that an operator loses at the start of a row. */
export const equals = (formula: Formula, sign = math`=`): Formula => row([text(""), sign, formula]);

/** On one line, for a label or a description. */
export function plainText(formula: Formula): string {
  if ("text" in formula) return formula.text;
  if ("parts" in formula) return formula.parts.map(plainText).join("");
  if ("rows" in formula)
    return `(${formula.rows.map((cells) => cells.map(plainText).join(", ")).join("; ")})`;
  if (formula.kind === "quantity") return plainText(formula.inner);
  if ("inner" in formula) return `${formula.kind === "root" ? "√" : ""}(${plainText(formula.inner)})`;
  const between = { fraction: "/", power: "^", index: "" }[formula.kind];
  return plainText(formula.base) + between + plainText(formula.other);
}
