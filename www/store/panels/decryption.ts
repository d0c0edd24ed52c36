// The decrypted message, and the choice of a different key to decrypt with.
import { isBlank } from "../../protocol";
import { editableKeyName, generateKey } from "../keys";
import { selectionOf, type TripQuery } from "../round-trip";
import type { Session } from "../session";
import { copy } from "../transfer";
import { keyEditor } from "./key";
import { openImport } from "./key-import";

/** While an input holds a mistake, this is the last text from before it. A blank key gives no text. */
function decryptedText(session: Session, { trip, inputs }: TripQuery): string {
  const fallback = isBlank(inputs.otherKey ?? inputs.key) ? "" : null;
  return session.jobs.lastGood("decrypted", trip?.decrypted?.text ?? fallback) ?? "";
}

/** Whether a pasted ciphertext could be read, but none of it decrypts under the key in use. */
function needsSendersKey(session: Session, { trip }: TripQuery): boolean {
  if (session.document.ciphertext === null || !trip?.blocks) return false;
  if (!trip.decrypted) return true;
  const { failed, verdicts } = trip.decrypted;
  return failed > 0 && failed === verdicts.length;
}

export function decryptionPanel(session: Session, tripQuery: TripQuery) {
  const { trip, result } = tripQuery;
  const { key, otherKey } = session.document;
  const decrypted = trip?.decrypted ?? null;
  const decryptingKeyName = otherKey ? "otherKey" : editableKeyName(session);
  const text = decryptedText(session, tripQuery);
  return {
    area: { isStale: !decrypted || result.progress !== null, text },
    copy: (onCopied: () => void) => copy(session, text, onCopied),
    decrypted,
    hasKey: !isBlank(otherKey ?? key),
    hasMistake: trip !== null && !decrypted,
    usesOtherKey: otherKey !== null || session.intent("otherKey") !== undefined,
    otherKey: otherKey && keyEditor(session, tripQuery, "otherKey"),
    useOtherKey(isOn: boolean): void {
      if (isOn) generateKey(session, "otherKey");
      else session.edit({ otherKey: null });
    },
    copyFirstKey: session.shows("key") ? () => session.edit({ otherKey: session.document.key }) : null,
    enterSendersKey: needsSendersKey(session, tripQuery)
      ? () => openImport(session, decryptingKeyName)
      : null,
    select: selectionOf(session, 0).select,
  };
}

export type DecryptionPanel = ReturnType<typeof decryptionPanel>;
