// The Exercises tab: one generated question at a time, with its answer fields and its mark.
import { EXERCISES, type Kind } from "../../protocol";
import { tidySeed } from "../document/seeds";
import { currentValue } from "../jobs";
import { isForCredit, type Session } from "../session";
import { attemptState, exerciseSeed, handInState, queryMark } from "./answers";
import { explanationsOf } from "./explanations";

/** Eight answers this long, in any script, fit the 4,096 characters that a course platform keeps. */
export const MAX_ANSWER_LENGTH = 100;

/** In a course it waits until the hand-in has arrived, or the student could reopen the work and copy it. */
function mayShowSolution(session: Session): boolean {
  if (!session.enrolment) return true;
  const { recorded } = session.enrolment;
  return handInState(session).get().isHandedIn && (recorded.isComplete || !isForCredit(recorded));
}

/** False once the work has been handed in, or if a course platform has opened it for review. */
const isStillOpen = (session: Session): boolean =>
  !handInState(session).get().isHandedIn && session.enrolment?.recorded.state !== "review";

function attemptAt(session: Session, kind: Kind, seed: string) {
  const state = attemptState(session, kind, seed);
  const { answers, isChecked, showsSolution } = state.get();
  const { isHandedIn } = handInState(session).get();
  const offersSolution = mayShowSolution(session);
  const showsMark = isChecked || (isHandedIn && answers.some(Boolean));
  const marking = showsMark ? queryMark(session, kind, seed) : null;
  const mark = currentValue(marking);
  // In a course, an answer that has earned its marks stays as it is.
  const hasCounted = session.enrolment !== null && mark?.correct === true;
  const isFinal = (): boolean => hasCounted || !isStillOpen(session);
  return {
    answers,
    isFinal: isFinal(),
    showsSolution: offersSolution && showsSolution,
    mark,
    explanations: mark?.advice ? explanationsOf(session, kind, mark.advice) : [],
    error: marking?.error ?? null,
    answer(field: number, text: string): void {
      if (!isFinal()) state.set({ answers: state.get().answers.with(field, text), isChecked: false });
    },
    check(): void {
      if (!isFinal()) state.set({ isChecked: true });
    },
    toggleSolution: offersSolution ? () => state.set({ showsSolution: !state.get().showsSolution }) : null,
  };
}

export interface Standing {
  kind: Kind;
  state: "solved" | "tried" | "untouched";
}

function standingOf(session: Session, kind: Kind, seed: string): Standing {
  const { mark, answers } = attemptAt(session, kind, seed);
  if (mark?.correct) return { kind, state: "solved" };
  const isAnswered = answers.some((answer) => answer.trim() !== "");
  return { kind, state: isAnswered ? "tried" : "untouched" };
}

/** The first unsolved exercise after `current`, going round from the last to the first. */
function nextUnsolved(standings: Standing[], current: Kind): Kind | null {
  const at = standings.findIndex(({ kind }) => kind === current);
  const others = [...standings.slice(at + 1), ...standings.slice(0, at)];
  return others.find(({ state }) => state !== "solved")?.kind ?? null;
}

/** At most nine digits, so that adding one is exact. */
const TRAILING_NUMBER = /\d{1,9}$/;

/** "7" is followed by "8", and "week" by "week 2". */
function nextSeed(seed: string): string {
  if (!TRAILING_NUMBER.test(seed)) return tidySeed(`${seed} 2`);
  return seed.replace(TRAILING_NUMBER, (digits) => String(Number(digits) + 1));
}

/** The controls for free practice, which a course package leaves out. */
function practiceControls(session: Session) {
  const { seed } = session.document;
  // The field keeps what was typed, or the space in "week 3" would vanish before the 3 came.
  const draft = session.remember("seed draft", { typed: "" });
  const { typed } = draft.get();
  return {
    seed: tidySeed(typed) === seed ? typed : seed,
    setSeed(text: string): void {
      draft.set({ typed: text });
      session.edit({ seed: tidySeed(text) }, { gesture: "seed" });
    },
    another: () => session.edit({ seed: nextSeed(session.document.seed) }),
    openWorksheets: () => session.set({ dialog: { kind: "worksheets", parent: null } }),
  };
}

export function exercisesPanel(session: Session) {
  const kinds = session.enrolment?.kinds ?? EXERCISES;
  const chosen = session.place.exercise;
  const kind = kinds.includes(chosen) ? chosen : (kinds[0] ?? chosen);
  const seed = exerciseSeed(session);
  const exercise = session.query("exercise", [kind, seed]);
  const statement = exercise.value;
  // The statement on the screen may be a moment behind, and the answers shown must be those that go with it.
  const [shownKind, shownSeed] = exercise.inputs ?? [kind, seed];
  const standings = kinds.map((each) => standingOf(session, each, shownSeed));
  return {
    kinds,
    kind,
    error: exercise.error,
    standings,
    solved: standings.filter(({ state }) => state === "solved").map((standing) => standing.kind),
    isStillOpen: isStillOpen(session),
    next: isStillOpen(session) ? nextUnsolved(standings, shownKind) : null,
    question: statement && { statement, attempt: attemptAt(session, shownKind, shownSeed) },
    choose: (next: Kind) => session.goTo({ exercise: next }),
    practice: session.enrolment ? null : practiceControls(session),
  };
}

export type ExercisesPanel = ReturnType<typeof exercisesPanel>;
