// Takes a key, a matrix or a permutation from pasted text or a file.

import { asFault, type Fault, fault, type Message, message } from "../../messages/message";
import { isBlank, type KeyPart, sizeOf, type WrittenKey } from "../../protocol";
import type { KeyName } from "../document/document";
import { withMatrix } from "../document/keys";
import { loadKeyFile, looksStored } from "../document/stored";
import type { ChosenFile } from "../host";
import { type Call, currentValue } from "../jobs";
import { keyNamed, setKey, setPastedKey } from "../keys";
import type { Session } from "../session";
import { readFile } from "../transfer";

/** No key is this long, so longer text is refused before the core is asked to read it. */
const MAX_CHARACTERS = 1024 * 1024;

interface KeyReading {
  key: WrittenKey;
  notes: Message[];
}

/** `key`, with `part` replaced by what `text` holds. A key file replaces the whole key. */
async function readKey(call: Call, key: WrittenKey, part: KeyPart, text: string): Promise<KeyReading> {
  if (text.length > MAX_CHARACTERS) throw fault("import.too-long");
  if (looksStored(text)) {
    const loaded = loadKeyFile(text);
    if (isBlank(loaded)) throw fault("import.no-key");
    return { key: loaded, notes: [message("import.key-file")] };
  }
  if (part === "permutation") {
    const { value, notes } = await call("readPermutation", text, sizeOf(key));
    const list = value.join(" ");
    return { key: { ...key, permutation: list }, notes: [message("import.list", { list }), ...notes] };
  }
  const { value, notes } = await call("readMatrix", text);
  return {
    key: withMatrix(key, part, value),
    notes: [message("import.matrix", { size: value.length }), ...notes],
  };
}

/** What the reader has entered in the dialog so far. */
interface DraftState {
  part: KeyPart;
  text: string;
  fileNotes: Message[];
  fileError: Fault | null;
}

const EMPTY_DRAFT: DraftState = { part: "publicKey", text: "", fileNotes: [], fileError: null };

/** Each dialog has a draft of its own, which is kept until it is used. */
type DraftName = KeyName | "received";

const draftState = (session: Session, name: DraftName) => session.remember(`draft of ${name}`, EMPTY_DRAFT);

export function clearKeyDraft(session: Session, name: DraftName): void {
  draftState(session, name).set(EMPTY_DRAFT);
}

/** A file that could not be read is no part of a draft, so its error ends with the dialog. */
export function resumeKeyDraft(session: Session, name: DraftName): void {
  draftState(session, name).set({ fileError: null });
}

export function openImport(session: Session, which: KeyName): void {
  resumeKeyDraft(session, which);
  session.set({ dialog: { kind: "import", which } });
}

/** Applies a paste at once. One that cannot be read opens the dialog, which shows it beside the cause. */
export function pasteInto(session: Session, which: KeyName, part: KeyPart, text: string): void {
  session.command(
    which,
    (call) => readKey(call, keyNamed(session, which), part, text).catch(() => null),
    (reading) => {
      if (reading) return setPastedKey(session, which, reading.key, reading.notes);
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
    return { text: value, fileNotes: notes, fileError: null };
  } catch (thrown) {
    return { fileError: asFault(thrown) };
  }
}

/** Shows a file that was dropped on the key in the dialog, as if it had been opened there. */
export function importFile(session: Session, which: KeyName, file: ChosenFile): void {
  openImport(session, which);
  session.command("dialog", (call) => readDraftFile(call, file), draftState(session, which).set);
}

/** The text that is being entered as a key, with a preview of how it is read. */
export function keyDraft(session: Session, which: KeyName, name: DraftName = which) {
  const state = draftState(session, name);
  const { part, text, fileNotes, fileError } = state.get();
  const key = keyNamed(session, which);
  const shouldRead = text.trim() !== "" && !fileError;
  const read = (call: Call) => readKey(call, key, part, text);
  const result = shouldRead ? session.jobs.query(`draft of ${name}`, [key, part, text], read) : null;
  const reading = result?.value ?? null;
  const isMatrix = part !== "permutation" && !looksStored(text);
  return {
    part,
    text,
    error: fileError ?? result?.error ?? null,
    notes: reading ? [...reading.notes, ...fileNotes] : [],
    rows: reading && isMatrix ? reading.key[part] : null,
    /** Null until the text as it stands has been read. */
    key: currentValue(result)?.key ?? null,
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
