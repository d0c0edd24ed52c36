// The page as a course package: a student's own exercises, their score, and handing in.
import type { Kind } from "../../protocol";
import { STEPS } from "../document/options";
import { type Progress, writeProgress } from "../document/progress";
import type { Course } from "../document/set-up";
import { currentValue, isSettled } from "../jobs";
import type { Enrolment, Session } from "../session";
import { type Attempt, attemptState, exerciseSeed, handInState, queryMark } from "./answers";
import { lessonState } from "./lesson";

type AnsweredExercise = Attempt & { kind: Kind };

/** Puts back the work that a course platform has kept. */
export function restoreProgress(session: Session, course: Course, progress: Progress): void {
  for (const kind of course.kinds) {
    const answers = progress.answers[kind];
    if (!answers) continue;
    const isChecked = progress.checked.includes(kind);
    attemptState(session, kind, exerciseSeed(session)).set({ answers, isChecked });
  }
  lessonState(session).set({ done: progress.done });
  handInState(session).set({ isHandedIn: progress.isHandedIn });
  session.goTo(progress.place);
}

/** The work for a course platform to keep. */
function progressOf(session: Session, answered: AnsweredExercise[]): Progress {
  const { tab, exercise, step } = session.place;
  return {
    answers: Object.fromEntries(answered.map(({ kind, answers }) => [kind, answers])),
    checked: answered.filter(({ isChecked }) => isChecked).map(({ kind }) => kind),
    done: lessonState(session).get().done,
    isHandedIn: handInState(session).get().isHandedIn,
    place: { tab, exercise, step },
  };
}

function answeredExercises(session: Session, kinds: Kind[]): AnsweredExercise[] {
  const seed = exerciseSeed(session);
  const attempts = kinds.map((kind) => ({ kind, ...attemptState(session, kind, seed).get() }));
  return attempts.filter(({ answers }) => answers.some((answer) => answer.trim() !== ""));
}

/** A whole percentage, in which the lesson and the exercises weigh the same. */
function scoreOf({ hasLesson, kinds }: Course, stepsDone: number, rightAnswers: number): number {
  const shares: number[] = [];
  if (hasLesson) shares.push(stepsDone / STEPS.length);
  if (kinds.length > 0) shares.push(rightAnswers / kinds.length);
  if (shares.length === 0) return 0;
  const total = shares.reduce((sum, share) => sum + share);
  return Math.round((100 * total) / shares.length);
}

export function coursePanel(session: Session, enrolment: Enrolment) {
  const { hasLesson, kinds, isRecorded } = enrolment;
  const hasExercises = kinds.length > 0;
  const state = handInState(session);
  const { isAsking, isHandedIn } = state.get();
  const stepsDone = lessonState(session).get().done.length;
  const answered = answeredExercises(session, kinds);
  const marks = answered.map(({ kind }) => queryMark(session, kind, exerciseSeed(session)));
  const right = marks.filter((mark) => currentValue(mark)?.correct).length;

  function handIn(): void {
    const mustAskFirst = answered.length < kinds.length && !state.get().isAsking;
    if (mustAskFirst) state.set({ isAsking: true });
    else state.set({ isAsking: false, isHandedIn: true });
  }

  return {
    isRecorded,
    isAsking,
    isHandedIn,
    steps: hasLesson ? { done: stepsDone, count: STEPS.length } : null,
    exercises: hasExercises ? { answered: answered.length, right, count: kinds.length } : null,
    /** For the gradebook. The score is null while an answer is being marked. */
    report: {
      score: marks.every(isSettled) ? scoreOf(enrolment, stepsDone, right) : null,
      isComplete: hasExercises ? isHandedIn : stepsDone === STEPS.length,
      progress: writeProgress(progressOf(session, answered)),
    },
    handIn,
    keepWorking: () => state.set({ isAsking: false }),
  };
}

export type CoursePanel = ReturnType<typeof coursePanel>;
