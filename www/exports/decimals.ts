// The ways to type a number, as patterns for Moodle's short answers. A `*` stands for any further digits.
// Moodle's own numerical answers read -4/9 as -4, refuse "−", and take their decimal mark from the interface.
import { upTo } from "../lists";
import type { Expected, Factored } from "../protocol";

const DECIMAL_MARKS = [".", ","];
/** The keyboard's hyphen, and the minus sign that is copied from typeset text. */
const MINUS_SIGNS = ["-", "−"];
/** Moodle makes a gap as wide as its longest pattern, so without the plus its width would tell the sign. */
const PLUS_SIGNS = ["", "+"];

const withSign = (isNegative: boolean, sizes: string[]): string[] =>
  (isNegative ? MINUS_SIGNS : PLUS_SIGNS).flatMap((sign) => sizes.map((size) => sign + size));

/** "1.500" may go on with more digits, or stop early, as "1.50" and "1.5" do. */
function endings(digits: string): string[] {
  if (!digits.includes(".")) return [digits, `${digits}.*`];
  const patterns = [`${digits}*`];
  for (let shorter = digits; /\.\d*0$/.test(shorter); ) {
    shorter = shorter.slice(0, -1);
    patterns.push(shorter.replace(/\.$/, ""));
  }
  return patterns;
}

/** Every decimal that begins as `steps` / 10^`places` does. */
function beginningWith(steps: number, places: number): string[] {
  const digits = (Math.abs(steps) / 10 ** places).toFixed(places);
  const sizes = endings(digits).flatMap((size) => DECIMAL_MARKS.map((mark) => size.replace(".", mark)));
  return withSign(steps < 0, [...new Set(sizes)]);
}

/** The first decimal place whose unit is within the tolerance. */
const placesOf = (tolerance: number): number => Math.max(0, Math.ceil(-Math.log10(tolerance)));

/** Every decimal that is within the tolerance, once the digits too small to matter are cut off. */
export function decimalsWithin({ value, tolerance }: Expected): string[] {
  const places = placesOf(tolerance);
  const least = Math.ceil((value - tolerance) * 10 ** places);
  const most = Math.floor((value + tolerance) * 10 ** places);
  const patterns = upTo(most - least + 1).flatMap((i) => beginningWith(least + i, places));
  const withoutLeadingZero = patterns.map((pattern) => pattern.replace(/^(\D?)0(?=[.,])/, "$1"));
  return [...new Set([...patterns, ...withoutLeadingZero])];
}

/** The value itself, rounded or in full. This much shorter list is enough for a slip. */
export function decimalsLike({ value, tolerance }: Expected): string[] {
  const places = Math.max(0, placesOf(tolerance) - 1);
  const steps = value * 10 ** places;
  return [Math.round(steps), Math.trunc(steps)].flatMap((start) => beginningWith(start, places));
}

export const wholeNumbers = ({ value }: Expected): string[] => [
  String(value),
  ...DECIMAL_MARKS.flatMap((mark) => [`${value}${mark}0`, `${value}${mark}00`]),
];

/** `entry` must be rational. With a `sign` of −1, these are the fractions of its negative. */
export function fractions(entry: Factored, sign = 1): string[] {
  const numerator = sign * (entry.sums[0]?.[0]?.whole ?? 0);
  const size = `${Math.abs(numerator)}/${entry.whole}`;
  return withSign(numerator < 0, [size, size.replace("/", " / "), `(${size})`]);
}
