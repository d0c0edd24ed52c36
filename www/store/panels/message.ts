// The message that is to be encrypted.
import { sharedLength } from "../../lists";
import { message } from "../../messages/message";
import { sizeOf } from "../../protocol";
import type { ChosenFile } from "../host";
import { queryDocumentTrip, selectionOf, type TripQuery } from "../round-trip";
import type { Session } from "../session";
import { copy, readFile } from "../transfer";

/**
 * Whether a new message should take the place of a pasted ciphertext. It does not while there is no valid key
 * to encrypt with, so that a guess at a challenge's message does not wipe out the challenge.
 */
function replacesPastedCiphertext(session: Session): boolean {
  if (session.document.ciphertext === null || session.isLocked("ciphertext")) return false;
  const keyReport = queryDocumentTrip(session).trip?.key;
  return Boolean(keyReport?.key);
}

/** Returns false if the message is locked. */
function setMessage(session: Session, text: string, gesture?: string): boolean {
  if (!replacesPastedCiphertext(session)) return session.edit({ message: text }, { gesture });
  const { ciphertext } = session.document;
  if (!session.edit({ message: text, ciphertext: null }, { gesture })) return false;
  const action = { label: message("message.bring-back"), run: () => session.edit({ ciphertext }) };
  session.notify({ kind: "info", text: message("message.replaced"), action }, ["ciphertext"]);
  return true;
}

/** The block in which `after` first differs from `before`. */
function firstChangedBlock(before: string, after: string, size: number): number {
  const unchanged = after.slice(0, sharedLength(before, after));
  return Math.floor(new TextEncoder().encode(unchanged).length / size);
}

/** The selection follows the typing, so that the block on show is the one that is changing. */
function typeMessage(session: Session, text: string): void {
  const { message: before, key } = session.document;
  selectionOf(session, 0).select(firstChangedBlock(before, text, sizeOf(key)));
  const isKeystroke = Math.abs(text.length - before.length) === 1;
  setMessage(session, text, isKeystroke ? "keystroke" : "paste");
}

function openFile(session: Session, file: ChosenFile): void {
  session.command(
    "message",
    (call) => readFile(call, file),
    ({ value, notes }) => {
      // The offer to bring a ciphertext back matters more than the notes.
      const showsNotes = notes.length > 0 && !replacesPastedCiphertext(session);
      const isApplied = setMessage(session, value);
      if (isApplied && showsNotes) session.notify({ kind: "read", notes }, ["message"]);
    },
  );
}

export function messagePanel(session: Session, { trip, inputs }: TripQuery) {
  const size = sizeOf(inputs.key);
  const edits = {
    type: (text: string) => typeMessage(session, text),
    open: (file: ChosenFile) => openFile(session, file),
  };
  return {
    text: session.document.message,
    isInUse: session.document.ciphertext === null,
    blocks: trip?.messageCodes ? { count: trip.messageCodes.length / size, size } : null,
    error: trip?.messageError ?? null,
    copy: (onCopied: () => void) => copy(session, session.document.message, onCopied),
    edits: session.isLocked("message") ? null : edits,
  };
}

export type MessagePanel = ReturnType<typeof messagePanel>;
