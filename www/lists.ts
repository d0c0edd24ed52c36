/** 0, 1, … `length` − 1. */
export const upTo = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Compares plain data by value. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([name, value]) => isEqual(value, Reflect.get(b, name)))
  );
}

export const isOneOf = <T extends string>(names: readonly T[], value: unknown): value is T =>
  names.includes(value as T);

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

export const inBlocks = <T>(items: readonly T[], size: number): T[][] =>
  upTo(Math.ceil(items.length / size)).map((block) => items.slice(block * size, (block + 1) * size));
