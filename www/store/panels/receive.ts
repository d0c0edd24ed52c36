// Takes in a message that someone else encrypted: the ciphertext and the key together, as one step.
import type { ChosenFile } from "../host";
import { editableKeyName } from "../keys";
import type { Session } from "../session";
import { readFile } from "../transfer";
import { clearKeyDraft, keyDraft } from "./key-import";

const draftState = (session: Session) => session.remember("received draft", { ciphertext: "" });

export function openReceive(session: Session): void {
  draftState(session).set({ ciphertext: session.document.ciphertext ?? "" });
  clearKeyDraft(session);
  session.set({ dialog: { kind: "receive" } });
}

export function receiveDialog(session: Session) {
  const state = draftState(session);
  const { ciphertext } = state.get();
  const which = editableKeyName(session);
  const draft = keyDraft(session, which);
  // The key may be left out, and then the one in the document is used.
  const isKeyReady = draft.key !== null || draft.text.trim() === "";
  const isReady = ciphertext.trim() !== "" && isKeyReady;
  const use = (): void => {
    const keys = draft.key ? { otherKey: null, [which]: draft.key } : {};
    session.edit({ ciphertext, ...keys });
    session.set({ dialog: null });
    state.set({ ciphertext: "" });
  };
  return {
    kind: "receive" as const,
    ciphertext,
    draft,
    type: (typed: string) => state.set({ ciphertext: typed }),
    open: (file: ChosenFile) =>
      session.command(
        "dialog",
        (call) => readFile(call, file),
        ({ value }) => state.set({ ciphertext: value }),
      ),
    use: isReady ? use : null,
  };
}
