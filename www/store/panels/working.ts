// The selected block, worked there and back.

import { countOf, lineOf } from "../../engine/blocks";
import type { Backward, Forward, Verdict } from "../../protocol";
import { type Letter, lettersOf } from "../letters";
import { codesOf, digitsSetting, selectionOf, type Worked } from "../round-trip";
import type { Session } from "../session";
import { copy } from "../transfer";

export interface Trace {
  forward: Forward | null;
  backward: Backward | null;
  verdict: Verdict | null;
  letters: Letter[];
  isOtherKey: boolean;
}

export interface Touched {
  name: string;
  at: number;
}

function traceOf(session: Session, worked: Worked, block: number): Trace | null {
  const [blocks, decrypted] = [worked.trip?.blocks, worked.trip?.decrypted];
  if (!blocks?.text) return null;
  const { key, ciphertext, otherKey } = worked.inputs;
  const [k, receiver, line] = [block + 1, otherKey ?? key, lineOf(blocks, block)];
  const letters = lettersOf(codesOf(worked), block * blocks.size, blocks.size);
  const verdict = decrypted?.verdicts[block] ?? null;
  const isRead = verdict === "exact" || verdict === "approximate";
  const found =
    decrypted && isRead ? [...decrypted.codes.subarray(block * blocks.size, k * blocks.size)] : null;
  const [sender, sent] = ciphertext === null ? [key, letters.map(({ code }) => code)] : [receiver, found];
  const isOtherKey = ciphertext === null && otherKey !== null;
  const inputs = [sender, receiver, k, line, letters, found, verdict, isOtherKey];
  return session.jobs.query("trace", inputs, async (call) => {
    const [forward, backward] = await Promise.all([
      sent && call("forward", sender, k, sent),
      verdict && call("backward", receiver, k, line, found),
    ]);
    return { forward, backward, verdict, letters, isOtherKey };
  }).value;
}

export function workingPanel(session: Session, worked: Worked) {
  const { get, set } = session.remember("working", {
    isStepping: false,
    step: 0,
    exact: true,
    touched: null as (Touched & { size: number }) | null,
  });
  const current = worked.trip?.blocks ?? null;
  const blocks = session.jobs.lastGood("working blocks", current);
  const selection = selectionOf(session, countOf(blocks));
  const trace = session.jobs.lastGood("trace", traceOf(session, worked, selection.block));
  const { touched, ...view } = get();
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
    set,
    presenting: session.presenting,
    touch: (entry: Touched) => set({ touched: { ...entry, size } }),
    copy: (text: string, done: () => void) => copy(session, text, done),
  };
}

export type WorkingPanel = ReturnType<typeof workingPanel>;
