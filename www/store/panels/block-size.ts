// Choosing a preset or a block size. The key of each size is kept, so that going back to a size restores it.
import { sizeOf, type WrittenKey } from "../../protocol";
import { PRESETS, type Preset, presetOf } from "../document/keys";
import { chosenSize, generateKey, setKey } from "../keys";
import type { Session } from "../session";

type KeysBySize = Partial<Record<number, WrittenKey>>;

const keptKeys = (session: Session) => session.remember("keys by size", { keys: {} as KeysBySize });

/** The paper's keys come with the paper's function. Any other preset keeps the reader's. */
export function usePreset(session: Session, preset: Preset): void {
  const key = PRESETS[preset](chosenSize(session));
  const functionName = preset.startsWith("paper") ? key.function : session.document.key.function;
  // From here a change of size should follow the preset, and not return to some earlier key.
  keptKeys(session).set({ keys: {} });
  setKey(session, "key", { ...key, function: functionName });
}

/** The preset that is in use, if it comes in `size` too. */
function resizedPreset(session: Session, size: number): WrittenKey | undefined {
  const isAboutToChange = session.intent("key") !== undefined;
  const preset = isAboutToChange ? undefined : presetOf(session.document.key);
  const resized = preset && PRESETS[preset](size);
  return resized && sizeOf(resized) === size ? resized : undefined;
}

/** Takes the key that this size had before, or else the same preset, or else a random key. */
export function resize(session: Session, size: number): void {
  const { key } = session.document;
  const keys: KeysBySize = { ...keptKeys(session).get().keys, [sizeOf(key)]: key };
  keptKeys(session).set({ keys });
  const next = keys[size] ?? resizedPreset(session, size);
  if (next) setKey(session, "key", { ...next, function: key.function });
  else generateKey(session, "key", { size });
}
