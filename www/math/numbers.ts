// Decimal strings, shortened for the eye. They are cut as text, since most are beyond a double.

/** A number is written without a power of ten if its exponent is within these. */
const MIN_PLAIN_EXPONENT = -6;
const MAX_PLAIN_EXPONENT = 5;
/** As many as a ciphertext has. */
const MAX_PLACES = 6;
/** A double holds no more significant digits than this. */
const DOUBLE_DIGITS = 17;

const DECIMAL = /^(?<sign>-?)(?<whole>\d*)\.?(?<decimals>\d*)(?:e(?<power>[+-]?\d+))?$/i;

export interface Short {
  digits: string;
  /** The power of ten that follows, if any. */
  exponent: number | null;
}

export const withMinus = (number: string): string => number.replace("-", "−");

/** Like `toFixed`, but a number that rounds to zero has no sign. */
export const withPlaces = (value: number, places: number): string =>
  value.toFixed(places).replace(/^-(?=0(\.0*)?$)/, "");

export const roundTo = (value: number, places: number): number => Number(value.toFixed(places));

/** The significant digits, of which zero has none, and the power of ten of the first. */
function parse(number: string): { sign: string; digits: string; exponent: number } {
  const { sign = "", whole = "", decimals = "", power = "0" } = DECIMAL.exec(number)?.groups ?? {};
  const digits = (whole + decimals).replace(/^0+/, "");
  const exponent = digits ? digits.length - decimals.length + Number(power) - 1 : 0;
  return { sign, digits, exponent };
}

/** The number 0.`digits`, which fits a double however many digits there are. */
const asFraction = (digits: string): number => Number(`0.${digits.slice(0, DOUBLE_DIGITS)}`);

export function shorten(number: string, significant = 6): Short {
  const { sign, digits, exponent } = parse(number);
  if (!digits) return { digits: "0", exponent: null };
  if (exponent >= MIN_PLAIN_EXPONENT && exponent <= MAX_PLAIN_EXPONENT) {
    const places = Math.max(0, Math.min(MAX_PLACES, significant - 1 - exponent));
    return { digits: withMinus(String(roundTo(Number(number), places))), exponent: null };
  }
  // The fraction's own exponent is −1, or 0 if it rounds up to 1.
  const rounded = asFraction(digits).toExponential(significant - 1);
  const [mantissa = "", fractionExponent] = rounded.split("e");
  return { digits: withMinus(sign + mantissa), exponent: exponent + 1 + Number(fractionExponent) };
}

/** log₁₀ of the size, for drawing; zero for any size below 1. */
export function magnitude(number: string): number {
  const { digits, exponent } = parse(number);
  return digits ? Math.max(0, exponent + 1 + Math.log10(asFraction(digits))) : 0;
}
