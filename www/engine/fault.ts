// Tells the core's refusals of bad input, which are results, from crashes.
import { type Fault, isFault } from "../messages/message";

/** A refusal as plain data, which can be posted. Anything else is a crash, and is thrown again. */
export function refusal(thrown: unknown): Fault {
  if (!isFault(thrown)) throw thrown;
  const { code, message, row, column, block } = thrown;
  return { code, message, row, column, block };
}

/** Returns what `work` returns, or else the refusal that it throws. */
export function attempt<T>(work: () => T): [value: T, error: null] | [value: null, error: Fault] {
  try {
    return [work(), null];
  } catch (thrown) {
    return [null, refusal(thrown)];
  }
}
