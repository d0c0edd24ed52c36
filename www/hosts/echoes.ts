// A host that keeps the message in its own state writes back each one that the element reports. By then the
// reader may have typed more, and the older message must not replace the newer.

/** Long enough for a slow render or a debounce. A later write is taken as the host's own wish. */
const MAX_ECHO_DELAY_MS = 1000;

export class Echoes {
  #awaited: { message: string; time: number }[] = [];

  /** Notes a message that has just been reported. */
  expect(message: string): void {
    this.#forgetOld();
    this.#awaited.push({ message, time: performance.now() });
  }

  /** Whether `message` is an echo. Echoes come in order, so no earlier one is awaited after it. */
  take(message: string | null): boolean {
    this.#forgetOld();
    const index = this.#awaited.findIndex((awaited) => awaited.message === message);
    this.#awaited.splice(0, index + 1);
    return index >= 0;
  }

  clear(): void {
    this.#awaited = [];
  }

  #forgetOld(): void {
    const oldest = performance.now() - MAX_ECHO_DELAY_MS;
    this.#awaited = this.#awaited.filter(({ time }) => time >= oldest);
  }
}
