// The steps that multiply, with enough digits that their arithmetic can be checked.
import { upTo } from "../../lists";
import { equals, type Formula, math } from "../../math/formula";
import type { Style } from "../../math/grids";
import { placeOfDigit } from "../../math/numbers";
import { type Factor, type Rounding, roundingOf } from "../../math/rounding";
import {
  entrySymbol,
  isRounded,
  type Operand,
  shownEntry,
  shownFactor,
  shownWhole,
  signBefore,
  valueParts,
} from "./operand";
import type { Calculation } from "./step";

/** Above this size, a product's two factors would push its result out of sight. */
const MAX_SIZE_WITH_FACTORS = 8;

/** The indices of an entry of the left operand, and of the entry of the right one that it multiplies. */
type Pair = readonly [number, number];

interface Multiplication {
  left: Operand;
  right: Operand;
  result: Operand;
  /** The products whose sum is entry `at` of the result. */
  pairsFor(at: number): Pair[];
}

const decimalAt = ({ grid }: Operand, at: number): string => grid.decimals[at] ?? "";

const isExactZero = (source: Operand, at: number): boolean =>
  source.grid.exact !== null && Number(decimalAt(source, at)) === 0;

/** Terms with a zero from the matrix are left out. */
const termsFor = ({ left, pairsFor }: Multiplication, at: number): Pair[] =>
  pairsFor(at).filter(([i]) => !isExactZero(left, i));

function roundingAt(multiplication: Multiplication, at: number, style: Style): Rounding {
  const { left, right, result } = multiplication;
  const factor = (source: Operand, index: number): Factor => ({
    decimal: decimalAt(source, index),
    isRounded: isRounded(source.grid, style),
  });
  const products = termsFor(multiplication, at).map(([i, j]) => [factor(left, i), factor(right, j)] as const);
  return roundingOf(products, decimalAt(result, at));
}

function resultSymbol({ letter, grid: { columns } }: Operand, at: number): Formula {
  if (columns === 1) return entrySymbol(letter, at);
  return math`Q_{${Math.floor(at / columns) + 1},${(at % columns) + 1}}`;
}

/** U₁ = a·b + c·d + … = value */
function sumOfProducts(multiplication: Multiplication, at: number, style: Style): Formula[] {
  const { left, right, result } = multiplication;
  const { factorDigits, resultPlace } = roundingAt(multiplication, at, style);
  const factor = (source: Operand, index: number): Formula =>
    shownFactor(source, index, style, placeOfDigit(decimalAt(source, index), factorDigits));
  const terms = termsFor(multiplication, at).map(([i, j], position) => {
    const sign = position === 0 ? signBefore([left, right], style) : math`+`;
    return equals(math`${factor(left, i)} ⋅ ${factor(right, j)}`, sign);
  });
  const value = shownEntry(result, at, style, resultPlace);
  return [resultSymbol(result, at), ...terms, equals(value, signBefore([left, right, result], style))];
}

/** "= matrix vector", with the digits that the most demanding row needs. */
function factorParts({ left, right }: Multiplication, roundings: Rounding[], style: Style): Formula[] {
  const digits = Math.max(...roundings.map(({ factorDigits }) => factorDigits));
  const shown = (source: Operand): Formula =>
    shownWhole(source, style, (at) => placeOfDigit(decimalAt(source, at), digits));
  return [equals(shown(left), signBefore([left, right], style)), shown(right)];
}

function calculation(
  heading: Formula,
  multiplication: Multiplication,
  showsFactors: boolean,
  style: Style,
): Calculation {
  const { left, right, result, pairsFor } = multiplication;
  const roundings = result.grid.decimals.map((_, at) => roundingAt(multiplication, at, style));
  const parts = showsFactors
    ? [
        ...factorParts(multiplication, roundings, style),
        ...valueParts(result, style, (at) => roundings[at]?.resultPlace),
      ]
    : valueParts(result, style);
  return {
    parts: [heading, ...parts],
    hasRoundedFactors: isRounded(left.grid, style) || isRounded(right.grid, style),
    uncheckableRows: roundings.flatMap(({ lacksDigits }, at) => (lacksDigits ? [at + 1] : [])),
    derivation: {
      name: result.name,
      equation: (at) => sumOfProducts(multiplication, at, style),
      inputs: (at) =>
        pairsFor(at).flatMap(([i, j]) => [
          { name: left.name, at: i },
          { name: right.name, at: j },
        ]),
    },
  };
}

type Operands = [left: Operand, right: Operand, result: Operand];

/** A matrix times a vector, or times another matrix. */
export function multiplied(heading: Formula, [left, right, result]: Operands, style: Style): Calculation {
  const size = left.grid.columns;
  const { columns } = result.grid;
  const pairsFor = (at: number): Pair[] => {
    const row = Math.floor(at / columns);
    const column = at % columns;
    return upTo(size).map((j) => [row * size + j, j * columns + column]);
  };
  const showsFactors = columns === 1 && size <= MAX_SIZE_WITH_FACTORS;
  return calculation(heading, { left, right, result, pairsFor }, showsFactors, style);
}

/** A diagonal matrix, given by its diagonal, times a vector. */
export function scaled(heading: Formula, [left, right, result]: Operands, style: Style): Calculation {
  return calculation(heading, { left, right, result, pairsFor: (at) => [[at, at]] }, false, style);
}
