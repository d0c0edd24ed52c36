// A step of the working. The page and the LaTeX are both set from these.
import { equals, type Formula, joined, math, row, text } from "../../math/formula";
import { entry, factor, type Style, whole } from "../../math/grids";
import type { Prose } from "../../messages";
import type { Grid } from "../../protocol";
import type { Letter } from "../../store/letters";

export interface Step {
  title: string;
  about: Prose;
  /** An equation, in parts between which a line may break. */
  parts: Formula[];
  /** The name of the matrix that can be touched, and the sum behind each of its entries. */
  sum?: { name: string; of(at: number): Formula[] };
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

/** The parts and the sum of a step that only reorders entries. */
export const permuted = (
  name: string,
  left: Formula,
  grid: Grid,
  style: Style,
  from: (at: number) => Formula,
): Pick<Step, "parts" | "sum"> => ({
  parts: [left, ...value(grid, style, name)],
  sum: { name, of: (at) => [from(at), equals(entry(grid, at, style))] },
});
