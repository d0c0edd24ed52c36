// Small helpers for lists and plain data.

/** 0, 1, … `length` − 1. */
export const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Compares plain data by value. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const entries = Object.entries(a);
  if (entries.length !== Object.keys(b).length) return false;
  return entries.every(([name, value]) => isEqual(value, Reflect.get(b, name)));
}

/** How many code units at the start of two texts are the same. */
export function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export const isOneOf = <T extends string>(names: readonly T[], value: unknown): value is T =>
  names.includes(value as T);

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

/** Splits `items` into lists of `size`. The last may be shorter. */
export function inBlocks<T>(items: readonly T[], size: number): T[][] {
  const count = Math.ceil(items.length / size);
  return upTo(count).map((block) => items.slice(block * size, (block + 1) * size));
}
