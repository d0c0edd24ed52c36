// The page as a course package: a student's own exercises, their score, and handing in.
import { STEPS } from "../document/options";
import { type Progress, writeProgress } from "../document/progress";
import type { Enrolment, Session } from "../session";
import { answersOf, markOf } from "./exercises";
import { progressOf } from "./lesson";

export const handingInOf = (session: Session) =>
  session.remember("handing in", { isAsking: false, isHandedIn: false });

export function resume(
  session: Session,
  { kinds }: Enrolment,
  { answers, checked, done, isHandedIn, place }: Progress,
): void {
  for (const kind of kinds) {
    const given = answers[kind];
    if (given)
      answersOf(session, kind, session.seed).set({ answers: given, isChecked: checked.includes(kind) });
  }
  progressOf(session).set({ done });
  handingInOf(session).set({ isHandedIn });
  session.goTo(place);
}

export function coursePanel(session: Session, { hasLesson, kinds, isRecorded }: Enrolment) {
  const { get, set } = handingInOf(session);
  const { isAsking, isHandedIn } = get();
  const attempts = kinds.map((kind) => ({ kind, ...answersOf(session, kind, session.seed).get() }));
  const answered = attempts.filter(({ answers }) => answers.some((answer) => answer.trim()));
  const marks = answered.map(({ kind }) => markOf(session, kind, session.seed));
  const right = marks.filter(({ status, value }) => status === "current" && value?.correct).length;
  const { done } = progressOf(session).get();
  // The lesson and the exercises weigh the same.
  const shares = [
    ...(hasLesson ? [done.length / STEPS.length] : []),
    ...(kinds.length > 0 ? [right / kinds.length] : []),
  ];
  const isMarked = marks.every(({ status }) => status === "current" || status === "failed");
  const score = isMarked
    ? Math.round((100 * shares.reduce((sum, share) => sum + share, 0)) / Math.max(1, shares.length))
    : null;
  const { tab, exercise, step } = session.place;
  return {
    isRecorded,
    isAsking,
    isHandedIn,
    steps: hasLesson ? { done: done.length, count: STEPS.length } : null,
    exercises: kinds.length > 0 ? { answered: answered.length, right, count: kinds.length } : null,
    /** For the gradebook. The score is null while an answer is being marked. */
    report: {
      score,
      isComplete: kinds.length > 0 ? isHandedIn : done.length === STEPS.length,
      progress: writeProgress({
        answers: Object.fromEntries(answered.map(({ kind, answers }) => [kind, answers])),
        checked: answered.filter(({ isChecked }) => isChecked).map(({ kind }) => kind),
        done,
        isHandedIn,
        place: { tab, exercise, step },
      }),
    },
    /** It asks first if an exercise is still blank. */
    handIn: () =>
      set(
        answered.length < kinds.length && !get().isAsking
          ? { isAsking: true }
          : { isAsking: false, isHandedIn: true },
      ),
    keepWorking: () => set({ isAsking: false }),
  };
}

export type CoursePanel = ReturnType<typeof coursePanel>;
