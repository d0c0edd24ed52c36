import type { FunctionName } from "../../protocol";
import { isBlank, type MatrixName, type Rows, sizeOf } from "../../protocol";
import type { KeyName } from "../document/document";
import { PRESETS, type Preset, presetOf, withEntry } from "../document/keys";
import { keyFile } from "../document/stored";
import { chosenSize, drawKey, keyNamed, putKey } from "../keys";
import type { Worked } from "../round-trip";
import type { Session } from "../session";
import { copy, download } from "../transfer";
import { type KeyPart, openImport, pasteInto } from "./key-import";

/** The fields of either key. */
export function keyEditor(session: Session, { trip }: Worked, which: KeyName) {
  const key = keyNamed(session, which);
  const put = (changes: object, gesture?: string): void =>
    putKey(session, which, { ...keyNamed(session, which), ...changes }, gesture && `${which} ${gesture}`);
  return {
    which,
    key,
    report: isBlank(key) ? null : (trip?.[which] ?? null),
    isLocked: which === "key" && session.isLocked("key"),
    setEntry: (name: MatrixName, row: number, column: number, text: string) =>
      put(
        { [name]: withEntry(keyNamed(session, which)[name], row, column, text) },
        `${name} ${row} ${column}`,
      ),
    setMatrix: (name: MatrixName, rows: Rows) => put({ [name]: rows }),
    setPermutation: (permutation: string) => put({ permutation }, "permutation"),
    // A key that is still being drawn takes the function that is chosen when it comes.
    setFunction: (name: FunctionName) =>
      session.intent(which)?.size
        ? session.edit({ [which]: { ...keyNamed(session, which), function: name } }, { spares: which })
        : put({ function: name }),
    paste: (part: KeyPart, text: string) => pasteInto(session, which, part, text),
    openImport: () => openImport(session, which),
  };
}

export type KeyEditor = ReturnType<typeof keyEditor>;

export function keyPanel(session: Session, worked: Worked) {
  const { key, ciphertext, otherKey } = session.document;
  const usePreset = (preset: Preset, size: number, name = session.document.key.function): void =>
    putKey(session, "key", { ...PRESETS[preset](size), function: name });
  const roles = ciphertext === null ? (["both", "encrypts"] as const) : (["decrypts", "unused"] as const);
  return {
    editor: keyEditor(session, worked, "key"),
    preset: presetOf(key) ?? null,
    size: chosenSize(session),
    role: roles[otherKey ? 1 : 0],
    usePreset: (preset: Preset) =>
      usePreset(preset, chosenSize(session), preset.startsWith("paper") ? "exp" : undefined),
    /** A preset is kept where it has that size; any other key gives way to a random one. */
    resize(size: number): void {
      const preset = session.intent("key") ? undefined : presetOf(session.document.key);
      if (preset && sizeOf(PRESETS[preset](size)) === size) usePreset(preset, size);
      else drawKey(session, "key", { size });
    },
    randomise: () => drawKey(session, "key"),
    copy: (done: () => void) => copy(session, keyFile(session.document.key), done),
    save: () => download(session, "key.json", "application/json", keyFile(session.document.key)),
  };
}

export type KeyPanel = ReturnType<typeof keyPanel>;
