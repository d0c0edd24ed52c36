// Where a wrong answer to an exercise is explained.
import type { Message, MessageId } from "../../messages/message";
import type { Kind } from "../../protocol";
import type { Step } from "../document/options";
import type { Session } from "../session";
import { type Beat, stepOf } from "./lesson/beats";
import { goToBeat } from "./lesson/progress";
import { openSteps, type StepName } from "./working";

export type Explanation =
  | { tab: "lesson"; step: Step; beat: Beat }
  | { tab: "working"; step: StepName }
  | { tab: "attacks"; attack: "weak" };

const lesson = (beat: Beat): Explanation => ({ tab: "lesson", step: stepOf(beat), beat });
const working = (step: StepName): Explanation => ({ tab: "working", step });

const CODES = [lesson("point"), working("codes")];
const STRETCH = [lesson("stretch"), working("stretch")];
const ROTATE_BACK = [lesson("back"), working("back")];

/** For advice that names a slip in one step of the cipher. */
const BY_ADVICE: Partial<Record<MessageId, Explanation[]>> = {
  "core.slip.counted-from-zero": CODES,
  "core.slip.one-too-far": CODES,
  "core.slip.rotated-by-c": [lesson("powers"), working("matrix")],
  "core.slip.wrong-way": [lesson("rotate"), working("rotate")],
  "core.advice.common-factor": [lesson("rotate"), working("rotate")],
  "core.slip.stopped-at-u": STRETCH,
  "core.slip.stretched-by-u": STRETCH,
  "core.slip.stopped-at-t": ROTATE_BACK,
  "core.slip.permuted-t": ROTATE_BACK,
  "core.slip.q-twice": [lesson("orthogonal"), working("back")],
  "core.slip.numbers-swapped": [lesson("shuffle"), working("shuffle")],
  "core.slip.letters-swapped": [lesson("undo"), working("unshuffle")],
  "core.slip.logarithm-of-swapped-ciphertext": [lesson("undo"), working("unshuffle")],
  "core.slip.logarithm-of-ciphertext": [lesson("undo"), working("again")],
};

/** For any other advice. */
const BY_KIND: Record<Kind, Explanation[]> = {
  encrypt: [lesson("rotate"), working("rotate")],
  decrypt: [lesson("try"), working("try")],
  complete: [lesson("orthogonal")],
  order: [lesson("powers")],
  weak: [{ tab: "attacks", attack: "weak" }, lesson("stretch")],
};

/** The exercise's own numbers are never taken along, or the other tab would work out its solution. */
function follow(session: Session, explanation: Explanation): void {
  switch (explanation.tab) {
    case "lesson":
      goToBeat(session, explanation.beat);
      break;
    case "working":
      openSteps(session).set({ [explanation.step]: true });
      session.goTo({ tab: "working" });
      break;
    case "attacks":
      session.goTo(explanation);
  }
}

/** Links to what explains `advice`, in those tabs that are shown. */
export function explanationsOf(session: Session, kind: Kind, advice: Message) {
  const explanations = BY_ADVICE[advice.id as MessageId] ?? BY_KIND[kind];
  return explanations
    .filter(({ tab }) => session.shows(tab))
    .map((explanation) => ({ ...explanation, follow: () => follow(session, explanation) }));
}
