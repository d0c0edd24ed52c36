// Builds the contents of whichever dialog is open.
import type { TripQuery } from "../round-trip";
import type { Dialog, Session } from "../session";
import { downloadDialog } from "./download";
import { entriesDialog } from "./key";
import { importDialog } from "./key-import";
import { receiveDialog } from "./receive";
import { sendDialog } from "./send";
import { shareDialog } from "./sharing";
import { teachersDialog } from "./teachers";
import { worksheetsDialog } from "./worksheets";

function contentsOf(session: Session, tripQuery: TripQuery, dialog: Dialog) {
  const { page } = session.host;
  switch (dialog.kind) {
    case "share":
      return page && shareDialog(session, tripQuery, page);
    case "teachers":
      return page && teachersDialog(session, tripQuery, page);
    case "download":
      return downloadDialog(session, tripQuery);
    case "worksheets":
      return worksheetsDialog(session, dialog.parent);
    case "present":
      return { kind: dialog.kind };
    case "entries":
      return entriesDialog(session, tripQuery, dialog.which, dialog.name);
    case "send":
      return sendDialog(session, tripQuery);
    case "receive":
      return receiveDialog(session);
    case "import":
      return importDialog(session, dialog.which);
    case "select": {
      const { kind, text, fileName, parent } = dialog;
      return { kind, text, fileName, back: parent && (() => session.set({ dialog: parent })) };
    }
  }
}

export function dialogOf(session: Session, tripQuery: TripQuery) {
  const { dialog } = session;
  if (!dialog) return null;
  const contents = contentsOf(session, tripQuery, dialog);
  const close = (): void => {
    // Another dialog may already have taken this one's place.
    if (session.dialog === dialog) session.set({ dialog: null });
  };
  return contents && { contents, close };
}

export type OpenDialog = NonNullable<ReturnType<typeof dialogOf>>;
export type DialogOf<Kind> = Extract<OpenDialog["contents"], { kind: Kind }>;
