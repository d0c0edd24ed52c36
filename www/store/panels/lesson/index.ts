// The lesson. Each step has its own model, apart from the reader's document, and one goal to reach.
import { clamp } from "../../../lists";
import { STEPS, type Step } from "../../document/options";
import type { Session } from "../../session";
import { presentingOf } from "../presenting";
import type { Context } from "./context";
import { backStep, orthogonalStep, pointStep, rotateStep, stretchStep } from "./geometry";
import { algebraStep, eyeStep, wholeStep } from "./messages";

const MODELS = {
  point: pointStep,
  rotate: rotateStep,
  orthogonal: orthogonalStep,
  stretch: stretchStep,
  back: backStep,
  whole: wholeStep,
  eye: eyeStep,
  algebra: algebraStep,
} satisfies Record<Step, (context: Context) => object>;

export type Models = { [Name in Step]: ReturnType<(typeof MODELS)[Name]> };

/** The steps whose goals have been reached, and the step whose hint is open. */
export const lessonState = (session: Session) =>
  session.remember("lesson", { done: [] as Step[], hinted: null as Step | null });

function contextFor(session: Session, step: Step): Context {
  const state = lessonState(session);
  return {
    session,
    remember: (initial) => session.remember(`lesson ${step}`, initial),
    score(): void {
      const { done } = state.get();
      if (!done.includes(step)) state.set({ done: [...done, step] });
    },
    checkAttempt: (id, work, onResult) => session.command(`goal ${step} ${id}`, work, onResult),
  };
}

export function lessonPanel(session: Session) {
  const state = lessonState(session);
  const number = session.place.step;
  const step = STEPS[number - 1] ?? STEPS[0];
  const goTo = (to: number): void => session.goTo({ step: clamp(to, 1, STEPS.length) });
  return {
    step,
    number,
    done: state.get().done,
    showsHint: state.get().hinted === step,
    model: MODELS[step](contextFor(session, step)) as Models[Step],
    goTo,
    move: (by: number) => goTo(session.place.step + by),
    toggleHint: () => state.set({ hinted: state.get().hinted === step ? null : step }),
    openAttacks: session.shows("attacks")
      ? () => session.goTo({ tab: "attacks", attack: "ciphertext" })
      : null,
    presenting: presentingOf(session),
  };
}

export type LessonPanel = ReturnType<typeof lessonPanel>;
