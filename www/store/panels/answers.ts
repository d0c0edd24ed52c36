// The reader's answers to the exercises. The Exercises tab edits them, and a course package scores them.
import type { Kind } from "../../protocol";
import type { Step } from "../document/options";
import type { Remembered, Session } from "../session";

export interface Attempt {
  /** What is typed in each of the exercise's fields. */
  answers: string[];
  isChecked: boolean;
  showsSolution: boolean;
}

const FIELD_COUNTS: Record<Kind, number> = { encrypt: 2, decrypt: 1, complete: 3, order: 1, weak: 1 };

const blankAttempt = (kind: Kind): Attempt => ({
  answers: Array(FIELD_COUNTS[kind]).fill(""),
  isChecked: false,
  showsSolution: false,
});

/** The seed of the exercises. In a course package, each attempt of each student has its own. */
export function exerciseSeed({ document, enrolment }: Session): string {
  if (!enrolment) return document.seed;
  const studentSeed = `${document.seed}/${enrolment.student}`;
  return enrolment.attempt ? `${studentSeed}/${enrolment.attempt}` : studentSeed;
}

/** Attempts are kept by kind and seed, so that moving between exercises loses nothing. */
export function attemptState(session: Session, kind: Kind, seed: string): Remembered<Attempt> {
  const attempts = session.remember<Partial<Record<string, Attempt>>>("answers", {});
  const id = `${kind} ${seed}`;
  const get = (): Attempt => attempts.get()[id] ?? blankAttempt(kind);
  return { get, set: (changes) => attempts.set({ [id]: { ...get(), ...changes } }) };
}

export function queryMark(session: Session, kind: Kind, seed: string) {
  const { answers } = attemptState(session, kind, seed).get();
  return session.query("mark", [kind, seed, answers], `mark ${kind}`);
}

/**
 * `isAsking` is true while the student is being asked whether to hand in unfinished work.
 * `goals` are those that had been reached when it was handed in, or resumed.
 */
export const handInState = (session: Session) =>
  session.remember("handing in", { isAsking: false, isHandedIn: false, goals: [] as Step[] });
