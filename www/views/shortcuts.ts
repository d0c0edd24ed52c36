// Undo and redo from the keyboard, on any layout.
import type { KeyboardHistory, UndoScope } from "../store/panels/undo";

type HistoryCommand = "undo" | "redo";

/** What the browser's own Edit menu and gestures send. */
const INPUT_COMMANDS: Partial<Record<string, HistoryCommand>> = { historyUndo: "undo", historyRedo: "redo" };

const TEXT_FIELD = "textarea, [type=text]";
/** Any other field is not part of the document, and keeps the browser's own undo. */
const DOCUMENT_FIELD = "[data-undoable]:not(dialog *), .all-entries [data-undoable]";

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

function historyCommand(event: KeyboardEvent | InputEvent): HistoryCommand | null {
  if (event.isComposing) return null;
  if ("inputType" in event) return INPUT_COMMANDS[event.inputType] ?? null;
  return keyCommand(event);
}

function scopeOf(app: Element, focused: Element | null): UndoScope {
  if (app.querySelector("dialog[open]")) return "dialog";
  if (!focused?.matches(DOCUMENT_FIELD)) return "anywhere";
  return focused.closest(".bands") ? "bands" : "seed";
}

/** Handles a `keydown` or a `beforeinput` that has reached the playground's outermost element. */
export function undoOrRedo(event: KeyboardEvent | InputEvent, keyboard: KeyboardHistory): void {
  const command = historyCommand(event);
  if (!command) return;
  const app = event.currentTarget as Element;
  const focused = (app.getRootNode() as Document | ShadowRoot).activeElement;
  const hasOwnUndo = focused?.matches(TEXT_FIELD) && !focused.matches(DOCUMENT_FIELD);
  if (!hasOwnUndo) {
    event.preventDefault();
    keyboard[command](scopeOf(app, focused));
  } else if (event.target !== focused) {
    // A browser may keep one history for all fields. When this field's steps run out, it goes on to
    // another's.
    event.preventDefault();
  }
}

/** Makes one step of the composition that `event` starts. */
export function composeAsOneStep(event: CompositionEvent, keyboard: KeyboardHistory): void {
  const field = event.target as Element;
  if (!field.matches(DOCUMENT_FIELD)) return;
  const end = keyboard.beginComposition();
  // Firefox sends the last `input` just after `compositionend`.
  field.addEventListener("compositionend", () => setTimeout(end), { once: true });
}
