// How many digits a sum of products must show, so that a reader who works it out gets the result shown.
// Doubles serve here because only sizes are compared. The digits themselves are all the core's.
import { CORE_PLACE, placeOfDigit, USUAL_DIGITS } from "./numbers";

export interface Factor {
  decimal: string;
  /** False for a closed form or a whole number, which brings no error into the sum. */
  isRounded: boolean;
}

export type Product = readonly [Factor, Factor];

export interface Rounding {
  /** The significant digits to show of each factor. */
  factorDigits: number;
  /** The power of ten of the last digit to show of the result. */
  resultPlace: number;
  /** Whether the result rests on digits that the core does not give, so that no rounding can be right. */
  lacksDigits: boolean;
}

/** With fewer significant digits than this, a result would not be recognised where it is used next. */
const MIN_RESULT_DIGITS = 3;
/** Hundredths are fine enough for a result that is close to zero, however few digits that leaves. */
const FINE_PLACE = -2;

const sizeOf = ({ decimal }: Factor): number => Math.abs(Number(decimal));

/** Half a unit of the last digit. The core has rounded already, and a second rounding adds to that. */
function errorOf({ decimal, isRounded }: Factor, digits: number): number {
  if (!isRounded) return 0;
  const place = placeOfDigit(decimal, digits);
  const ownError = place > CORE_PLACE ? 10 ** place / 2 : 0;
  return ownError + 10 ** CORE_PLACE / 2;
}

/** The finest place that is still right, to one unit, when each factor is rounded to `digits`. */
function reliablePlace(products: Product[], digits: number): number {
  let error = 0;
  for (const [left, right] of products) {
    error += errorOf(left, digits) * sizeOf(right) + errorOf(right, digits) * sizeOf(left);
  }
  // The result's own rounding takes the other half of the unit.
  return Math.ceil(Math.log10(2 * error));
}

export function roundingOf(products: Product[], result: string): Rounding {
  const usualPlace = placeOfDigit(result, USUAL_DIGITS);
  const coarsestPlace = Math.max(placeOfDigit(result, MIN_RESULT_DIGITS), FINE_PLACE);
  const resultPlace = Math.max(usualPlace, reliablePlace(products, Number.POSITIVE_INFINITY));
  // A pasted number may be beyond a double, and then the place is not finite.
  if (!Number.isFinite(resultPlace) || resultPlace > coarsestPlace) {
    return { factorDigits: USUAL_DIGITS, resultPlace: usualPlace, lacksDigits: true };
  }
  let factorDigits = USUAL_DIGITS;
  while (reliablePlace(products, factorDigits) > resultPlace) factorDigits++;
  return { factorDigits, resultPlace, lacksDigits: false };
}
