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
  /** The name of the matrix that can be touched, the sum behind each of its entries, and the entries in that sum. */
  sum?: { name: string; of(at: number): Formula[]; from(at: number): Touched[] };
}

const isZero = (grid: Grid, at: number): boolean => /^0\.0+$/.test(grid.decimals[at] ?? "");

/** `symbol` = a·b + c·d + … = value. Terms with a zero from the matrix are left out. */
export function sumOfProducts(
  symbol: Formula,
  pairs: [Grid, number, Grid, number][],
  value: Formula,
  style: Style,
): Formula[] {
  const kept = pairs.filter(([left, i]) => !(left.exact && isZero(left, i)));
  const terms = kept.map(([a, i, b, j], place) => [
    place ? math`+` : math`=`,
    factor(a, i, style),
    math`⋅`,
    factor(b, j, style),
  ]);
  return [symbol, ...terms.map((term) => row([text(""), ...term])), equals(value)];
}

/** The closed form and then its decimals, or the decimals alone. */
export function value(grid: Grid, style: Style, name: string): Formula[] {
  const isExact = style.exact && grid.exact !== null;
  const isWhole = grid.decimals.every((digits) => digits.endsWith(".000000"));
  const decimals = equals(whole(grid, { ...style, exact: false }, name), math`≈`);
  return isExact
    ? [equals(whole(grid, style, name)), ...(isWhole || grid.columns > 1 ? [] : [decimals])]
    : [decimals];
}

/** A character of several bytes has them in brackets after it. */
export function spelt(letters: Letter[]): Formula {
  const pieces = letters.map(({ shape, within }, i) => {
    const isSame = (other?: Letter): boolean => other?.within?.start === within?.start;
    if (!within) return shape;
    return `${isSame(letters[i - 1]) ? "" : `${within.character} (`}${shape}${isSame(letters[i + 1]) ? "" : ")"}`;
  });
  return joined(pieces.map(text), text(" "));
}

/** A matrix or vector by the name under which its entries are lit. */
export interface Operand {
  name: string;
  grid: Grid;
}

/** Above this size, a product's two factors would push its result out of sight. */
const LARGEST_WITH_FACTORS = 8;

/** The parts and the sum of a step that multiplies `left` by `right`. */
export function multiplied(
  heading: Formula,
  symbol: (at: number) => Formula,
  [left, right, result]: [Operand, Operand, Operand],
  style: Style,
): Pick<Step, "parts" | "sum"> {
  const [n, columns] = [left.grid.columns, result.grid.columns];
  const places = (at: number): [number, number][] =>
    upTo(n).map((j) => [Math.floor(at / columns) * n + j, j * columns + (at % columns)]);
  const factors = [equals(whole(left.grid, style, left.name)), whole(right.grid, style, right.name)];
  return {
    parts: [
      heading,
      ...(columns === 1 && n <= LARGEST_WITH_FACTORS ? factors : []),
      ...value(result.grid, style, result.name),
    ],
    sum: {
      name: result.name,
      of: (at) =>
        sumOfProducts(
          symbol(at),
          places(at).map(([i, j]) => [left.grid, i, right.grid, j]),
          entry(result.grid, at, style),
          style,
        ),
      from: (at) =>
        places(at).flatMap(([i, j]) => [
          { name: left.name, at: i },
          { name: right.name, at: j },
        ]),
    },
  };
}

/** The same for a step that only reorders the entries of `source`. */
export const permuted = (
  heading: Formula,
  result: Operand,
  source: string,
  placeOf: (at: number) => number,
  style: Style,
): Pick<Step, "parts" | "sum"> => ({
  parts: [heading, ...value(result.grid, style, result.name)],
  sum: {
    name: result.name,
    of: (at) => [math`${name(source)}_${placeOf(at) + 1}`, equals(entry(result.grid, at, style))],
    from: (at) => [{ name: source, at: placeOf(at) }],
  },
});
