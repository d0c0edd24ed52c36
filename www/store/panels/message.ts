import { message } from "../../messages/message";
import { sizeOf } from "../../protocol";
import type { ChosenFile } from "../host";
import { type Worked, workedOut } from "../round-trip";
import type { Session } from "../session";
import { readFile } from "../transfer";

/** The gesture of any change to the message but a single keystroke. */
export const PASTE = "paste";

function write(session: Session, text: string, gesture?: string): void {
  const { ciphertext } = session.document;
  // With no key to encrypt by, a guess at the message must not wipe out a challenge.
  if (ciphertext === null || session.isLocked("ciphertext") || !workedOut(session).trip?.key.key) {
    session.edit({ message: text }, { gesture });
    return;
  }
  session.edit({ message: text, ciphertext: null }, { gesture });
  const action = { label: message("message.bring-back"), run: () => session.edit({ ciphertext }) };
  session.set({ notice: { kind: "info", text: message("message.replaced"), action } });
}

export function messagePanel(session: Session, { trip, inputs }: Worked) {
  const size = sizeOf(inputs.key);
  const edits = {
    type(text: string): void {
      const isKeystroke = Math.abs(text.length - session.document.message.length) === 1;
      write(session, text, isKeystroke ? "keystroke" : PASTE);
    },
    open: (file: ChosenFile): void =>
      session.command(
        "message",
        (call) => readFile(call, file),
        ({ value, notes }) => {
          if (notes.length > 0) session.set({ notice: { kind: "read", notes } });
          write(session, value);
        },
      ),
  };
  return {
    text: session.document.message,
    isInUse: session.document.ciphertext === null,
    blocks: trip?.messageCodes ? { count: trip.messageCodes.length / size, size } : null,
    error: trip?.messageError ?? null,
    edits: session.isLocked("message") ? null : edits,
  };
}

export type MessagePanel = ReturnType<typeof messagePanel>;
