// Decimal strings, shortened for the eye. They are cut as text, since most are beyond a double.

/** A number is written without a power of ten if its exponent is within these. */
const MIN_PLAIN_EXPONENT = -6;
const MAX_PLAIN_EXPONENT = 5;
/** As many as a ciphertext has. */
const MAX_PLACES = 6;
/** The power of ten of the last digit that the core gives. */
export const CORE_PLACE = -MAX_PLACES;
/** Enough to recognise a number, and few enough that a row of a matrix fits a line. */
export const USUAL_DIGITS = 6;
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

export function shorten(number: string, significant = USUAL_DIGITS): Short {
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

/** The power of ten of the `nth` significant digit, or of the core's last digit if that comes sooner. */
export function placeOfDigit(number: string, nth: number): number {
  const { digits, exponent } = parse(number);
  return digits ? Math.max(CORE_PLACE, exponent - nth + 1) : CORE_PLACE;
}

/** The size of `number` in units of 10^`place`, to the nearest whole one. */
function unitsOf(number: string, place: number): string {
  const { digits, exponent } = parse(number);
  const kept = exponent - place + 1;
  if (kept < 0) return "0";
  const carry = Number(digits[kept] ?? 0) >= 5 ? 1n : 0n;
  return String(BigInt(digits.slice(0, kept).padEnd(kept, "0")) + carry);
}

/** Rounded to the digit for 10^`place`, however many digits that leaves. */
export function shortenToPlace(number: string, place: number): Short {
  const units = unitsOf(number, place);
  if (units === "0") return { digits: "0", exponent: null };
  const sign = withMinus(parse(number).sign);
  if (place > 0) {
    const mantissa = units.length > 1 ? `${units[0]}.${units.slice(1)}` : units;
    return { digits: sign + mantissa, exponent: place + units.length - 1 };
  }
  const padded = units.padStart(1 - place, "0");
  const point = padded.length + place;
  const plain = `${padded.slice(0, point)}.${padded.slice(point)}`;
  return { digits: sign + plain.replace(/\.?0*$/, ""), exponent: null };
}

/** A formula's decimal, as it is to be set. */
export function shownDigits({ text, place }: { text: string; place?: number }, allDigits: boolean): Short {
  if (allDigits) return { digits: withMinus(text), exponent: null };
  return place === undefined ? shorten(text) : shortenToPlace(text, place);
}

/** log₁₀ of the size, for drawing; zero for any size below 1. */
export function magnitude(number: string): number {
  const { digits, exponent } = parse(number);
  return digits ? Math.max(0, exponent + 1 + Math.log10(asFraction(digits))) : 0;
}
