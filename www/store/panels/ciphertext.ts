// The ciphertext, as a list of blocks and as text that can be edited.
import { countOf } from "../../engine/blocks";
import { fault } from "../../messages/message";
import type { ChosenFile } from "../host";
import type { Call, Work } from "../jobs";
import { currentCiphertext, digitsSetting, plaintextCodes, selectionOf, type TripQuery } from "../round-trip";
import type { Session } from "../session";
import { copy, readFile } from "../transfer";
import { PASTE_GESTURE } from "./message";
import { openReceive } from "./receive";

/** The ciphertext of the document as it stands, or work to compute it if the screen is a moment behind. */
function latestCiphertext(session: Session, tripQuery: TripQuery): string | Work<string> {
  const { message, key } = session.document;
  async function encrypt(call: Call): Promise<string> {
    const { blocks } = await call("roundTrip", message, key, null, null);
    if (!blocks) throw fault("ciphertext.mend-first");
    return blocks.text;
  }
  return currentCiphertext(session, tripQuery) ?? encrypt;
}

function openFile(session: Session, file: ChosenFile): void {
  session.command(
    "ciphertext",
    (call) => readFile(call, file),
    ({ value, notes }) => {
      session.edit({ ciphertext: value });
      if (notes.length > 0) session.set({ notice: { kind: "read", notes } });
    },
  );
}

function editActions(session: Session) {
  const { ciphertext, message } = session.document;
  const canRelease = ciphertext !== null && message !== "";
  return {
    type: (text: string) => session.edit({ ciphertext: text }, { gesture: "ciphertext" }),
    open: (file: ChosenFile) => openFile(session, file),
    receive: () => openReceive(session),
    /** Discards a pasted ciphertext, and goes back to encrypting the message. */
    release: canRelease ? () => session.edit({ ciphertext: null }) : null,
  };
}

/** The blocks to list. While an input holds a mistake, these are the last ones from before it. */
function listedBlocks(session: Session, tripQuery: TripQuery) {
  const blocks = tripQuery.trip?.blocks ?? null;
  const verdicts = tripQuery.trip?.decrypted?.verdicts ?? null;
  return session.jobs.lastGood("blocks", blocks && { blocks, codes: plaintextCodes(tripQuery), verdicts });
}

/** The message's ciphertext as text. While an input holds a mistake, this is the last from before it. */
function encryptedText(session: Session, { trip, inputs }: TripQuery): string {
  const text = inputs.ciphertext === null ? trip?.blocks?.text : null;
  return session.jobs.lastGood("encrypted", text ?? null) ?? "";
}

export function ciphertextPanel(session: Session, tripQuery: TripQuery) {
  const { trip, result } = tripQuery;
  const { ciphertext } = session.document;
  const isPasted = ciphertext !== null;
  const blocks = trip?.blocks ?? null;
  const listed = listedBlocks(session, tripQuery);
  const encrypted = encryptedText(session, tripQuery);
  const isStale = !blocks || result.progress !== null;
  const { lastGesture } = session.history;
  return {
    list: { isStale, listed, selection: selectionOf(session, countOf(listed?.blocks)) },
    area: { isStale: isStale && !isPasted, text: ciphertext ?? encrypted },
    isPasted,
    isWaiting: !trip,
    hasMistake: trip !== null && !blocks,
    /** Whether the reader is typing or dragging elsewhere, so that another ciphertext is about to follow. */
    expectsMoreEdits: !isPasted && lastGesture !== undefined && lastGesture !== PASTE_GESTURE,
    error: trip?.ciphertextError ?? null,
    notes: blocks?.notes ?? [],
    progress: result.progress,
    digits: digitsSetting(session),
    edits: session.isLocked("ciphertext") ? null : editActions(session),
    copy: (onCopied: () => void) => copy(session, latestCiphertext(session, tripQuery), onCopied),
    openDownload: () => session.set({ dialog: { kind: "download" } }),
  };
}

export type CiphertextPanel = ReturnType<typeof ciphertextPanel>;
