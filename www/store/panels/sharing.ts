// Links and saved pages: how much to reveal, and the link that holds it.
import { fileName } from "../../exports/files";
import { type Fault, fault } from "../../messages/message";
import type { Method } from "../../protocol";
import { MAX_LINK_CHARACTERS, pack, writeFragment } from "../document/link";
import type { Options } from "../document/options";
import { withSetUp } from "../document/set-up";
import { type Scope, toStored } from "../document/stored";
import type { Page } from "../host";
import { currentValue } from "../jobs";
import { currentCiphertext, type TripQuery } from "../round-trip";
import type { Session } from "../session";
import { copy, download } from "../transfer";

/** The document to share. Null while the scope needs a ciphertext and there is no current one. */
function documentToShare(session: Session, scope: Scope, ciphertext: string | null): object | null {
  if (scope === "everything") return toStored(session, scope, "");
  return ciphertext === null ? null : toStored(session, scope, ciphertext);
}

/** Whether a challenge can be broken, and how. The only sure way to know is to try. */
function tryChallenge(session: Session, ciphertext: string): Method | "unbroken" | "trying" {
  const attack = session.query("recover", [ciphertext, null], "challenge");
  const outcome = currentValue(attack)?.outcome;
  if (outcome?.kind === "recovered") return outcome.method;
  return outcome || attack.error ? "unbroken" : "trying";
}

function savePage(session: Session, page: Page, stored: object, options: Options): void {
  const html = page.withState(withSetUp(stored, options));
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
  // A ciphertext that is out of date would not match the key that goes with it.
  const ciphertext = currentCiphertext(session, tripQuery);
  const stored = documentToShare(session, scope, ciphertext);
  const packing = stored && session.jobs.query("link", stored, () => pack(stored));
  const packed = currentValue(packing);
  const isTooLong = packing?.status === "current" && packed === null;

  function error(): Fault | null {
    if (isTooLong) return fault("share.too-long", { limit: MAX_LINK_CHARACTERS });
    const hasMistake = !stored && tripQuery.result.status === "current";
    return hasMistake ? fault("ciphertext.mend-first") : null;
  }

  return {
    scope,
    isOnDisk: !/^https?:/.test(page.address),
    challenge: scope === "without-key" && ciphertext ? tryChallenge(session, ciphertext) : null,
    isTooLong,
    error: error(),
    chooseScope: (chosen: Scope) => state.set({ scope: chosen }),
    link: (options: Options, address = page.address) =>
      packed ? `${address}#${writeFragment(options, packed)}` : null,
    stored,
    save: stored && ((options: Options) => savePage(session, page, stored, options)),
    copy: (text: string, onCopied: () => void) => copy(session, text, onCopied),
  };
}

export type Sharing = ReturnType<typeof sharingOf>;

export function shareDialog(session: Session, tripQuery: TripQuery, page: Page) {
  const sharing = sharingOf(session, tripQuery, page);
  // Whoever gets the link has their own theme and language.
  const options: Options = { ...session.options, theme: "auto", lang: "auto" };
  const save = sharing.save && (() => sharing.save?.(session.options));
  return { kind: "share" as const, sharing, link: sharing.link(options), save };
}
