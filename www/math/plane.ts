// Vectors in doubles, for drawing figures. Nothing that is encrypted or decrypted passes through these.

export type Point = readonly [number, number];
/** By columns. */
export type Matrix = readonly [Point, Point];

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const times = (factor: number, [x, y]: Point): Point => [factor * x, factor * y];
export const minus = (a: Point, b: Point): Point => plus(a, times(-1, b));
export const lengthOf = ([x, y]: Point): number => Math.hypot(x, y);

export const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, entry, i) => sum + entry * (b[i] ?? 0), 0);

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

export const polar = (degrees: number, length = 1): Point =>
  times(length, [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))]);

/** The same angle, from 0 up to 360. */
export const wholeTurn = (degrees: number): number => ((degrees % 360) + 360) % 360;
export const degreesOf = ([x, y]: Point): number => wholeTurn(toDegrees(Math.atan2(y, x)));

/** How far `degrees` is from the nearest multiple of `period`. */
export const offBy = (degrees: number, period: number): number =>
  Math.abs(degrees - period * Math.round(degrees / period));

export const apply = ([first, second]: Matrix, [x, y]: Point): Point =>
  plus(times(x, first), times(y, second));
export const product = (left: Matrix, right: Matrix): Matrix => [
  apply(left, right[0]),
  apply(left, right[1]),
];
export const transpose = ([[a, b], [c, d]]: Matrix): Matrix => [
  [a, c],
  [b, d],
];
export const diagonal = ([a, b]: Point): Matrix => [
  [a, 0],
  [0, b],
];
export const rotation = (degrees: number): Matrix => [polar(degrees), polar(degrees + 90)];
