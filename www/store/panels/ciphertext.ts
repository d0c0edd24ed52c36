import { type Blocks, countOf } from "../../engine/blocks";
import { upTo } from "../../lists";
import { fault } from "../../messages/message";
import type { ChosenFile } from "../host";
import type { Work } from "../jobs";
import { codesOf, digitsSetting, selectionOf, type Worked } from "../round-trip";
import type { Session } from "../session";
import { copy, download, readFile } from "../transfer";
import { PASTE } from "./message";
import { openReceive } from "./receive";

/** The ciphertext of the document as it stands, worked out afresh if the screen is a moment behind. */
function latestCiphertext(session: Session, worked: Worked): string | Work<string> {
  const { message, key, ciphertext } = session.document;
  const known = ciphertext ?? (worked.result.status === "current" ? worked.trip?.blocks?.text : undefined);
  return (
    known ??
    (async (call) => {
      const { blocks } = await call("roundTrip", message, key, null, null);
      if (!blocks) throw fault("ciphertext.mend-first");
      return blocks.text;
    })
  );
}

export function ciphertextPanel(session: Session, worked: Worked) {
  const { trip, inputs, result } = worked;
  const { ciphertext, message } = session.document;
  const blocks = trip?.blocks ?? null;
  const listed = session.jobs.lastGood(
    "blocks",
    blocks && { blocks, codes: codesOf(worked), verdicts: trip?.decrypted?.verdicts ?? null },
  );
  const encrypted = session.jobs.lastGood(
    "encrypted",
    inputs.ciphertext === null ? (blocks?.text ?? null) : null,
  );
  const isStale = !blocks || result.progress !== null;
  const edits = {
    type: (text: string) => session.edit({ ciphertext: text }, { gesture: "ciphertext" }),
    open: (file: ChosenFile): void =>
      session.command(
        "ciphertext",
        (call) => readFile(call, file),
        ({ value, notes }) => {
          session.edit({ ciphertext: value });
          if (notes.length > 0) session.set({ notice: { kind: "read", notes } });
        },
      ),
    receive: () => openReceive(session),
    release: ciphertext !== null && message ? () => session.edit({ ciphertext: null }) : null,
  };
  return {
    list: { isStale, listed, selection: selectionOf(session, countOf(listed?.blocks)) },
    area: { isStale: isStale && ciphertext === null, text: ciphertext ?? encrypted ?? "" },
    isPasted: ciphertext !== null,
    isWaiting: !trip,
    hasMistake: Boolean(trip) && !blocks,
    /** Whether the reader is typing or dragging elsewhere, so that another ciphertext is about to follow. */
    isHurried: ciphertext === null && (session.history.madeBy ?? PASTE) !== PASTE,
    error: trip?.ciphertextError ?? null,
    notes: blocks?.notes ?? [],
    progress: result.progress,
    digits: digitsSetting(session),
    edits: session.isLocked("ciphertext") ? null : edits,
    copy: (done: () => void) => copy(session, latestCiphertext(session, worked), done),
    openDownload: () => session.set({ dialog: { kind: "download" } }),
  };
}

export type CiphertextPanel = ReturnType<typeof ciphertextPanel>;

const linesOf = ({ text }: Blocks): string[] => text.split("\n").filter(Boolean);

/** Each is made from the checked numbers, so it holds nothing else. */
const FILE_FORMS = {
  txt: ["text/plain", ({ text }) => `${text}\n`],
  csv: [
    "text/csv",
    (blocks) => {
      const head = ["block", ...upTo(blocks.size).map((i) => `y${i + 1}`)].join(",");
      return [head, ...linesOf(blocks).map((line, i) => `${i + 1},${line.replaceAll(" ", ",")}`), ""].join(
        "\n",
      );
    },
  ],
  // As strings, since a JSON reader would round numbers to doubles. With no spaces, the longest fits the limit on files.
  json: [
    "application/json",
    (blocks) =>
      `[\n${linesOf(blocks)
        .map((line) => `["${line.replaceAll(" ", '","')}"]`)
        .join(",\n")}\n]\n`,
  ],
} satisfies Record<string, [string, (blocks: Blocks) => string]>;

export function downloadDialog(session: Session, { trip, result }: Worked) {
  const blocks = result.status === "current" ? trip?.blocks : null;
  const save = (ending: keyof typeof FILE_FORMS): void => {
    const [type, write] = FILE_FORMS[ending];
    if (blocks) download(session, `ciphertext.${ending}`, type, write(blocks));
  };
  return { kind: "download" as const, isReady: Boolean(blocks), save };
}
