// The two attacks that end with the whole message: from ciphertext alone, and from a known beginning.
import type { RecoveryReport } from "../../protocol";
import type { Session } from "../session";
import type { Victim } from "./attacks";

/** Six blocks are enough for Newton's method, and a third of the message is always left to find. */
const KNOWN_BLOCKS = 6;
const MAX_KNOWN_SHARE = 2 / 3;

/** Until the reader writes a beginning. A pasted ciphertext has nothing to do with the message on the screen. */
function openingOf({ message, key, ciphertext }: Victim["worked"]["asked"]): string {
  const length = Math.min(KNOWN_BLOCKS * key.publicKey.length, Math.floor(MAX_KNOWN_SHARE * message.length));
  const line = ciphertext === null ? message.slice(0, 2 * length).split(/[\r\n]/)[0] : "";
  return [...(line ?? "")].slice(0, length).join("");
}

export function recoveryOf(session: Session, attack: "ciphertext" | "known", victim: Victim) {
  const slot = `${attack} on ${victim.name}`;
  const { get, set } = session.remember(slot, {
    guess: null as string | null,
    /** The edition of the ciphertext that "Break it" was pressed for. It is not run on any other. */
    started: null as number | null,
    stopped: null as { at: RecoveryReport | null } | null,
  });
  const { guess, started, stopped } = get();
  const beginning = attack === "known" ? (guess ?? openingOf(victim.worked.asked)) : null;
  const edition = (): number => (victim.name === "own" ? session.origin.get().edition : 0);
  const isStarted = started === edition();
  const isWanted = isStarted && !stopped;
  const text = victim.isCurrent && victim.blocks?.text;
  const result = isWanted && text ? session.ask("recover", [text, beginning], slot) : null;
  const isRunning = isWanted && result?.status !== "current" && result?.status !== "failed";
  const report = (isRunning ? result?.progress : (result?.value ?? (isStarted ? stopped?.at : null))) ?? null;
  return {
    attack,
    beginning,
    isStarted,
    isRunning,
    isCancelled: isStarted && stopped !== null,
    report,
    error: result?.error ?? null,
    useKey: victim.useKey,
    setBeginning: (typed: string) => set({ guess: typed, started: null }),
    start: () => set({ started: edition(), stopped: null }),
    cancel: () => set({ stopped: { at: report } }),
  };
}
