// Takes a key, a matrix or a permutation from pasted text or a file.

import { asFault, type Fault, fault, type Message } from "../../messages/message";
import { type KeyPart, MIN_SIZE, type WrittenKey } from "../../protocol";
import type { KeyName } from "../document/document";
import { hasKeyFileField, looksStored } from "../document/stored";
import type { ChosenFile } from "../host";
import { type Call, outcomeOf } from "../jobs";
import { MAX_CHARACTERS, readKey } from "../key-reading";
import { keyNamed, setKey, setPastedKey } from "../keys";
import type { Session } from "../session";
import { readFile } from "../transfer";
import { clearGridEdits, earlierGrid, foundGrid } from "./found-grid";

/** What the reader has entered in the dialog so far. */
interface DraftState {
  part: KeyPart;
  text: string;
  /** How to take commas in a text that cannot be read. Null until the reader says. */
  decimalCommas: boolean | null;
  fileNotes: Message[];
  fileError: Fault | null;
}

const EMPTY_DRAFT: DraftState = {
  part: "publicKey",
  text: "",
  decimalCommas: null,
  fileNotes: [],
  fileError: null,
};

/** Each dialog has a draft of its own, which is kept until it is used. */
type DraftName = KeyName | "received";

const draftState = (session: Session, name: DraftName) => session.remember(`draft of ${name}`, EMPTY_DRAFT);

export function clearKeyDraft(session: Session, name: DraftName): void {
  draftState(session, name).set(EMPTY_DRAFT);
  clearGridEdits(session, name);
}

/** A file that could not be read is no part of a draft, so its error ends with the dialog. */
export function resumeKeyDraft(session: Session, name: DraftName): void {
  draftState(session, name).set({ fileError: null });
}

export function openImport(session: Session, which: KeyName): void {
  resumeKeyDraft(session, which);
  session.set({ dialog: { kind: "import", which } });
}

/** Applies a paste at once. One that cannot be read, or only by a guess, opens the dialog. */
export function pasteInto(session: Session, which: KeyName, part: KeyPart, text: string): void {
  session.command(
    which,
    (call) => readKey(call, keyNamed(session, which), part, text).catch(() => null),
    (reading) => {
      if (reading && !reading.guess) return setPastedKey(session, which, reading.key, reading.notes);
      draftState(session, which).set({ ...EMPTY_DRAFT, part, text });
      openImport(session, which);
    },
  );
}

/** An error is returned and not thrown, so that it appears in the dialog and not as a notice behind it. */
async function readDraftFile(call: Call, file: ChosenFile): Promise<Partial<DraftState>> {
  try {
    const { value, notes } = await readFile(call, file);
    if (value.length > MAX_CHARACTERS) return { fileError: fault("import.too-long") };
    return { text: value, decimalCommas: null, fileNotes: notes, fileError: null };
  } catch (thrown) {
    return { fileError: asFault(thrown) };
  }
}

/** Shows a file that was dropped on the key in the dialog, as if it had been opened there. */
export function importFile(session: Session, which: KeyName, file: ChosenFile): void {
  openImport(session, which);
  session.command("dialog", (call) => readDraftFile(call, file), draftState(session, which).set);
}

/** Reads the draft and, if that fails or takes a guess, finds the numbers for the grid. */
async function examine(call: Call, key: WrittenKey, { part, text, decimalCommas }: DraftState) {
  const { value: reading, error } = await outcomeOf(readKey(call, key, part, text));
  const isPlain = reading !== null && reading.guess === null;
  const needsGrid = !isPlain && text.length <= MAX_CHARACTERS && !hasKeyFileField(text);
  const found = needsGrid ? await call("salvage", text, reading?.guess ?? null, decimalCommas) : null;
  const salvage = found && found.cells.flat().length >= MIN_SIZE ? found : null;
  // The library takes lines that are mostly words for prose, and "no numbers" would be untrue beside a grid.
  const cause = salvage && error?.code === "empty" ? fault("import.no-rows") : error;
  return { reading, error: cause, salvage, source: { text, isPermutation: part === "permutation" } };
}

/** The text that is being entered as a key, with a preview of how it is read. */
export function keyDraft(session: Session, which: KeyName, name: DraftName = which) {
  const state = draftState(session, name);
  const draft = state.get();
  const { part, text, decimalCommas, fileNotes, fileError } = draft;
  const key = keyNamed(session, which);
  const shouldRead = text.trim() !== "" && !fileError;
  const inputs = [key, part, text, decimalCommas];
  const read = (call: Call) => examine(call, key, draft);
  const result = shouldRead ? session.jobs.query(`draft of ${name}`, inputs, read) : null;
  const examined = result?.value ?? null;
  const reading = examined?.reading ?? null;
  const grid = examined && foundGrid(session, name, { ...examined, key, part });
  const isMatrix = part !== "permutation" && !looksStored(text);
  const offered = grid ? grid.key : (reading?.key ?? null);
  return {
    part,
    text,
    error: fileError ?? result?.error ?? examined?.error ?? null,
    notes: reading ? [...reading.notes, ...fileNotes] : [],
    /** A matrix that was read with no guess. */
    rows: reading && isMatrix && !grid ? reading.key[part] : null,
    grid,
    restoreGrid: examined && earlierGrid(session, name, examined.source),
    /** Null until the text and the grid, as they stand, have been read. */
    key: result?.status === "current" ? offered : null,
    setDecimalCommas: (isOn: boolean) => state.set({ decimalCommas: isOn }),
    choosePart: (chosen: KeyPart) => state.set({ part: chosen }),
    type(typed: string): void {
      // A file that is still being read must not overwrite the typing.
      session.cancelCommand("dialog");
      state.set({ text: typed, fileNotes: [], fileError: null });
    },
    open: (file: ChosenFile) => session.command("dialog", (call) => readDraftFile(call, file), state.set),
  };
}

export type KeyDraft = ReturnType<typeof keyDraft>;

export function importDialog(session: Session, which: KeyName) {
  const draft = keyDraft(session, which);
  const { key } = draft;
  const use = (imported: WrittenKey): void => {
    session.set({ dialog: null });
    setKey(session, which, imported);
    clearKeyDraft(session, which);
  };
  return { kind: "import" as const, which, draft, use: key && (() => use(key)) };
}
