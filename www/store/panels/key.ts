// The key: its cells, its presets and its block size.
import {
  type FunctionName,
  isBlank,
  type MatrixName,
  type Rows,
  sizeOf,
  type WrittenKey,
} from "../../protocol";
import type { Document, KeyName } from "../document/document";
import { PRESETS, type Preset, presetOf, withEntry } from "../document/keys";
import { keyFile } from "../document/stored";
import { chosenSize, generateKey, keyNamed, setKey } from "../keys";
import type { TripQuery } from "../round-trip";
import type { Session } from "../session";
import { copy, download } from "../transfer";
import { type KeyPart, openImport, pasteInto } from "./key-import";

/** The fields of either key. */
export function keyEditor(session: Session, { trip }: TripQuery, which: KeyName) {
  const key = keyNamed(session, which);

  // The actions read the key again, since it may have changed since this screen was built.
  function update(changes: Partial<WrittenKey>, gesture?: string): void {
    setKey(session, which, { ...keyNamed(session, which), ...changes }, gesture);
  }

  function setEntry(name: MatrixName, row: number, column: number, text: string): void {
    const rows = withEntry(keyNamed(session, which)[name], row, column, text);
    update({ [name]: rows }, `${which} ${name} ${row} ${column}`);
  }

  function setFunction(name: FunctionName): void {
    const isGenerating = session.intent(which)?.size !== undefined;
    if (isGenerating) {
      // The random key is still wanted, and takes its function from the document when it arrives.
      session.edit({ [which]: { ...keyNamed(session, which), function: name } }, { keepCommandFor: which });
    } else {
      update({ function: name });
    }
  }

  return {
    which,
    key,
    report: isBlank(key) ? null : (trip?.[which] ?? null),
    isLocked: which === "key" && session.isLocked("key"),
    setEntry,
    setMatrix: (name: MatrixName, rows: Rows) => update({ [name]: rows }),
    setPermutation: (permutation: string) => update({ permutation }, `${which} permutation`),
    setFunction,
    paste: (part: KeyPart, text: string) => pasteInto(session, which, part, text),
    openImport: () => openImport(session, which),
  };
}

export type KeyEditor = ReturnType<typeof keyEditor>;

/** What the main key is being used for. */
function roleOf({ ciphertext, otherKey }: Document): "both" | "encrypts" | "decrypts" | "unused" {
  if (ciphertext === null) return otherKey ? "encrypts" : "both";
  return otherKey ? "unused" : "decrypts";
}

/** The paper's keys come with the paper's function. Any other preset keeps the reader's. */
function usePreset(session: Session, preset: Preset): void {
  const key = PRESETS[preset](chosenSize(session));
  const functionName = preset.startsWith("paper") ? key.function : session.document.key.function;
  setKey(session, "key", { ...key, function: functionName });
}

/** A preset is kept if it comes in the new size. Any other key is replaced by a random one. */
function resize(session: Session, size: number): void {
  const { key } = session.document;
  const isAboutToChange = session.intent("key") !== undefined;
  const preset = isAboutToChange ? undefined : presetOf(key);
  const resized = preset && PRESETS[preset](size);
  if (resized && sizeOf(resized) === size) setKey(session, "key", { ...resized, function: key.function });
  else generateKey(session, "key", { size });
}

export function keyPanel(session: Session, tripQuery: TripQuery) {
  return {
    editor: keyEditor(session, tripQuery, "key"),
    preset: presetOf(session.document.key) ?? null,
    size: chosenSize(session),
    role: roleOf(session.document),
    usePreset: (preset: Preset) => usePreset(session, preset),
    resize: (size: number) => resize(session, size),
    randomise: () => generateKey(session, "key"),
    copy: (onCopied: () => void) => copy(session, keyFile(session.document.key), onCopied),
    save: () => download(session, "key.json", "application/json", keyFile(session.document.key)),
  };
}

export type KeyPanel = ReturnType<typeof keyPanel>;
