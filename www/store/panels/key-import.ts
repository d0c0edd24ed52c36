// Takes a key, a matrix or a permutation from pasted text or a file.

import { asFault, type Fault, fault, type Message, message } from "../../messages/message";
import { isBlank, type MatrixName, sizeOf, type WrittenKey } from "../../protocol";
import type { KeyName } from "../document/document";
import { withMatrix } from "../document/keys";
import { loadKeyFile, looksStored } from "../document/stored";
import type { ChosenFile } from "../host";
import type { Call } from "../jobs";
import { keyNamed, putKey } from "../keys";
import type { Session } from "../session";
import { readFile } from "../transfer";

export const KEY_PARTS = ["publicKey", "privateKey", "permutation"] as const;
export type KeyPart = MatrixName | "permutation";

const MAX_CHARACTERS = 1 << 20;

interface KeyReading {
  key: WrittenKey;
  notes: Message[];
}

async function read(call: Call, key: WrittenKey, part: KeyPart, text: string): Promise<KeyReading> {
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

const EMPTY = {
  part: "publicKey" as KeyPart,
  text: "",
  fileNotes: [] as Message[],
  fileError: null as Fault | null,
};
const draftOf = (session: Session) => session.remember("key draft", EMPTY);

export function clearKeyDraft(session: Session): void {
  draftOf(session).set(EMPTY);
}

export function openImport(session: Session, which: KeyName, part: KeyPart = "publicKey", text = ""): void {
  draftOf(session).set({ ...EMPTY, part, text });
  session.set({ dialog: { kind: "import", which } });
}

/** A paste that cannot be read is kept in the dialog, beside the cause. */
export function pasteInto(session: Session, which: KeyName, part: KeyPart, text: string): void {
  session.command(
    which,
    (call) => read(call, keyNamed(session, which), part, text).catch(() => null),
    (reading) => {
      if (!reading) return openImport(session, which, part, text);
      session.set({ notice: { kind: "read", notes: reading.notes } });
      putKey(session, which, reading.key);
    },
  );
}

/** Text on its way to being a key, and how it is read. */
export function keyDraft(session: Session, which: KeyName) {
  const { get, set } = draftOf(session);
  const { part, text, fileNotes, fileError } = get();
  const key = keyNamed(session, which);
  const result =
    text.trim() && !fileError
      ? session.jobs.query("key draft", [key, part, text], (call) => read(call, key, part, text))
      : null;
  const reading = result?.value ?? null;
  const open = async (call: Call, file: ChosenFile): Promise<Partial<typeof EMPTY>> => {
    const { value, notes } = await readFile(call, file);
    if (value.length > MAX_CHARACTERS) throw fault("import.too-long");
    return { text: value, fileNotes: notes, fileError: null };
  };
  return {
    part,
    text,
    error: fileError ?? result?.error ?? null,
    notes: reading ? [...reading.notes, ...fileNotes] : [],
    rows: reading && part !== "permutation" && !looksStored(text) ? reading.key[part] : null,
    /** Null unless it is the reading of the text as it stands. */
    key: result?.status === "current" ? (reading?.key ?? null) : null,
    choosePart: (chosen: KeyPart) => set({ part: chosen }),
    type(typed: string): void {
      session.jobs.cancel("dialog");
      set({ text: typed, fileNotes: [], fileError: null });
    },
    open: (file: ChosenFile) =>
      session.command(
        "dialog",
        (call) => open(call, file).catch((thrown) => ({ fileError: asFault(thrown) })),
        set,
      ),
  };
}

export type KeyDraft = ReturnType<typeof keyDraft>;

export function importDialog(session: Session, which: KeyName) {
  const draft = keyDraft(session, which);
  const { key } = draft;
  const use = (made: WrittenKey): void => {
    session.set({ dialog: null });
    putKey(session, which, made);
  };
  return { kind: "import" as const, which, draft, use: key && (() => use(key)) };
}
