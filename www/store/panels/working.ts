// The Working tab: each step of encrypting the selected block, and of decrypting it.

import { countOf, lineOf } from "../../engine/blocks";
import type { Backward, Forward, Verdict } from "../../protocol";
import { type Letter, lettersOf } from "../letters";
import { digitsSetting, plaintextCodes, selectionOf, sendersKey, type TripQuery } from "../round-trip";
import type { Session } from "../session";
import { copy } from "../transfer";
import { presentingOf } from "./presenting";

export interface Trace {
  forward: Forward | null;
  backward: Backward | null;
  verdict: Verdict | null;
  letters: Letter[];
  isOtherKey: boolean;
}

/** The entry that the reader has pointed at: the name of its vector or matrix, and its index there. */
export interface Touched {
  name: string;
  at: number;
}

export type StepName =
  | "codes"
  | "matrix"
  | "rotate"
  | "stretches"
  | "stretch"
  | "back"
  | "shuffle"
  | "unshuffle"
  | "again"
  | "try"
  | "confirm";

/** One object, so that a view can tell that nothing has changed. */
const NONE_OPEN: Partial<Record<StepName, boolean>> = {};

/** The open lines of the outline. They go by name, since a block that does not decrypt has fewer steps. */
export const openSteps = (session: Session) => session.remember("open steps", NONE_OPEN);

/** The codes that `block` decrypted to, or null if it did not decrypt. */
function decryptedCodes({ trip }: TripQuery, block: number, size: number): number[] | null {
  if (!trip?.decrypted) return null;
  const verdict = trip.decrypted.verdicts[block];
  if (verdict !== "exact" && verdict !== "approximate") return null;
  return [...trip.decrypted.codes.subarray(block * size, (block + 1) * size)];
}

function traceOf(session: Session, tripQuery: TripQuery, block: number): Trace | null {
  const { trip, inputs } = tripQuery;
  const blocks = trip?.blocks;
  if (!blocks?.text) return null;
  const isPasted = inputs.ciphertext !== null;
  const isOtherKey = !isPasted && inputs.otherKey !== null;
  const sender = sendersKey(inputs);
  const receiver = inputs.otherKey ?? inputs.key;
  const blockNumber = block + 1;
  const line = lineOf(blocks, block);
  const letters = lettersOf(plaintextCodes(tripQuery), block * blocks.size, blocks.size);
  const verdict = trip?.decrypted?.verdicts[block] ?? null;
  const receivedCodes = decryptedCodes(tripQuery, block, blocks.size);
  // What was sent in a pasted block is known only if it decrypts.
  const sentCodes = isPasted ? receivedCodes : letters.map(({ code }) => code);

  const dependencies = [sender, receiver, blockNumber, line, letters, receivedCodes, verdict, isOtherKey];
  const result = session.jobs.query("trace", dependencies, async (call) => {
    const [forward, backward] = await Promise.all([
      sentCodes && call("forward", sender, blockNumber, sentCodes),
      verdict && call("backward", receiver, blockNumber, line, receivedCodes),
    ]);
    return { forward, backward, verdict, letters, isOtherKey };
  });
  return result.value;
}

export function workingPanel(session: Session, tripQuery: TripQuery) {
  const state = session.remember("working", {
    /** The projector's step, counted from 0. */
    step: 0,
    exact: true,
    /** It is kept with the block size, since it names another entry in a block of another size. */
    touched: null as (Touched & { size: number }) | null,
  });
  const current = tripQuery.trip?.blocks ?? null;
  const blocks = session.jobs.lastGood("working blocks", current);
  const selection = selectionOf(session, countOf(blocks));
  const trace = session.jobs.lastGood("trace", traceOf(session, tripQuery, selection.block));
  const { touched, ...view } = state.get();
  const size = blocks?.size ?? 0;
  return {
    ...view,
    shown: {
      isStale: !current,
      selection,
      size,
      trace: selection.count > 0 ? trace : null,
      touched: touched?.size === size ? touched : null,
    },
    digits: digitsSetting(session),
    set: state.set,
    opened: openSteps(session).get(),
    setOpen: (names: StepName[], isOpen: boolean) =>
      openSteps(session).set(Object.fromEntries(names.map((name) => [name, isOpen]))),
    presenting: presentingOf(session),
    touch: (entry: Touched) => state.set({ touched: { ...entry, size } }),
    copy: (text: string, onCopied: () => void) => copy(session, text, onCopied),
  };
}

export type WorkingPanel = ReturnType<typeof workingPanel>;
