// The ways in which panels change a key.

import { message } from "../messages/message";
import { sizeOf, type WrittenKey } from "../protocol";
import type { KeyName } from "./document/document";
import { written } from "./document/keys";
import type { Session } from "./session";

export const freshSeed = (): string => crypto.getRandomValues(new Uint32Array(4)).join(" ");

export const keyNamed = ({ document }: Session, which: KeyName): WrittenKey =>
  document[which] ?? document.key;

/** The block size that was last chosen, whose key may still be on its way. */
export const chosenSize = (session: Session): number =>
  session.intent("key")?.size ?? sizeOf(session.document.key);

export function putKey(session: Session, which: KeyName, key: WrittenKey, gesture?: string): void {
  const { otherKey, ciphertext } = session.document;
  // Beside a pasted ciphertext a key has nothing to encrypt, so it can only be meant to decrypt.
  const takesOver = which === "key" && otherKey && (ciphertext !== null || sizeOf(otherKey) !== sizeOf(key));
  session.edit({ [which]: key, ...(takesOver && { otherKey: null }) }, { gesture });
  if (takesOver && !session.document.otherKey) {
    session.set({ notice: { kind: "info", text: message("key.took-over") } });
  }
}

interface Draw {
  size?: number;
  seed?: string;
  gesture?: string;
  drawn?(key: WrittenKey): void;
}

export function drawKey(session: Session, which: KeyName, draw: Draw = {}): void {
  const { size = chosenSize(session), seed = freshSeed(), gesture, drawn } = draw;
  session.command(
    which,
    (call) => call("randomKey", size, seed),
    (made) => {
      const key = { ...written(made), function: session.document.key.function };
      putKey(session, which, key, gesture);
      drawn?.(key);
    },
    { size },
  );
}
