// A text area for text of any length. It holds one part at a time, because a browser lays out all of it.
import { live } from "lit-html/directives/live.js";
import { t } from "../../messages";
import { component } from "./component";
import { iconButton } from "./controls";
import { html, nothing } from "./html";

interface Showing {
  /** The element with the id `${id}-status` describes it. */
  id: string;
  kind: "prose" | "prose found" | "code";
  placeholder?: string;
  value: string;
  /** Null for text that cannot be changed. */
  onInput: ((value: string) => void) | null;
  isInvalid?: boolean;
  isStale?: boolean;
  /** While the text is rewritten at each keystroke or move elsewhere, little more than the lines in view is held. */
  expectsMoreEdits?: boolean;
}

/** As much as lays out within a frame. Digits that never wrap are quicker than prose. */
const PART_LENGTHS = { prose: 6000, "prose found": 6000, code: 40_000 };
const HURRIED_LENGTH = 3000;
/** The hurry is over once the text has rested for this long. */
const PAUSE_MS = 300;

/** As a text area reports it. */
const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The first place from `at` on where it is tidy to cut. */
function boundary(text: string, at: number): number {
  if (at <= 0 || at >= text.length) return Math.max(0, Math.min(at, text.length));
  const lineEnd = text.slice(at - 1, at + 2000).indexOf("\n");
  if (lineEnd >= 0) return at + lineEnd;
  return /[\udc00-\udfff]/.test(text.charAt(at)) ? at + 1 : at;
}

export const longText = component<Showing>((redraw) => {
  let [text, start, end, partLength, pause] = ["", 0, 0, 0, 0];
  let [replacesAll, isScrolled, isShort] = [false, false, false];

  function turnTo(at: number): void {
    start = at < text.length && text.length > partLength ? boundary(text, at) : 0;
    end = boundary(text, start + (isShort ? HURRIED_LENGTH : partLength));
  }

  const isPart = (): boolean => end - start < text.length;
  /** To select all of a part is to select all of the text. */
  const selectsAll = (area: HTMLTextAreaElement): boolean =>
    isPart() && area.selectionStart === 0 && area.selectionEnd === area.value.length && area.value !== "";

  function unhurry(): void {
    isShort = false;
    turnTo(start);
    redraw();
  }

  return ({
    id,
    kind,
    placeholder,
    value,
    onInput,
    isInvalid = false,
    isStale = false,
    expectsMoreEdits = false,
  }) => {
    partLength = PART_LENGTHS[kind];
    if (value !== text) {
      // A whole part of digits takes a frame of its own.
      const isDear = expectsMoreEdits
        ? value.length > HURRIED_LENGTH
        : value.length > PART_LENGTHS.code && kind === "code";
      [text, isShort] = [value, isDear && !isScrolled];
      turnTo(start);
      clearTimeout(pause);
      if (isShort) pause = setTimeout(unhurry, PAUSE_MS);
    }
    const replace = (part: string, all: boolean): void => {
      text = all ? part : text.slice(0, start) + part + text.slice(end);
      start = all ? 0 : start;
      end = start + part.length;
      if (part.length > 1.5 * partLength || part === "") turnTo(start);
      onInput?.(text);
    };
    const areaOf = (event: Event): HTMLTextAreaElement => event.target as HTMLTextAreaElement;
    const beforeInput = (event: Event): void => {
      replacesAll = selectsAll(areaOf(event));
    };
    const onPaste = (event: ClipboardEvent): void => {
      const [area, pasted] = [areaOf(event), event.clipboardData?.getData("text/plain") ?? ""];
      if (!onInput || pasted.length < partLength / 2) return;
      event.preventDefault();
      const [before, after] = [area.value.slice(0, area.selectionStart), area.value.slice(area.selectionEnd)];
      replace(before + withLineFeeds(pasted) + after, selectsAll(area));
    };
    const onCopy = (event: ClipboardEvent): void => {
      if (!selectsAll(areaOf(event))) return;
      event.preventDefault();
      event.clipboardData?.setData("text/plain", text);
      if (event.type === "cut" && onInput) replace("", true);
    };
    const onScroll = (event: Event): void => {
      isScrolled = areaOf(event).scrollTop > 0;
    };
    const last = isShort ? boundary(text, start + partLength) : end;
    const turn = (to: number) => (): void => {
      turnTo(to);
      redraw();
    };
    return html`<textarea id=${id} class="${kind} ${isStale ? "stale" : ""}" data-undoable translate="no"
        placeholder=${placeholder ?? nothing}
        wrap=${kind === "code" ? "off" : "soft"} dir=${kind === "code" ? "ltr" : "auto"}
        spellcheck="false" autocomplete="off" autocapitalize="off" autocorrect="off"
        ?readonly=${!onInput} aria-invalid=${isInvalid} aria-describedby="${id}-status"
        .value=${live(withLineFeeds(text.slice(start, end)))}
        @beforeinput=${beforeInput} @input=${(event: Event) => replace(areaOf(event).value, replacesAll)}
        @paste=${onPaste} @copy=${onCopy} @cut=${onCopy} @scroll=${onScroll}></textarea>
      ${
        last - start < text.length
          ? html`<div class="row aside">
              ${iconButton("previous", t("long-text.earlier"), turn(start - partLength), start === 0)}
              ${iconButton("next", t("long-text.later"), turn(last), last === text.length)}
              ${t("long-text.part", { first: start + 1, last, total: text.length })}
            </div>`
          : nothing
      }`;
  };
});
