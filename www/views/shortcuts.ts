// Undo and redo from the keyboard, on any layout.

type HistoryCommand = "undo" | "redo";

/** What the browser's own Edit menu and gestures send. */
const INPUT_COMMANDS: Partial<Record<string, HistoryCommand>> = { historyUndo: "undo", historyRedo: "redo" };

/** A field that is not part of the document keeps the browser's own undo. */
const HAS_NATIVE_UNDO = "dialog, :is(textarea, [type=text]):not([data-undoable])";

/** The Latin letter that a key types, or where it types none, the one in its place on a US keyboard. */
function letterOf({ key, code }: KeyboardEvent): string {
  const isAscii = /^[ -~]$/.test(key);
  if (isAscii) return key.toLowerCase();
  return /^Key(.)$/.exec(code)?.[1]?.toLowerCase() ?? "";
}

function keyCommand(event: KeyboardEvent): HistoryCommand | null {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
  if (!isShortcut) return null;
  const letter = letterOf(event);
  if (letter === "z") return event.shiftKey ? "redo" : "undo";
  return letter === "y" && !event.shiftKey ? "redo" : null;
}

export function historyCommand(event: KeyboardEvent | InputEvent): HistoryCommand | null {
  if (event.isComposing || (event.target as Element).closest(HAS_NATIVE_UNDO)) return null;
  if ("inputType" in event) return INPUT_COMMANDS[event.inputType] ?? null;
  return keyCommand(event);
}
