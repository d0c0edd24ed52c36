// Links and saved pages: how much to reveal, and the link that holds it.
import { fileName } from "../../exports/files";
import { type Fault, fault } from "../../messages/message";
import type { Method } from "../../protocol";
import {
  bestDecryption,
  ciphertextAlone,
  type Decryption,
  linkFragment,
  type Scope,
  savedPage,
  wholeDocument,
} from "../document/handouts";
import { MAX_LINK_CHARACTERS, pack } from "../document/link";
import type { Options } from "../document/options";
import type { Page } from "../host";
import { currentValue } from "../jobs";
import type { TripQuery } from "../round-trip";
import type { Session } from "../session";
import { copy, download } from "../transfer";
import { publicSeed } from "./secret-seeds";

/** The ciphertext with the key that made it. Null until both are up to date, so that they always match. */
export function queryDecryption(session: Session, { result }: TripQuery): Decryption | null {
  const { key, ciphertext, otherKey } = session.document;
  const trip = currentValue(result);
  if (!trip) return null;
  if (ciphertext === null || otherKey === null) return { ...trip, key };
  const inUse = { ...trip, key: otherKey };
  if (trip.decrypted?.failed === 0) return inUse;
  const underMainKey = currentValue(session.query("roundTrip", ["", key, ciphertext, null], "main key"));
  return underMainKey ? bestDecryption(inUse, { ...underMainKey, key }) : null;
}

/** Null while the scope needs a ciphertext and there is no current one. */
function documentToShare(session: Session, scope: Scope, decryption: Decryption | null): object | null {
  if (scope === "everything") return wholeDocument(session, publicSeed(session));
  return decryption && ciphertextAlone(scope, decryption);
}

/** Whether a pasted ciphertext is about to go out with a key that does not decrypt all of it. */
function isKeyWrong({ document }: Session, decryption: Decryption | null): boolean {
  if (document.ciphertext === null || !decryption?.blocks?.text) return false;
  return decryption.decrypted?.failed !== 0;
}

/** How a challenge can be broken, or why it cannot. The only sure way to know is to try. */
function tryChallenge(session: Session, ciphertext: string): Method | "trying" | Fault {
  const attack = session.query("recover", [ciphertext, null], "challenge");
  const outcome = currentValue(attack)?.outcome;
  if (outcome?.kind === "recovered") return outcome.method;
  return outcome?.error ?? attack.error ?? "trying";
}

function savePage(session: Session, page: Page, stored: object, options: Options): void {
  const html = page.withState(savedPage(stored, options));
  download(session, fileName(options.heading, ".html"), "text/html", html);
}

const sharingState = (session: Session) => session.remember("sharing", { scope: "everything" as Scope });

export function openShare(session: Session, scope: Scope): void {
  sharingState(session).set({ scope });
  session.set({ dialog: { kind: "share" } });
}

/** What the Share dialog and the teachers' dialog have in common. */
export function sharingOf(session: Session, tripQuery: TripQuery, page: Page) {
  const state = sharingState(session);
  const { scope } = state.get();
  const decryption = scope === "everything" ? null : queryDecryption(session, tripQuery);
  const ciphertext = decryption?.blocks?.text;
  const stored = documentToShare(session, scope, decryption);
  const packing = stored && session.jobs.query("link", stored, () => pack(stored));
  const packed = currentValue(packing);
  const isTooLong = packing?.status === "current" && packed === null;

  function error(): Fault | null {
    if (isTooLong) return fault("share.too-long", { limit: MAX_LINK_CHARACTERS });
    const hasMistake = decryption !== null && !stored;
    return hasMistake ? fault("ciphertext.mend-first") : null;
  }

  return {
    scope,
    isOnDisk: !/^https?:/.test(page.address),
    challenge: scope === "without-key" && ciphertext ? tryChallenge(session, ciphertext) : null,
    isKeyWrong: scope === "with-key" && isKeyWrong(session, decryption),
    withholdsSeed: publicSeed(session) !== session.document.seed,
    isTooLong,
    error: error(),
    chooseScope: (chosen: Scope) => state.set({ scope: chosen }),
    packed,
    stored,
    save: stored && ((options: Options) => savePage(session, page, stored, options)),
    copy: (text: string, onCopied: () => void) => copy(session, text, onCopied),
  };
}

export type Sharing = ReturnType<typeof sharingOf>;

export function shareDialog(session: Session, tripQuery: TripQuery, page: Page) {
  const sharing = sharingOf(session, tripQuery, page);
  const { packed } = sharing;
  const link = packed ? `${page.address}#${linkFragment(session.options, packed, page.isSaved)}` : null;
  const save = sharing.save && (() => sharing.save?.(session.options));
  return { kind: "share" as const, sharing, link, save };
}
