// Takes in a message that someone else encrypted: the ciphertext and the key together, as one step.
import type { ChosenFile } from "../host";
import type { Session } from "../session";
import { readFile } from "../transfer";
import { clearKeyDraft, keyDraft } from "./key-import";

const draftOf = (session: Session) => session.remember("received draft", { ciphertext: "" });

export function openReceive(session: Session): void {
  draftOf(session).set({ ciphertext: session.document.ciphertext ?? "" });
  clearKeyDraft(session);
  session.set({ dialog: { kind: "receive" } });
}

export function receiveDialog(session: Session) {
  const { get, set } = draftOf(session);
  const { ciphertext } = get();
  const which = session.isLocked("key") ? "otherKey" : "key";
  const draft = keyDraft(session, which);
  const isReady = ciphertext.trim() !== "" && (draft.key !== null || draft.text.trim() === "");
  const use = (): void => {
    session.edit({ ciphertext, ...(draft.key && { otherKey: null, [which]: draft.key }) });
    session.set({ dialog: null });
    set({ ciphertext: "" });
  };
  return {
    kind: "receive" as const,
    ciphertext,
    draft,
    type: (typed: string) => set({ ciphertext: typed }),
    open: (file: ChosenFile) =>
      session.command(
        "dialog",
        (call) => readFile(call, file),
        ({ value }) => set({ ciphertext: value }),
      ),
    use: isReady ? use : null,
  };
}
