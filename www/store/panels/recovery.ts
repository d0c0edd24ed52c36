// The two attacks that end with the whole message: from ciphertext alone, and from a known beginning.
// They are slow, so they run only once the reader presses "Break it".
import { type RecoveryReport, sizeOf } from "../../protocol";
import { isSettled } from "../jobs";
import { firstCharacters } from "../letters";
import { OWN_WORK, type TripInputs } from "../round-trip";
import type { Session } from "../session";
import { type AttackTarget, slotFor } from "./attack-target";

/** Six known blocks are enough for Newton's method. */
const KNOWN_BLOCKS = 6;
/** A third of the message is always left for the attack to find. */
const MAX_KNOWN_SHARE = 2 / 3;

interface RecoveryState {
  /** The beginning that the reader has typed, if any. */
  guess: string | null;
  /** The revision of the ciphertext that "Break it" was pressed for. The attack runs on no other. */
  startedAtRevision: number | null;
  /** Set when the reader cancels the attack, to how far it had got. */
  cancelled: { lastReport: RecoveryReport | null } | null;
}

const NOT_STARTED: RecoveryState = { guess: null, startedAtRevision: null, cancelled: null };

/** The start of the message's first line, which is the known beginning until the reader types one. */
function defaultBeginning({ message, key, ciphertext }: TripInputs): string {
  // A pasted ciphertext has nothing to do with the message on the screen.
  if (ciphertext !== null) return "";
  const length = Math.min(KNOWN_BLOCKS * sizeOf(key), Math.floor(MAX_KNOWN_SHARE * message.length));
  return firstCharacters(message, length).split(/[\r\n]/)[0] ?? "";
}

export function recoveryOf(session: Session, attack: "ciphertext" | "known", target: AttackTarget) {
  const slot = slotFor(attack, target);
  const state = session.remember(slot, NOT_STARTED);
  const { guess, startedAtRevision, cancelled } = state.get();
  const beginning = attack === "known" ? (guess ?? defaultBeginning(target.tripQuery.requested)) : null;
  // The reader's edits do not change an example's ciphertext.
  const revision = (): number => (target.name === OWN_WORK ? session.revision : 0);

  const isStarted = startedAtRevision === revision();
  const isCancelled = isStarted && cancelled !== null;
  const shouldRun = isStarted && !isCancelled;
  const ciphertext = target.isCurrent ? target.blocks?.text : null;
  const result = shouldRun && ciphertext ? session.query("recover", [ciphertext, beginning], slot) : null;
  const isRunning = shouldRun && !isSettled(result);

  function latestReport(): RecoveryReport | null {
    if (isCancelled) return cancelled.lastReport;
    if (isRunning) return result?.progress ?? null;
    return result?.value ?? null;
  }

  return {
    attack,
    beginning,
    isStarted,
    isRunning,
    isCancelled,
    report: latestReport(),
    error: result?.error ?? null,
    useKey: target.useKey,
    setBeginning: (text: string) => state.set({ guess: text, startedAtRevision: null }),
    start: () => state.set({ startedAtRevision: revision(), cancelled: null }),
    cancel: () => state.set({ cancelled: { lastReport: latestReport() } }),
  };
}
