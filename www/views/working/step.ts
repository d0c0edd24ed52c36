// A step of the working. The page and the LaTeX are both set from these.
import { upTo } from "../../lists";
import { equals, type Formula, joined, math, name, row, text } from "../../math/formula";
import { entry, factor, type Style, whole } from "../../math/grids";
import type { Prose } from "../../messages";
import type { Grid } from "../../protocol";
import type { Letter } from "../../store/letters";
import type { Touched } from "../../store/panels/working";

export interface Step {
  title: string;
  about: Prose;
  /** An equation, in parts between which a line may break. */
  parts: Formula[];
  /** How each entry of the step's result comes about. The page shows this for the entry that is selected. */
  derivation?: {
    /** The name of the result. */
    name: string;
    equation(at: number): Formula[];
    /** The entries that go into it. */
    inputs(at: number): Touched[];
  };
}

/** A step without its words. */
type Calculation = Pick<Step, "parts" | "derivation">;

interface Entry {
  grid: Grid;
  at: number;
}

const isExactZero = ({ grid, at }: Entry): boolean =>
  Boolean(grid.exact) && /^0\.0+$/.test(grid.decimals[at] ?? "");

/** `symbol` = a·b + c·d + … = value. Terms with a zero from the matrix are left out. */
export function sumOfProducts(
  symbol: Formula,
  products: [Entry, Entry][],
  value: Formula,
  style: Style,
): Formula[] {
  const terms = products
    .filter(([left]) => !isExactZero(left))
    .map(([left, right], i) =>
      row([
        text(""),
        i === 0 ? math`=` : math`+`,
        factor(left.grid, left.at, style),
        math`⋅`,
        factor(right.grid, right.at, style),
      ]),
    );
  return [symbol, ...terms, equals(value)];
}

/** "= closed form ≈ decimals", or whichever of the two is worth showing. */
export function valueParts(grid: Grid, style: Style, name: string): Formula[] {
  const decimals = equals(whole(grid, { ...style, exact: false }, name), math`≈`);
  if (!style.exact || grid.exact === null) return [decimals];
  const closedForm = equals(whole(grid, style, name));
  const isWholeNumbers = grid.decimals.every((digits) => digits.endsWith(".000000"));
  const isMatrix = grid.columns > 1;
  return isWholeNumbers || isMatrix ? [closedForm] : [closedForm, decimals];
}

/** A block's letters. A character of several bytes has them in brackets after it. */
export function spelt(letters: Letter[]): Formula {
  const pieces = letters.map(({ shape, within }, i) => {
    if (!within) return shape;
    const isSameCharacter = (other?: Letter): boolean => other?.within?.start === within.start;
    const opening = isSameCharacter(letters[i - 1]) ? "" : `${within.character} (`;
    const closing = isSameCharacter(letters[i + 1]) ? "" : ")";
    return opening + shape + closing;
  });
  return joined(pieces.map(text), text(" "));
}

/** A matrix or vector, with the name by which its entries are selected and highlighted. */
export interface Operand {
  name: string;
  grid: Grid;
}

export const operand = (name: string, grid: Grid): Operand => ({ name, grid });

/** Above this size, a product's two factors would push its result out of sight. */
const MAX_SIZE_WITH_FACTORS = 8;

/** A step that multiplies `left` by `right`. `symbol` names one entry of the result. */
export function multiplied(
  heading: Formula,
  symbol: (at: number) => Formula,
  [left, right, result]: [Operand, Operand, Operand],
  style: Style,
): Calculation {
  const size = left.grid.columns;
  const { columns } = result.grid;
  const productsFor = (at: number): [Entry, Entry][] => {
    const resultRow = Math.floor(at / columns);
    const resultColumn = at % columns;
    return upTo(size).map((j) => [
      { grid: left.grid, at: resultRow * size + j },
      { grid: right.grid, at: j * columns + resultColumn },
    ]);
  };
  const showsFactors = columns === 1 && size <= MAX_SIZE_WITH_FACTORS;
  const factors = showsFactors
    ? [equals(whole(left.grid, style, left.name)), whole(right.grid, style, right.name)]
    : [];
  return {
    parts: [heading, ...factors, ...valueParts(result.grid, style, result.name)],
    derivation: {
      name: result.name,
      equation: (at) => sumOfProducts(symbol(at), productsFor(at), entry(result.grid, at, style), style),
      inputs: (at) =>
        productsFor(at).flatMap(([leftEntry, rightEntry]) => [
          { name: left.name, at: leftEntry.at },
          { name: right.name, at: rightEntry.at },
        ]),
    },
  };
}

/** A step that only reorders the entries of `source`. `placeOf` says where in it an entry came from. */
export const permuted = (
  heading: Formula,
  result: Operand,
  source: string,
  placeOf: (at: number) => number,
  style: Style,
): Calculation => ({
  parts: [heading, ...valueParts(result.grid, style, result.name)],
  derivation: {
    name: result.name,
    equation: (at) => [math`${name(source)}_${placeOf(at) + 1}`, equals(entry(result.grid, at, style))],
    inputs: (at) => [{ name: source, at: placeOf(at) }],
  },
});
