// The two attacks that end with the whole message: from ciphertext alone, and from a known beginning.
// They are slow, so they run only once the reader presses "Break it".
import { clamp } from "../../../lists";
import { needsOf, type RecoveryReport, sizeOf } from "../../../protocol";
import type { Attack } from "../../document/options";
import { isSettled } from "../../jobs";
import { firstCharacters } from "../../letters";
import { OWN_WORK, type TripInputs } from "../../round-trip";
import type { Session } from "../../session";
import { type AttackTarget, slotFor } from "./target";

/** Newton's method has more to show with this many known blocks, even where fewer would do. */
const MIN_KNOWN_BLOCKS = 6;
/** A tenth of the message, and at least one block, is always left for the attack to find. */
const MIN_UNKNOWN_SHARE = 0.1;

export type RecoveryAttack = "ciphertext" | "known";

export const isRecovery = (attack: Attack): attack is RecoveryAttack =>
  attack === "ciphertext" || attack === "known";

interface RecoveryState {
  /** The beginning that the reader has typed, if any. */
  guess: string | null;
  /** The revision of the ciphertext that "Break it" was pressed for. The attack runs on no other. */
  startedAtRevision: number | null;
  /** Set when the reader cancels the attack, to how far it had got. */
  cancelled: { lastReport: RecoveryReport | null } | null;
}

const NOT_STARTED: RecoveryState = { guess: null, startedAtRevision: null, cancelled: null };

const stateOf = (session: Session, attack: RecoveryAttack, name: string) =>
  session.remember(slotFor(attack, { name }), NOT_STARTED);

/** The reader's edits do not change an example's ciphertext. */
const revisionOf = (session: Session, name: string): number => (name === OWN_WORK ? session.revision : 0);

/** Presses "Break it" for the target of this `name`. */
export function startRecovery(session: Session, attack: RecoveryAttack, name: string): void {
  stateOf(session, attack, name).set({ startedAtRevision: revisionOf(session, name), cancelled: null });
}

/** As much of the message as the attack needs. It is the known beginning until the reader types one. */
function defaultBeginning({ message, key, ciphertext }: TripInputs): string {
  // A pasted ciphertext has nothing to do with the message on the screen.
  if (ciphertext !== null) return "";
  const size = sizeOf(key);
  const wanted = Math.max(MIN_KNOWN_BLOCKS * size, needsOf(size).beginning);
  const leftUnknown = Math.max(size, Math.ceil(MIN_UNKNOWN_SHARE * message.length));
  return firstCharacters(message, clamp(message.length - leftUnknown, 0, wanted));
}

export function recoveryOf(session: Session, attack: RecoveryAttack, target: AttackTarget) {
  const slot = slotFor(attack, target);
  const state = stateOf(session, attack, target.name);
  const { guess, startedAtRevision, cancelled } = state.get();
  const beginning = attack === "known" ? (guess ?? defaultBeginning(target.tripQuery.requested)) : null;

  const isStarted = startedAtRevision === revisionOf(session, target.name);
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
    hasFailed: latestReport()?.outcome?.kind === "failed",
    blocks: target.blocks,
    report: latestReport(),
    error: result?.error ?? null,
    useKey: target.useKey,
    setBeginning: (text: string) => state.set({ guess: text, startedAtRevision: null }),
    start: () => startRecovery(session, attack, target.name),
    cancel: () => state.set({ cancelled: { lastReport: latestReport() } }),
  };
}
