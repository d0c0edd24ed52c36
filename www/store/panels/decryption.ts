import { isBlank } from "../../protocol";
import { drawKey } from "../keys";
import { selectionOf, type Worked } from "../round-trip";
import type { Session } from "../session";
import { keyEditor } from "./key";
import { openImport } from "./key-import";

export function decryptionPanel(session: Session, worked: Worked) {
  const { trip, result, inputs } = worked;
  const { key, otherKey, ciphertext } = session.document;
  const decrypted = trip?.decrypted ?? null;
  const hasKey = !isBlank(otherKey ?? key);
  const text = session.jobs.lastGood(
    "decrypted",
    decrypted?.text ?? (isBlank(inputs.otherKey ?? inputs.key) ? "" : null),
  );
  const receiver = otherKey || session.isLocked("key") ? "otherKey" : "key";
  const lacksKey = !decrypted || (decrypted.failed > 0 && decrypted.failed === decrypted.verdicts.length);
  return {
    area: { isStale: !decrypted || result.progress !== null, text: text ?? "" },
    decrypted,
    hasKey,
    hasMistake: Boolean(trip) && !decrypted,
    usesOtherKey: otherKey !== null || Boolean(session.intent("otherKey")),
    otherKey: otherKey && keyEditor(session, worked, "otherKey"),
    useOtherKey: (isOn: boolean) => (isOn ? drawKey(session, "otherKey") : session.edit({ otherKey: null })),
    copyFirstKey: session.shows("key") ? () => session.edit({ otherKey: session.document.key }) : null,
    /** Offered when a pasted ciphertext is not under the key in use. */
    enterSendersKey:
      ciphertext !== null && trip?.blocks && lacksKey ? () => openImport(session, receiver) : null,
    select: selectionOf(session, 0).select,
  };
}

export type DecryptionPanel = ReturnType<typeof decryptionPanel>;
