import { EXERCISES, type Kind } from "../../protocol";
import type { Session } from "../session";
import { handingInOf } from "./course";

interface Attempt {
  answers: string[];
  isChecked: boolean;
  showsSolution: boolean;
}

const FIELD_COUNTS: Record<Kind, number> = { encrypt: 2, decrypt: 1, complete: 3, order: 1, weak: 1 };
/** Eight answers this long, in any script, fit the 4,096 characters that a course platform keeps. */
export const LONGEST_ANSWER = 100;

/** By kind and seed, so that moving between exercises loses nothing. */
export function answersOf(session: Session, kind: Kind, seed: string) {
  const attempts = session.remember<Partial<Record<string, Attempt>>>("answers", {});
  const get = (): Attempt =>
    attempts.get()[`${kind} ${seed}`] ?? {
      answers: Array(FIELD_COUNTS[kind]).fill(""),
      isChecked: false,
      showsSolution: false,
    };
  return {
    get,
    set: (changes: Partial<Attempt>) => attempts.set({ [`${kind} ${seed}`]: { ...get(), ...changes } }),
  };
}

export const markOf = (session: Session, kind: Kind, seed: string) =>
  session.ask("mark", [kind, seed, answersOf(session, kind, seed).get().answers], `mark ${kind}`);

function attemptAt(session: Session, kind: Kind, seed: string) {
  const { get, set } = answersOf(session, kind, seed);
  const { answers, isChecked, showsSolution } = get();
  // In a course the answers can be changed until they are handed in, and the solution is shown only after.
  const isHandedIn = (): boolean => handingInOf(session).get().isHandedIn;
  const hasSolution = !session.enrolment || isHandedIn();
  const marking = isChecked || (isHandedIn() && answers.some(Boolean)) ? markOf(session, kind, seed) : null;
  return {
    answers,
    isFinal: isHandedIn(),
    showsSolution: hasSolution && showsSolution,
    mark: marking?.status === "current" ? marking.value : null,
    error: marking?.error ?? null,
    answer: (field: number, text: string) =>
      isHandedIn() || set({ answers: get().answers.with(field, text), isChecked: false }),
    check: () => set({ isChecked: true }),
    flipSolution: hasSolution ? () => set({ showsSolution: !get().showsSolution }) : null,
  };
}

const nextSeed = (seed: string): string =>
  /\d{1,9}$/.test(seed) ? seed.replace(/\d{1,9}$/, (n) => `${Number(n) + 1}`) : `${seed} 2`;

export function exercisesPanel(session: Session) {
  const kinds = session.enrolment?.kinds ?? EXERCISES;
  const { seed } = session;
  const kind = kinds.find((each) => each === session.place.exercise) ?? kinds[0] ?? session.place.exercise;
  const { value: statement, of, error } = session.ask("exercise", [kind, seed]);
  const practice = {
    seed,
    setSeed: (typed: string) => session.edit({ seed: typed }, { gesture: "seed" }),
    another: () => session.edit({ seed: nextSeed(session.seed) }),
    openWorksheets: () => session.set({ dialog: { kind: "worksheets" } }),
  };
  return {
    kinds,
    kind,
    error,
    solved: kinds.filter((each) => attemptAt(session, each, of?.[1] ?? seed).mark?.correct),
    // The answers are those of the statement on the screen, which may be a moment behind.
    question: statement && of ? { statement, attempt: attemptAt(session, ...of) } : null,
    choose: (exercise: Kind) => session.goTo({ exercise }),
    practice: session.enrolment ? null : practice,
  };
}

export type ExercisesPanel = ReturnType<typeof exercisesPanel>;
