// A text area for text of any length. While it can be edited it holds the whole text, so that editing is
// entirely the browser's own. A text that is too long for that is shown read-only, by its beginning.
import { live } from "lit-html/directives/live.js";
import { t } from "../../messages";
import { firstCharacters } from "../../store/letters";
import type { Copy } from "../../store/transfer";
import { copyButton, openButton } from "./buttons";
import { button, typed } from "./controls";
import { html, nothing, type TemplateResult } from "./html";

/** A browser lays out all of a text area at each keystroke, and past this it cannot keep up with typing. */
const MAX_EDITABLE_LENGTH = 100_000;
/** Enough to recognise a text by. */
const PREVIEW_CHARACTERS = 2000;

interface LongText {
  /** The element with the id `${id}-status` describes it. */
  id: string;
  kind: "prose" | "prose found" | "code";
  placeholder?: string;
  value: string;
  /** Null for text that cannot be changed. */
  onInput: ((value: string) => void) | null;
  /** Replaces the text with a file's. */
  open?: (file: File) => void;
  copy?: Copy;
  isInvalid?: boolean;
  isStale?: boolean;
}

/** As a text area reports it. */
const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

/**
 * The page's font has only the letters of Latin-1. Finding another font for each word of a long Russian
 * text takes seconds, so such a text is set in the system's font from the start.
 */
const needsSystemFont = (text: string): boolean => /(?=\p{L})[\u0100-\u{10ffff}]/u.test(text);

const isTooLong = ({ value }: LongText): boolean => value.length > MAX_EDITABLE_LENGTH;

const selectsAll = (area: HTMLTextAreaElement): boolean =>
  area.selectionStart === 0 && area.selectionEnd === area.value.length;

/** The browser would lay out a huge paste before we could shorten it, and ignores any paste on a preview. */
function onPaste(event: ClipboardEvent, text: LongText): void {
  const area = event.currentTarget as HTMLTextAreaElement;
  const pasted = withLineFeeds(event.clipboardData?.getData("text/plain") ?? "");
  if (!text.onInput || pasted === "") return;
  if (isTooLong(text)) {
    event.preventDefault();
    if (selectsAll(area)) text.onInput(pasted);
  } else if (pasted.length > MAX_EDITABLE_LENGTH) {
    event.preventDefault();
    text.onInput(area.value.slice(0, area.selectionStart) + pasted + area.value.slice(area.selectionEnd));
  } else if (needsSystemFont(pasted)) {
    // The browser lays the paste out before the next draw.
    area.toggleAttribute("data-system-font", true);
  }
}

/** To select all of a preview is to select all of the text. */
function onCopy(event: ClipboardEvent, text: LongText): void {
  if (!isTooLong(text) || !selectsAll(event.currentTarget as HTMLTextAreaElement)) return;
  event.preventDefault();
  event.clipboardData?.setData("text/plain", text.value);
}

function previewNote({ value, onInput, open, copy }: LongText): TemplateResult {
  const sizes = { length: value.length, limit: MAX_EDITABLE_LENGTH };
  return html`<div class="row aside preview-note">
    <span>${t(onInput ? "long-text.not-editable" : "long-text.beginning", sizes)}</span>
    ${copy && copyButton(t("long-text.copy"), copy, { kind: "link" })}
    ${open && openButton(t("long-text.replace"), open, "link")}
    ${onInput && button(t("long-text.clear"), () => onInput(""), { kind: "link" })}
  </div>`;
}

export function longText(text: LongText): TemplateResult {
  const { id, kind, value, onInput } = text;
  const isPreview = isTooLong(text);
  const shown = isPreview ? `${firstCharacters(value, PREVIEW_CHARACTERS)}…` : value;
  return html`<textarea id=${id} class="${kind} ${text.isStale ? "stale" : ""}" translate="no"
      ?data-system-font=${live(kind !== "code" && needsSystemFont(shown))}
      ?data-undoable=${onInput !== null} placeholder=${text.placeholder ?? nothing}
      wrap=${kind === "code" ? "off" : "soft"} dir=${kind === "code" ? "ltr" : "auto"}
      spellcheck="false" autocomplete="off" autocapitalize="off" autocorrect="off"
      ?readonly=${!onInput || isPreview} aria-invalid=${Boolean(text.isInvalid)}
      aria-describedby="${id}-status"
      .value=${live(withLineFeeds(shown))}
      @input=${(event: Event) => onInput?.(typed(event))}
      @paste=${(event: ClipboardEvent) => onPaste(event, text)}
      @copy=${(event: ClipboardEvent) => onCopy(event, text)}></textarea>
    ${isPreview ? previewNote(text) : nothing}`;
}
