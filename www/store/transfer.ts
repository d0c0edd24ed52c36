// Text in and out, by the clipboard and by files. Where a sandbox blocks those, a dialog shows the text.
import type { Bytes } from "../bytes";
import { fault } from "../messages/message";
import { MAX_FILE_BYTES, type Reading } from "../protocol";
import type { ChosenFile } from "./host";
import type { Call, Work } from "./jobs";
import type { Session } from "./session";

const BYTES_PER_MB = 1024 * 1024;

/** Copies some text, and calls `onCopied` if it reaches the clipboard. */
export type Copy = (onCopied: () => void) => void;

function showForManualCopy(session: Session, text: string | null, fileName: string | null): void {
  session.set({ dialog: { kind: "select", text, fileName, parent: session.dialog } });
}

/** `source` is the text, or work that computes it. */
export function copy(session: Session, source: string | Work<string>, onCopied: () => void): void {
  async function tryToCopy(call: Call) {
    const text = typeof source === "string" ? source : await source(call);
    try {
      await session.host.copy(text);
      return { text, isCopied: true };
    } catch {
      return { text, isCopied: false };
    }
  }
  session.command("clipboard", tryToCopy, ({ text, isCopied }) => {
    if (isCopied) onCopied();
    else showForManualCopy(session, text, null);
  });
}

export function download(session: Session, name: string, type: string, contents: string | Bytes): void {
  session.host.download(name, type, contents);
  // A sandbox blocks a download silently, and a frame cannot tell whether it is sandboxed.
  if (session.host.isFramed) showForManualCopy(session, typeof contents === "string" ? contents : null, name);
}

/** The file's text, with notes on how it was decoded. */
export async function readFile(call: Call, file: ChosenFile): Promise<Reading<string>> {
  if (file.size > MAX_FILE_BYTES) {
    throw fault("transfer.too-large", { name: file.name, limit: Math.floor(MAX_FILE_BYTES / BYTES_PER_MB) });
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  return call("decodeFile", bytes);
}
