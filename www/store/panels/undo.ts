// Undo and redo from the keyboard, which stop at a step that the reader would not see from where they type.
import { isEqual } from "../../lists";
import type { Document } from "../document/document";
import type { Session, StepFilter } from "../session";

/** Where the keyboard is: in a field of the first screen, in the seed's, in a dialog, or in no field. */
export type UndoScope = "bands" | "seed" | "dialog" | "anywhere";

/** Of all the dialogs, only the grid of entries shows a part of the document that is undone with it. */
function changesOpenGrid({ dialog }: Session, from: Document, to: Document): boolean {
  if (dialog?.kind !== "entries") return false;
  const before = from[dialog.which];
  const after = to[dialog.which];
  return before !== null && after !== null && !isEqual(before[dialog.name], after[dialog.name]);
}

function stepsInSight(session: Session, scope: UndoScope): StepFilter | undefined {
  switch (scope) {
    case "bands":
      return (from, to) => from.seed === to.seed;
    case "seed":
      return (from, to) => from.seed !== to.seed;
    case "dialog":
      return (from, to) => changesOpenGrid(session, from, to);
    case "anywhere":
      return undefined;
  }
}

export const keyboardHistory = (session: Session) => ({
  undo: (scope: UndoScope) => session.undo(stepsInSight(session, scope)),
  redo: (scope: UndoScope) => session.redo(stepsInSight(session, scope)),
  beginComposition: () => session.history.beginComposition(),
});

export type KeyboardHistory = ReturnType<typeof keyboardHistory>;
