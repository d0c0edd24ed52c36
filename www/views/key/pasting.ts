import type { KeyPart } from "../../protocol";
import { looksStored } from "../../store/document/stored";
import type { KeyEditor } from "../../store/panels/key";

/** Marks that no single entry has. */
const WHOLE_MATRIX = /[\n\t;]|\[\s*\[|\{\s*\{|\\begin|matrix\s*\(/i;
const SEVERAL_LINES = /\n/;

/** A `paste` handler. More than one entry, pasted into any field, is a whole matrix or a key file. */
export function pastingWhole({ isLocked, paste }: KeyEditor, part: KeyPart): (event: ClipboardEvent) => void {
  return (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const whole = part === "permutation" ? SEVERAL_LINES : WHOLE_MATRIX;
    if (isLocked || !(looksStored(text) || whole.test(text.trim()))) return;
    event.preventDefault();
    paste(part, text);
  };
}
