// One large step to a screen, for a projector.
// It asks for the full screen, and does without where that is refused.
import { ref } from "lit-html/directives/ref.js";
import { t } from "../messages";
import { component } from "./widgets/component";
import { button, iconButton } from "./widgets/controls";
import { closeDialog, open } from "./widgets/dialog";
import { html, type TemplateResult } from "./widgets/html";

export interface Slides {
  /** Counted from 1. */
  number: number;
  count: number;
  /** Says where the slide is, if that is not simply its number. */
  position?: string;
  content: unknown;
  move(by: number): void;
}

const MOVES: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  " ": 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};
/** A slide is set at each of these shares of the full size in turn, until it fits. */
const SCALES = [1, 0.92, 0.85, 0.78, 0.7, 0.62, 0.55, 0.48, 0.4];

export const presentButton = ({ start }: { start(): void }): TemplateResult =>
  button(t("present.start"), start);

/** Sizes are rounded to whole pixels, so one pixel too many is no overflow. */
const ROUNDING_PX = 1;

function overflows(slide: HTMLElement): boolean {
  if (slide.scrollHeight > slide.clientHeight + ROUNDING_PX) return true;
  const boxes = [slide, ...slide.querySelectorAll(".equation")];
  return boxes.some((box) => box.scrollWidth > box.clientWidth + ROUNDING_PX);
}

function fit(slide: HTMLElement): void {
  for (const scale of SCALES) {
    slide.style.setProperty("--fit", String(scale));
    if (!overflows(slide)) return;
  }
}

function isUsedByFocusedControl(event: KeyboardEvent): boolean {
  const controls = event.key === " " ? "button, [type=text]" : "input";
  return event.defaultPrevented || (event.target as Element).matches(controls);
}

/** Page Up and Page Down always move. The other keys do unless the control in focus has a use for them. */
function moveFor(event: KeyboardEvent): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  if (!event.key.startsWith("Page") && isUsedByFocusedControl(event)) return undefined;
  return event.key === " " && event.shiftKey ? -1 : MOVES[event.key];
}

function slideView(slides: Slides): TemplateResult {
  const { number, count, content, move } = slides;
  const position = slides.position ?? t("common.step", { step: number, count });
  return html`<div class="slide" tabindex="0" role="group" aria-label=${position}>${content}</div>
    <div class="row">
      ${iconButton("previous", t("working.previous"), () => move(-1), number <= 1)}
      <span aria-live="polite">${position}</span>
      ${iconButton("next", t("working.next"), () => move(1), number >= count)}
      <span class="spring aside">${t("present.keys")}</span>
      ${button(t("present.leave"), closeDialog, { kind: "quiet" })}
    </div>`;
}

export const presentation = component<{ slides: Slides; close(): void }>(() => {
  let stage: HTMLElement | null = null;
  let fittedSlide = 0;
  const refit = (): void => {
    const slide = stage?.querySelector<HTMLElement>(".slide");
    if (slide) fit(slide);
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(refit));

  async function begin(dialog: HTMLDialogElement): Promise<void> {
    await open(dialog);
    stage = dialog.querySelector(".stage");
    if (!stage) return;
    observer.observe(stage);
    stage.focus();
    // A dialog cannot itself fill the screen.
    await stage.requestFullscreen?.().catch(() => {});
  }
  const attached = (element?: Element): void => {
    if (element instanceof HTMLDialogElement) void begin(element);
    else observer.disconnect();
  };
  // Escape leaves the full screen without telling the page that it was pressed.
  const onFullScreen = (event: Event): void => {
    if (!stage?.matches(":fullscreen")) closeDialog(event);
  };
  // A click gives the focus back to the stage, so that a remote control's arrow keys move the slides again.
  const onClick = (event: MouseEvent): void => {
    const isFromPointer = event.detail > 0;
    const needsFocus = (event.target as Element).closest("label:has([type=text]), .touchable");
    if (isFromPointer && !needsFocus) stage?.focus();
  };

  return ({ slides, close }) => {
    if (slides.number !== fittedSlide) queueMicrotask(refit);
    fittedSlide = slides.number;
    const onKey = (event: KeyboardEvent): void => {
      const by = moveFor(event);
      if (!by) return;
      event.preventDefault();
      stage?.focus();
      slides.move(by);
    };
    return html`<dialog class="present" aria-label=${t("present.label")} ${ref(attached)}
        @close=${close} @keydown=${onKey}>
      <div class="stage" tabindex="-1" @fullscreenchange=${onFullScreen} @click=${onClick}>
        ${slideView(slides)}
      </div>
    </dialog>`;
  };
});
