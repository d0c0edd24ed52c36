// The lesson. Each beat has its own model, apart from the reader's document, and one task.
import { STEPS, type Step } from "../../document/options";
import type { Session } from "../../session";
import { presentingOf } from "../presenting";
import { anyKeyBeat, cancelBeat, findBeat, splitBeat } from "./algebra";
import { BEATS, type Beat, beatsOf, stepOf } from "./beats";
import type { Context } from "./context";
import { backBeat, eigenvalueBeat, eigenvectorBeat, rowsBeat } from "./eigenvectors";
import { eyeBeat } from "./eye";
import { orthogonalBeat, pointBeat, reflectBeat, rotateBeat, stretchBeat } from "./geometry";
import { queryNumbers } from "./numbers";
import { currentBeat, goToBeat, isBeatDone, lessonState, scoreBeat } from "./progress";
import { powersBeat, practiceBeat, shuffleBeat, tryBeat, undoBeat } from "./receiving";

const MODELS = {
  point: pointBeat,
  rotate: rotateBeat,
  orthogonal: orthogonalBeat,
  reflect: reflectBeat,
  stretch: stretchBeat,
  back: backBeat,
  eigenvector: eigenvectorBeat,
  eigenvalue: eigenvalueBeat,
  rows: rowsBeat,
  powers: powersBeat,
  shuffle: shuffleBeat,
  undo: undoBeat,
  try: tryBeat,
  practice: practiceBeat,
  eye: eyeBeat,
  split: splitBeat,
  cancel: cancelBeat,
  "any-key": anyKeyBeat,
  find: findBeat,
} satisfies Record<Beat, (context: Context) => object>;

export type Models = { [Name in Beat]: ReturnType<(typeof MODELS)[Name]> };

function contextFor(session: Session, beat: Beat): Context {
  return {
    session,
    remember: (initial) => session.remember(`lesson ${beat}`, initial),
    score: () => scoreBeat(session, beat),
    checkAttempt: (id, work, onResult) => session.command(`goal ${beat} ${id}`, work, onResult),
  };
}

/** Goes on or back by that many beats, and stays at either end of the lesson. */
function move(session: Session, by: number): void {
  const beat = BEATS[BEATS.indexOf(currentBeat(session)) + by];
  if (beat) goToBeat(session, beat);
}

export function lessonPanel(session: Session) {
  const state = lessonState(session);
  const beat = currentBeat(session);
  const step = stepOf(beat);
  return {
    step,
    number: STEPS.indexOf(step) + 1,
    beat,
    /** The steps whose goals have been reached. */
    done: state.get().done,
    beats: beatsOf(step).map((name) => ({ name, isDone: isBeatDone(session, name) })),
    isDone: isBeatDone(session, beat),
    showsHint: state.get().hinted === beat,
    model: MODELS[beat](contextFor(session, beat)) as Models[Beat],
    /** The page opens on the first step, which needs none of these, and starts sooner without them. */
    numbers: step === "point" ? null : queryNumbers(session),
    linksFollowed: session.lessonLinksFollowed,
    goToStep: (to: Step) => goToBeat(session, beatsOf(to)[0] ?? beat),
    goToBeat: (to: Beat) => goToBeat(session, to),
    move: (by: number) => move(session, by),
    toggleHint: () => state.set({ hinted: state.get().hinted === beat ? null : beat }),
    openAttacks: session.shows("attacks")
      ? () => session.goTo({ tab: "attacks", attack: "ciphertext" })
      : null,
    presenting: presentingOf(session),
  };
}

export type LessonPanel = ReturnType<typeof lessonPanel>;
