// Small pieces of English.

export const figure: (number: number) => string = new Intl.NumberFormat("en").format;

export const count = (number: number, one: string, many = `${one}s`): string =>
  `${figure(number)} ${number === 1 ? one : many}`;

/** The core's messages are phrases, as Rust's errors are. */
export const sentence = (phrase: string): string =>
  phrase.charAt(0).toUpperCase() + phrase.slice(1) + (/[.?!]$/.test(phrase) ? "" : ".");

export const listed = (items: readonly (string | number)[], joiner = "and"): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}`;

export const explain = (error: unknown): string =>
  sentence(String((error as { message?: unknown } | null)?.message ?? error));

export const freshSeed = (): string => crypto.getRandomValues(new Uint32Array(4)).join(" ");
