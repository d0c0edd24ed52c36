// The page as a course package: a student's own exercises, their score, and handing in.
//
// An answer counts once it has been checked or handed in, and one that is right can no longer be changed.
// So the score only rises, and is always that of the answers on the page.
import type { Kind } from "../../protocol";
import { STEPS, type Step } from "../document/options";
import { type Progress, writeProgress } from "../document/progress";
import type { Course } from "../document/set-up";
import { currentValue, isSettled } from "../jobs";
import { type Enrolment, isForCredit, type Recorded, type Session } from "../session";
import { attemptState, exerciseSeed, handInState, queryMark } from "./answers";
import { lessonState } from "./lesson/progress";

/** One line of the teacher's report, in SCORM's words. A result is neutral until it counts. */
export interface Interaction {
  id: string;
  type: "fill-in" | "true-false";
  response: string;
  result: "correct" | "wrong" | "neutral";
}

/** What the gradebook is to keep. */
export interface Report {
  /** Null until something has been earned or handed in, and while an answer is being marked. */
  score: number | null;
  isComplete: boolean;
  progress: string;
  interactions: Interaction[];
}

/** Puts back the work that a course platform has kept, with the exercises that it had. */
export function restoreProgress(session: Session, enrolment: Enrolment, progress: Progress): void {
  session.set({ enrolment: { ...enrolment, attempt: progress.attempt } });
  for (const kind of enrolment.kinds) {
    const answers = progress.answers[kind];
    if (!answers) continue;
    const isChecked = progress.checked.includes(kind);
    attemptState(session, kind, exerciseSeed(session)).set({ answers, isChecked });
  }
  lessonState(session).set({ done: progress.done });
  handInState(session).set({ isHandedIn: progress.isHandedIn, goals: progress.done });
  session.goTo(progress.place);
}

/**
 * The goals that count. The lesson can still be played after handing in, or in a review, but for no marks.
 */
function countedGoals(session: Session, { recorded }: Enrolment): Step[] {
  const { isHandedIn, goals } = handInState(session).get();
  return isHandedIn || recorded.state === "review" ? goals : lessonState(session).get().done;
}

function exerciseOf(session: Session, kind: Kind) {
  const seed = exerciseSeed(session);
  const { answers, isChecked } = attemptState(session, kind, seed).get();
  const isAnswered = answers.some((answer) => answer.trim() !== "");
  const counts = isChecked || handInState(session).get().isHandedIn;
  const mark = isAnswered && counts ? queryMark(session, kind, seed) : null;
  const isBeingMarked = mark !== null && !isSettled(mark);
  const isRight = currentValue(mark)?.correct === true;
  return { kind, answers, isAnswered, isChecked, isBeingMarked, isRight, counts };
}

type Exercise = ReturnType<typeof exerciseOf>;

/** The work for a course platform to keep. */
function progressOf(session: Session, enrolment: Enrolment, answered: Exercise[]): Progress {
  const { tab, exercise, step } = session.place;
  return {
    attempt: enrolment.attempt,
    answers: Object.fromEntries(answered.map(({ kind, answers }) => [kind, answers])),
    checked: answered.filter(({ isChecked }) => isChecked).map(({ kind }) => kind),
    done: countedGoals(session, enrolment),
    isHandedIn: handInState(session).get().isHandedIn,
    place: { tab, exercise, step },
  };
}

function resultOf(isRight: boolean, counts: boolean): Interaction["result"] {
  if (isRight) return "correct";
  return counts ? "wrong" : "neutral";
}

function exerciseInteraction(exercise: Exercise): Interaction {
  const { kind, answers, isAnswered, isRight, counts, isBeingMarked } = exercise;
  const response = isAnswered ? answers.join("; ") : "";
  return { id: kind, type: "fill-in", response, result: resultOf(isRight, counts && !isBeingMarked) };
}

/** The seed, with which a teacher can open the same exercises; then each exercise; then each goal. */
function interactionsOf(session: Session, enrolment: Enrolment, exercises: Exercise[]): Interaction[] {
  const { isHandedIn } = handInState(session).get();
  const goals = countedGoals(session, enrolment);
  const seed: Interaction = {
    id: "seed",
    type: "fill-in",
    response: exerciseSeed(session),
    result: "neutral",
  };
  const goalInteraction = (step: Step, i: number): Interaction => ({
    id: `goal-${i + 1}-${step}`,
    type: "true-false",
    response: goals.includes(step) ? "t" : "f",
    result: resultOf(goals.includes(step), isHandedIn),
  });
  return [
    ...(exercises.length > 0 ? [seed] : []),
    ...exercises.map(exerciseInteraction),
    ...(enrolment.hasLesson ? STEPS.map(goalInteraction) : []),
  ];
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

/** Where there is a gradebook, the student sees what it has, and not what the page hopes to send it. */
function standingOf(recorded: Recorded, report: Report) {
  const { state, score, isComplete } = recorded;
  if (state === "review") return { score, isComplete: report.isComplete };
  if (isForCredit(recorded)) return { score, isComplete };
  // With no gradebook the score is only for practice, and nothing has been handed to anyone.
  return { score: report.score, isComplete: false };
}

export function coursePanel(session: Session, enrolment: Enrolment) {
  const { hasLesson, kinds, recorded } = enrolment;
  const hasExercises = kinds.length > 0;
  const state = handInState(session);
  const { isAsking, isHandedIn } = state.get();
  const stepsDone = countedGoals(session, enrolment).length;
  const exercises = kinds.map((kind) => exerciseOf(session, kind));
  const answered = exercises.filter(({ isAnswered }) => isAnswered);
  const right = exercises.filter(({ isRight }) => isRight).length;
  const unfinished = {
    goals: hasLesson ? STEPS.length - stepsDone : 0,
    exercises: kinds.length - answered.length,
  };

  const isMarked = !exercises.some(({ isBeingMarked }) => isBeingMarked);
  const score = scoreOf(enrolment, stepsDone, right);
  const report: Report = {
    score: isMarked && (score > 0 || isHandedIn) ? score : null,
    isComplete: hasExercises ? isHandedIn && isMarked : stepsDone === STEPS.length,
    progress: writeProgress(progressOf(session, enrolment, answered)),
    interactions: interactionsOf(session, enrolment, exercises),
  };

  function handIn(): void {
    if (state.get().isHandedIn) return;
    const mustAskFirst = unfinished.goals + unfinished.exercises > 0 && !state.get().isAsking;
    if (mustAskFirst) state.set({ isAsking: true });
    else state.set({ isAsking: false, isHandedIn: true, goals: lessonState(session).get().done });
  }

  return {
    state: recorded.state,
    ...standingOf(recorded, report),
    isAsking,
    isHandedIn,
    unfinished,
    steps: hasLesson ? { done: stepsDone, count: STEPS.length } : null,
    exercises: hasExercises ? { answered: answered.length, right, count: kinds.length } : null,
    report,
    handIn: hasExercises && !isHandedIn && recorded.state !== "review" ? handIn : null,
    keepWorking: () => state.set({ isAsking: false }),
  };
}

export type CoursePanel = ReturnType<typeof coursePanel>;
