// Links and saved pages: how much to reveal, and the link that holds it.
import { fileName } from "../../exports/files";
import { fault } from "../../messages/message";
import type { Method } from "../../protocol";
import { MAX_LINK_CHARACTERS, pack, writeFragment } from "../document/link";
import type { Options } from "../document/options";
import { withSetUp } from "../document/set-up";
import { type Scope, store } from "../document/stored";
import type { Page } from "../host";
import type { Worked } from "../round-trip";
import type { Session } from "../session";
import { copy, download } from "../transfer";

export function sharingOf(session: Session, { trip, result }: Worked, page: Page) {
  const { get, set } = session.remember("sharing", { scope: "everything" as Scope });
  const { scope } = get();
  const ciphertext =
    session.document.ciphertext ?? (result.status === "current" ? trip?.blocks?.text : undefined);
  // A ciphertext that is out of date would not match the key that goes with it.
  const stored =
    scope === "everything" || ciphertext !== undefined ? store(session, scope, ciphertext ?? "") : null;
  const packing = stored && session.jobs.query("link", stored, () => pack(stored));
  const packed = packing?.status === "current" ? packing.value : undefined;
  // The only sure way to know whether a challenge can be met is to try.
  const attack =
    scope === "without-key" && ciphertext ? session.ask("recover", [ciphertext, null], "challenge") : null;
  const outcome = attack?.status === "current" ? attack.value?.outcome : null;
  const challenge: Method | "unbroken" | "trying" =
    outcome?.kind === "recovered" ? outcome.method : outcome || attack?.error ? "unbroken" : "trying";
  const mistake = !stored && result.status === "current" ? fault("ciphertext.mend-first") : null;
  return {
    scope,
    isOnDisk: !/^https?:/.test(page.address),
    challenge: attack && challenge,
    isTooLong: packed === null,
    error: packed === null ? fault("share.too-long", { limit: MAX_LINK_CHARACTERS }) : mistake,
    chooseScope: (chosen: Scope) => set({ scope: chosen }),
    link: (options: Options, address = page.address) =>
      packed ? `${address}#${writeFragment(options, packed)}` : null,
    stored,
    save:
      stored &&
      ((options: Options) =>
        download(
          session,
          fileName(options.heading, ".html"),
          "text/html",
          page.withState(withSetUp(stored, options)),
        )),
    copy: (text: string, done: () => void) => copy(session, text, done),
  };
}

export type Sharing = ReturnType<typeof sharingOf>;

export function shareDialog(session: Session, worked: Worked, page: Page) {
  const sharing = sharingOf(session, worked, page);
  // Whoever gets the link has their own theme and language.
  const options: Options = { ...session.options, theme: "auto", lang: "auto" };
  const save = sharing.save && (() => sharing.save?.(session.options));
  return { kind: "share" as const, sharing, link: sharing.link(options), save };
}
