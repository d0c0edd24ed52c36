import type { Fault } from "./types";

/** The core's refusals have a code. Anything else that is thrown is a crash. */
export function asFault(thrown: unknown): Fault {
  const { code, message, row, column, block } = thrown as Fault;
  if (typeof code !== "string") throw thrown;
  return { code, message, row, column, block };
}

export function attempt<T>(work: () => T): [T, null] | [null, Fault] {
  try {
    return [work(), null];
  } catch (thrown) {
    return [null, asFault(thrown)];
  }
}
