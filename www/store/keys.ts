// Reading and changing the document's two keys, for the several panels that do so.

import { message } from "../messages/message";
import { type Key, sizeOf, type WrittenKey } from "../protocol";
import type { KeyName } from "./document/document";
import { toWrittenKey } from "./document/keys";
import type { Session } from "./session";

/** 128 random bits. */
export const randomSeed = (): string => crypto.getRandomValues(new Uint32Array(4)).join(" ");

/** The main key stands in for the other while the document has only one. */
export const keyNamed = ({ document }: Session, which: KeyName): WrittenKey =>
  document[which] ?? document.key;

/** Where a key that the reader receives should go: in place of the main key, unless that is locked. */
export const editableKeyName = (session: Session): KeyName => (session.isLocked("key") ? "otherKey" : "key");

/** The block size that was last chosen, even if a key of that size is still being generated. */
export const chosenSize = (session: Session): number =>
  session.intent("key")?.size ?? sizeOf(session.document.key);

/**
 * Whether a new main key should decrypt in place of the other key. It should if their sizes differ. It also
 * should beside a pasted ciphertext, where it has nothing to encrypt and so can only be meant to decrypt.
 */
function displacesOtherKey({ document }: Session, key: WrittenKey): boolean {
  if (!document.otherKey) return false;
  return document.ciphertext !== null || sizeOf(document.otherKey) !== sizeOf(key);
}

export function setKey(session: Session, which: KeyName, key: WrittenKey, gesture?: string): void {
  if (which === "otherKey" || !displacesOtherKey(session, key)) {
    session.edit({ [which]: key }, { gesture });
    return;
  }
  session.edit({ key, otherKey: null }, { gesture });
  // The edit is ignored if the key is locked.
  const wasApplied = session.document.otherKey === null;
  if (wasApplied) session.set({ notice: { kind: "info", text: message("key.took-over") } });
}

interface GenerateOptions {
  size?: number;
  seed?: string;
  gesture?: string;
  onGenerated?(key: WrittenKey): void;
}

/** Replaces a key with a random one, which uses the main key's function. */
export function generateKey(session: Session, which: KeyName, options: GenerateOptions = {}): void {
  const size = options.size ?? chosenSize(session);
  const seed = options.seed ?? randomSeed();
  const apply = (generated: Key): void => {
    const key = { ...toWrittenKey(generated), function: session.document.key.function };
    setKey(session, which, key, options.gesture);
    options.onGenerated?.(key);
  };
  session.command(which, (call) => call("randomKey", size, seed), apply, { size });
}
