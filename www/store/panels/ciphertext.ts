// The ciphertext, as a list of blocks and as text that can be edited.
import { countOf } from "../../engine/blocks";
import { sharedLength } from "../../lists";
import { fault } from "../../messages/message";
import type { ChosenFile } from "../host";
import type { Call, Work } from "../jobs";
import { currentCiphertext, digitsSetting, selectionOf, type TripQuery } from "../round-trip";
import type { Session } from "../session";
import { copy, readFile } from "../transfer";
import { listedBlocks } from "./listed-blocks";
import { pipelinePanel } from "./pipeline";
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

export function copyCiphertext(session: Session, tripQuery: TripQuery, onCopied: () => void): void {
  copy(session, latestCiphertext(session, tripQuery), onCopied);
}

function openFile(session: Session, file: ChosenFile): void {
  session.command(
    "ciphertext",
    (call) => readFile(call, file),
    ({ value, notes }) => {
      const isApplied = session.edit({ ciphertext: value });
      if (isApplied && notes.length > 0) session.notify({ kind: "read", notes }, ["ciphertext"]);
    },
  );
}

/** The selection follows the typing, so that the block on show is the one that is changing. */
function typeCiphertext(session: Session, before: string, text: string): void {
  const linesAbove = text.slice(0, sharedLength(before, text)).split("\n").length - 1;
  selectionOf(session, 0).select(linesAbove);
  session.edit({ ciphertext: text }, { gesture: "ciphertext" });
}

function editActions(session: Session, shownText: string) {
  const { ciphertext, message } = session.document;
  const canRelease = ciphertext !== null && message !== "";
  return {
    type: (text: string) => typeCiphertext(session, shownText, text),
    open: (file: ChosenFile) => openFile(session, file),
    receive: () => openReceive(session),
    /** Discards a pasted ciphertext, and goes back to encrypting the message. */
    release: canRelease ? () => session.edit({ ciphertext: null }) : null,
  };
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
  const selection = selectionOf(session, countOf(listed?.blocks));
  // In a course the lesson stands first, and needs no introduction.
  const offersLesson = session.shows("lesson") && !session.enrolment;
  return {
    list: { isStale, listed, selection },
    pipeline: { isStale, ...pipelinePanel(session, listed, selection) },
    area: { isStale: isStale && !isPasted, text: ciphertext ?? encrypted },
    isPasted,
    isWaiting: !trip,
    hasMistake: trip !== null && !blocks,
    error: trip?.ciphertextError ?? null,
    notes: blocks?.notes ?? [],
    progress: result.progress,
    digits: digitsSetting(session),
    edits: session.isLocked("ciphertext") ? null : editActions(session, ciphertext ?? encrypted),
    copy: (onCopied: () => void) => copyCiphertext(session, tripQuery, onCopied),
    openSend: () => session.set({ dialog: { kind: "send" } }),
    openLesson: offersLesson ? () => session.goTo({ tab: "lesson" }) : null,
    openDownload: () => session.set({ dialog: { kind: "download" } }),
  };
}

export type CiphertextPanel = ReturnType<typeof ciphertextPanel>;
