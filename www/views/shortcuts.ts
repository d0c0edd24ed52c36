// Undo and redo from the keyboard, on any layout.

/** The Latin letter that a key types, or where it types none, the one in its place on a US keyboard. */
const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[ -~]$/.test(key) ? key : (/^Key(.)$/.exec(code)?.[1] ?? "")).toLowerCase();

/** A field that is not part of the document keeps the browser's own undo. */
export function historyCommand(event: KeyboardEvent | InputEvent): "undo" | "redo" | null {
  const target = event.target as Element;
  if (event.isComposing || target.closest("dialog, :is(textarea, [type=text]):not([data-undoable])"))
    return null;
  if ("inputType" in event) {
    return event.inputType === "historyUndo" ? "undo" : event.inputType === "historyRedo" ? "redo" : null;
  }
  const letter = (event.ctrlKey || event.metaKey) && !event.altKey ? letterOf(event) : "";
  if (letter === "z") return event.shiftKey ? "redo" : "undo";
  return letter === "y" && !event.shiftKey ? "redo" : null;
}
