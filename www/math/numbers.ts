// Decimal strings, shortened for the eye. They are cut as text, since most are beyond a double.

/** Below this many whole digits a number is written out. */
const PLAIN_DIGITS = 6;

export interface Short {
  digits: string;
  /** The power of ten that follows, if any. */
  exponent: number | null;
}

export const withMinus = (number: string): string => number.replace("-", "−");

function split(number: string): { sign: string; digits: string; exponent: number } {
  const [, sign = "", whole = "", decimals = "", power = "0"] =
    /^(-?)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(number) ?? [];
  const digits = (whole + decimals).replace(/^0+/, "");
  return { sign, digits, exponent: digits ? digits.length - decimals.length + Number(power) - 1 : 0 };
}

export function shorten(number: string, significant = 6): Short {
  const { sign, digits, exponent } = split(number);
  if (!digits) return { digits: "0", exponent: null };
  if (exponent < PLAIN_DIGITS && exponent > -7) {
    const places = Math.max(0, Math.min(6, significant - 1 - exponent));
    return { digits: withMinus(String(Number(Number(number).toFixed(places)))), exponent: null };
  }
  const [leading = "", carry] = Number(`0.${digits.slice(0, 17)}`)
    .toExponential(significant - 1)
    .split("e");
  return { digits: withMinus(sign + leading), exponent: exponent + 1 + Number(carry) };
}

/** log₁₀ of the size, for drawing; zero for any size below 1. */
export function magnitude(number: string): number {
  const { digits, exponent } = split(number);
  return digits ? Math.max(0, exponent + 1 + Math.log10(Number(`0.${digits.slice(0, 17)}`))) : 0;
}
