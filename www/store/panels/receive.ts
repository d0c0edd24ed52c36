// Takes in a message that someone else encrypted: the ciphertext and the key together, as one step.
import type { ChosenFile } from "../host";
import { editableKeyName } from "../keys";
import type { Session } from "../session";
import { readFile } from "../transfer";
import { clearKeyDraft, keyDraft, resumeKeyDraft } from "./key-import";

/** What the reader has typed is kept until it is used. It is null while they have typed nothing. */
const draftState = (session: Session) =>
  session.remember("received draft", { ciphertext: null as string | null });

export function openReceive(session: Session): void {
  resumeKeyDraft(session, "received");
  session.set({ dialog: { kind: "receive" } });
}

export function receiveDialog(session: Session) {
  const state = draftState(session);
  const ciphertext = state.get().ciphertext ?? session.document.ciphertext ?? "";
  const which = editableKeyName(session);
  const draft = keyDraft(session, which, "received");
  // The key may be left out, and then the one in the document is used.
  const isKeyReady = draft.key !== null || draft.text.trim() === "";
  const isReady = ciphertext.trim() !== "" && isKeyReady;
  const use = (): void => {
    const keys = draft.key ? { otherKey: null, [which]: draft.key } : {};
    session.edit({ ciphertext, ...keys });
    session.set({ dialog: null });
    state.set({ ciphertext: null });
    clearKeyDraft(session, "received");
  };
  return {
    kind: "receive" as const,
    ciphertext,
    draft,
    type(typed: string): void {
      // A file that is still being read must not overwrite the typing.
      session.cancelCommand("dialog");
      state.set({ ciphertext: typed });
    },
    open: (file: ChosenFile) =>
      session.command(
        "dialog",
        (call) => readFile(call, file),
        ({ value }) => state.set({ ciphertext: value }),
      ),
    use: isReady ? use : null,
  };
}
