// Where the reader is in the lesson, and what they have done.
import { STEPS, type Step } from "../../document/options";
import type { Session } from "../../session";
import { type Beat, beatsOf, countsForGoal, stepOf } from "./beats";

interface LessonState {
  /** The steps whose goals have been reached. A course package stores these. */
  done: Step[];
  /** The beats whose tasks have been done. */
  doneBeats?: Beat[];
  /** The beat whose hint is open. */
  hinted: Beat | null;
}

export const lessonState = (session: Session) =>
  session.remember<LessonState>("lesson", { done: [], hinted: null });

/** A link holds only the step, which opens on its first beat. */
const lastBeat = (session: Session) => session.remember("lesson beat", { beat: null as Beat | null });

export function currentBeat(session: Session): Beat {
  const beats = beatsOf(STEPS[session.place.step - 1] ?? STEPS[0]);
  return beats.find((beat) => beat === lastBeat(session).get().beat) ?? beats[0] ?? "point";
}

export function goToBeat(session: Session, beat: Beat): void {
  lastBeat(session).set({ beat });
  session.goTo({ tab: "lesson", step: STEPS.indexOf(stepOf(beat)) + 1 });
}

/** A step that a course platform has kept as done has no record of its beats. */
export function isBeatDone(session: Session, beat: Beat): boolean {
  const { done, doneBeats = [] } = lessonState(session).get();
  return doneBeats.includes(beat) || (countsForGoal(beat) && done.includes(stepOf(beat)));
}

/** A step's goal is reached with the last of its beats. */
export function scoreBeat(session: Session, beat: Beat): void {
  if (isBeatDone(session, beat)) return;
  const state = lessonState(session);
  const { done, doneBeats = [] } = state.get();
  state.set({ doneBeats: [...doneBeats, beat] });
  const step = stepOf(beat);
  const isGoalReached = beatsOf(step).every((each) => !countsForGoal(each) || isBeatDone(session, each));
  if (isGoalReached && !done.includes(step)) state.set({ done: [...done, step] });
}
