// The two attacks that end with the whole message: from ciphertext alone, and from a known beginning.
import { fingerprint } from "../../bytes";
import type { RecoveryReport } from "../../protocol";
import type { Session } from "../session";
import type { Victim } from "./attacks";

/** Six blocks are enough for Newton's method, and a third of the message is always left to find. */
const KNOWN_BLOCKS = 6;
const MOST_KNOWN_SHARE = 2 / 3;

/** Until the reader writes a beginning. A pasted ciphertext has nothing to do with the message on the screen. */
function openingOf({ worked, blocks }: Victim): string {
  const message = worked.inputs.ciphertext === null ? worked.inputs.message : "";
  const length = Math.min(KNOWN_BLOCKS * blocks.size, Math.floor(MOST_KNOWN_SHARE * message.length));
  return [...(message.slice(0, 2 * length).split(/[\r\n]/)[0] ?? "")].slice(0, length).join("");
}

export function recoveryOf(session: Session, attack: "ciphertext" | "known", victim: Victim) {
  const slot = `${attack} on ${victim.name}`;
  const { get, set } = session.remember(slot, {
    guess: null as string | null,
    /** Names what "Break it" was pressed for. It is not run on anything else. */
    started: null as string | null,
    stopped: null as { at: RecoveryReport | null } | null,
  });
  const { guess, started, stopped } = get();
  const beginning = attack === "known" ? (guess ?? openingOf(victim)) : null;
  const subject = (): string => `${fingerprint(victim.blocks.text)} ${beginning}`;
  const isStarted = started !== null && started === subject();
  const result = isStarted && !stopped ? session.ask("recover", [victim.blocks.text, beginning], slot) : null;
  const isRunning = result?.status === "pending" || result?.status === "stale";
  const report = isRunning ? result.progress : (result?.value ?? (isStarted ? stopped?.at : null));
  return {
    attack,
    beginning,
    isStarted,
    isRunning,
    isCancelled: isStarted && stopped !== null,
    report: report ?? null,
    error: result?.error ?? null,
    useKey: victim.useKey,
    setBeginning: (text: string) => set({ guess: text }),
    start: () => set({ started: subject(), stopped: null }),
    cancel: () => set({ stopped: { at: report ?? null } }),
  };
}
