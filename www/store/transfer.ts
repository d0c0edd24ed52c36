// Text in and out: the clipboard and files, with text to select where a sandbox forbids them.
import type { Bytes } from "../bytes";
import { fault } from "../messages/message";
import { MAX_FILE_BYTES, type Reading } from "../protocol";
import type { ChosenFile } from "./host";
import type { Call, Work } from "./jobs";
import type { Session } from "./session";

/** Calls `done` if the text reaches the clipboard. */
export type Copy = (done: () => void) => void;

const offer = (session: Session, text: string | null, fileName: string | null): void =>
  session.set({ dialog: { kind: "select", text, fileName, behind: session.dialog } });

export function copy(session: Session, text: string | Work<string>, done: () => void): void {
  const write: Work<string | null> = async (call) => {
    const whole = typeof text === "string" ? text : await text(call);
    return session.host.copy(whole).then(
      () => null,
      () => whole,
    );
  };
  session.command("clipboard", write, (refused) =>
    refused === null ? done() : offer(session, refused, null),
  );
}

export function download(session: Session, name: string, type: string, contents: string | Bytes): void {
  session.host.download(name, type, contents);
  // A sandbox drops a download without a word, and a frame cannot tell whether it is in one.
  if (session.host.isFramed) offer(session, typeof contents === "string" ? contents : null, name);
}

export async function readFile(call: Call, file: ChosenFile): Promise<Reading<string>> {
  if (file.size > MAX_FILE_BYTES)
    throw fault("transfer.too-large", { name: file.name, limit: MAX_FILE_BYTES >> 20 });
  return call("decodeFile", new Uint8Array(await file.arrayBuffer()));
}
