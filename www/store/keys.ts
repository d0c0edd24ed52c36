// Reading and changing the document's two keys, for the several panels that do so.

import type { Draw } from "../engine/dice";
import { type Message, message } from "../messages/message";
import { sizeOf, type WrittenKey } from "../protocol";
import type { KeyName } from "./document/document";
import { keyFile } from "./document/stored";
import type { Call } from "./jobs";
import type { Session } from "./session";
import { copy, download } from "./transfer";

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
function displacesOtherKey({ document }: Session, which: KeyName, key: WrittenKey): boolean {
  if (which === "otherKey" || !document.otherKey) return false;
  return document.ciphertext !== null || sizeOf(document.otherKey) !== sizeOf(key);
}

export function setKey(session: Session, which: KeyName, key: WrittenKey, gesture?: string): void {
  if (!displacesOtherKey(session, which, key)) {
    session.edit({ [which]: key }, { gesture });
    return;
  }
  const isApplied = session.edit({ key, otherKey: null }, { gesture });
  if (isApplied) session.notify({ kind: "info", text: message("key.took-over") }, ["otherKey"]);
}

/** Sets a pasted key and says how it was read, unless `setKey` has the loss of the other key to tell of. */
export function setPastedKey(session: Session, which: KeyName, key: WrittenKey, notes: Message[]): void {
  if (displacesOtherKey(session, which, key)) setKey(session, which, key);
  else if (session.edit({ [which]: key })) session.notify({ kind: "read", notes }, [which]);
}

/** Makes the `draws` one after another, and hands each key that results to `onDrawn`. */
function drawKey(session: Session, which: KeyName, draws: Draw[], onDrawn: (key: WrittenKey) => void): void {
  async function work(call: Call): Promise<WrittenKey[]> {
    const keys: WrittenKey[] = [];
    for (const draw of draws) keys.push(await call("redraw", keys.at(-1) ?? keyNamed(session, which), draw));
    return keys;
  }
  function apply(keys: WrittenKey[]): void {
    // The reader may have chosen another function meanwhile.
    const functionName = keyNamed(session, which).function;
    for (const key of keys) onDrawn({ ...key, function: functionName });
  }
  session.command(which, work, apply, { size: draws.at(-1)?.size, draws });
}

interface GenerateOptions {
  size?: number;
  seed?: string;
  gesture?: string;
  onGenerated?(key: WrittenKey): void;
}

/** Replaces a whole key with a random one, in place of any draw that is pending. */
export function generateKey(session: Session, which: KeyName, options: GenerateOptions = {}): void {
  const size = options.size ?? chosenSize(session);
  const seed = options.seed ?? randomSeed();
  drawKey(session, which, [{ part: "key", size, seed }], (key) => {
    setKey(session, which, key, options.gesture);
    options.onGenerated?.(key);
  });
}

/**
 * One throw of a die, which is one step of Undo. A key has only one command at a time, so this one takes over
 * the draws of any die that has not yet landed.
 */
export function randomise(session: Session, which: KeyName, part: Draw["part"]): void {
  const pending = session.intent(which);
  const size = pending?.size ?? sizeOf(keyNamed(session, which));
  const draws = [...(pending?.draws ?? []), { part, size, seed: randomSeed() }];
  drawKey(session, which, draws, (key) => setKey(session, which, key));
}

/** The two ways to take a key away, both as a key file. */
export function keyFileActions(session: Session, key: WrittenKey) {
  return {
    copy: (onCopied: () => void) => copy(session, keyFile(key), onCopied),
    save: () => download(session, "key.json", "application/json", keyFile(key)),
  };
}
