// The lesson. Each step has its own model, apart from the reader's document, and scores when its goal is reached.
import { clamp } from "../../../lists";
import { STEPS, type Step } from "../../document/options";
import type { Session } from "../../session";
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

export const progressOf = (session: Session) =>
  session.remember("lesson", { done: [] as Step[], hinted: null as Step | null });

export function lessonPanel(session: Session) {
  const { get, set } = progressOf(session);
  const number = session.place.step;
  const step = STEPS[number - 1] ?? STEPS[0];
  const context: Context = {
    session,
    remember: (initial) => session.remember(`lesson ${step}`, initial),
    score: () => get().done.includes(step) || set({ done: [...get().done, step] }),
    judge: (attempt, work, then) => session.command(`goal ${step} ${attempt}`, work, then),
  };
  const goTo = (to: number): void => session.goTo({ step: clamp(to, 1, STEPS.length) });
  return {
    step,
    number,
    done: get().done,
    showsHint: get().hinted === step,
    model: MODELS[step](context) as Models[Step],
    goTo,
    move: (by: number) => goTo(session.place.step + by),
    flipHint: () => set({ hinted: get().hinted === step ? null : step }),
    onToAttacks: session.shows("attacks")
      ? () => session.goTo({ tab: "attacks", attack: "ciphertext" })
      : null,
    presenting: session.presenting,
  };
}

export type LessonPanel = ReturnType<typeof lessonPanel>;
