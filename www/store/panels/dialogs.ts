import type { Worked } from "../round-trip";
import type { Dialog, Session } from "../session";
import { downloadDialog } from "./ciphertext";
import { importDialog } from "./key-import";
import { receiveDialog } from "./receive";
import { shareDialog } from "./sharing";
import { teachersDialog } from "./teachers";
import { worksheetsDialog } from "./worksheets";

function contentsOf(session: Session, worked: Worked, dialog: Dialog) {
  const { page } = session.host;
  switch (dialog.kind) {
    case "share":
      return page && shareDialog(session, worked, page);
    case "teachers":
      return page && teachersDialog(session, worked, page);
    case "download":
      return downloadDialog(session, worked);
    case "worksheets":
      return worksheetsDialog(session, dialog.behind ?? null);
    case "present":
      return { kind: dialog.kind };
    case "receive":
      return receiveDialog(session);
    case "import":
      return importDialog(session, dialog.which);
    case "select": {
      const { kind, text, fileName, behind } = dialog;
      return { kind, text, fileName, back: behind && (() => session.set({ dialog: behind })) };
    }
  }
}

export function dialogOf(session: Session, worked: Worked) {
  const { dialog } = session;
  const contents = dialog && contentsOf(session, worked, dialog);
  return contents && { contents, close: () => session.dialog === dialog && session.set({ dialog: null }) };
}

export type OpenDialog = NonNullable<ReturnType<typeof dialogOf>>;
export type DialogOf<Kind> = Extract<OpenDialog["contents"], { kind: Kind }>;
