import { type Fault, isFault } from "../messages/message";

/** The refusal as plain data, which can be posted. A crash is thrown on. */
export function refusal(thrown: unknown): Fault {
  if (!isFault(thrown)) throw thrown;
  const { code, message, row, column, block } = thrown;
  return { code, message, row, column, block };
}

export function attempt<T>(work: () => T): [T, null] | [null, Fault] {
  try {
    return [work(), null];
  } catch (thrown) {
    return [null, refusal(thrown)];
  }
}
