import { EXERCISES, type Kind } from "../../protocol";
import type { Session } from "../session";

interface Attempt {
  answers: string[];
  isChecked: boolean;
  showsSolution: boolean;
}

const UNTRIED: Attempt = { answers: [], isChecked: false, showsSolution: false };
const FIELD_COUNTS: Record<Kind, number> = { encrypt: 2, decrypt: 1, complete: 3, order: 1, weak: 1 };

/** By kind and seed, so that moving between exercises loses nothing. */
function attemptAt(session: Session, kind: Kind, seed: string) {
  const attempts = session.remember<Partial<Record<string, Attempt>>>("answers", {});
  const get = (): Attempt =>
    attempts.get()[`${kind} ${seed}`] ?? { ...UNTRIED, answers: Array(FIELD_COUNTS[kind]).fill("") };
  const set = (changes: Partial<Attempt>): void =>
    attempts.set({ [`${kind} ${seed}`]: { ...get(), ...changes } });
  const { answers, isChecked, showsSolution } = get();
  const marking = isChecked ? session.ask("mark", [kind, seed, answers], `mark ${kind}`) : null;
  return {
    answers,
    showsSolution,
    mark: marking?.status === "current" ? marking.value : null,
    error: marking?.error ?? null,
    answer: (field: number, text: string) =>
      set({ answers: get().answers.with(field, text), isChecked: false }),
    check: () => set({ isChecked: true }),
    flipSolution: () => set({ showsSolution: !get().showsSolution }),
  };
}

const nextSeed = (seed: string): string =>
  /\d{1,9}$/.test(seed) ? seed.replace(/\d{1,9}$/, (n) => `${Number(n) + 1}`) : `${seed} 2`;

export function exercisesPanel(session: Session) {
  const [{ seed }, kind] = [session.document, session.place.exercise];
  const { value: statement, of, error } = session.ask("exercise", [kind, seed]);
  return {
    kind,
    seed,
    error,
    solved: EXERCISES.filter((each) => attemptAt(session, each, of?.[1] ?? seed).mark?.correct),
    // The answers are those of the statement on the screen, which may be a moment behind.
    question: statement && of ? { statement, attempt: attemptAt(session, ...of) } : null,
    choose: (exercise: Kind) => session.goTo({ exercise }),
    setSeed: (typed: string) => session.edit({ seed: typed }, { gesture: "seed" }),
    another: () => session.edit({ seed: nextSeed(session.document.seed) }),
    openWorksheets: () => session.set({ dialog: { kind: "worksheets" } }),
  };
}

export type ExercisesPanel = ReturnType<typeof exercisesPanel>;
