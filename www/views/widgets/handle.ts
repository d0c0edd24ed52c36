// Something to drag on a plot, by mouse, finger or arrow keys.
// It is HTML and not SVG, so that it keeps its size and takes the focus.
import { styleMap } from "lit-html/directives/style-map.js";
import { degreesOf, minus, type Point, plus, polar } from "../../math/plane";
import { t } from "../../messages";
import { component } from "./component";
import { html } from "./html";

interface Handle {
  /** In the plot's coordinates. */
  at: Point;
  /** The quantity whose colour it has. */
  tag: string;
  label: string;
  /** What a screen reader is told, as of a slider. */
  value: { now: number; max: number; text: string };
  drag(to: Point): void;
  /** One press of an arrow key, as a step right and up. */
  nudge(by: Point, isCoarse: boolean): void;
  release?(): void;
  /** Whether a press anywhere on the plot brings the handle there. */
  fillsPlot?: boolean;
}

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** Where the pointer is, in the plot's coordinates. */
function pointerOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const box = (currentTarget as Element).closest(".plot")?.getBoundingClientRect() ?? new DOMRect();
  return [(200 * (clientX - box.left)) / box.width - 100, 100 - (200 * (clientY - box.top)) / box.height];
}

export const handle = component<Handle>(() => {
  /** From the pointer to the handle's centre, so that it does not jump when it is taken by its edge. */
  let dragOffset: Point | null = null;

  return ({ at, tag, label, value, drag, nudge, release, fillsPlot }) => {
    const onDown = (event: PointerEvent): void => {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      dragOffset = minus(at, pointerOf(event));
    };
    const onMove = (event: PointerEvent): void => {
      if (dragOffset) drag(plus(pointerOf(event), dragOffset));
    };
    const onUp = (): void => {
      if (dragOffset) release?.();
      dragOffset = null;
    };
    const onKey = (event: KeyboardEvent): void => {
      const by = ARROWS[event.key];
      if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      nudge(by, event.shiftKey);
      release?.();
    };
    const onTap = (event: MouseEvent): void => {
      drag(pointerOf(event));
      release?.();
    };
    const tapArea = fillsPlot ? html`<div class="catch" @click=${onTap}></div>` : "";
    const position = styleMap({ left: `${50 + at[0] / 2}%`, top: `${50 - at[1] / 2}%` });
    return html`${tapArea}
      <div class="handle" data-quantity=${tag} role="slider" tabindex="0" aria-label=${label}
        aria-valuemin="0" aria-valuemax=${value.max} aria-valuenow=${value.now} aria-valuetext=${value.text}
        style=${position} @pointerdown=${onDown} @pointermove=${onMove}
        @pointerup=${onUp} @pointercancel=${onUp} @keydown=${onKey}></div>`;
  };
});

/** In degrees, for an arrow key with Shift. */
const COARSE_STEP = 10;

interface Dial extends Pick<Handle, "tag" | "label" | "release"> {
  degrees: number;
  /** The direction in which the dial reads 0°. */
  zero?: number;
  radius: number;
  /** In degrees, for one press of an arrow key. */
  step: number;
  turn(degrees: number): void;
  /** Where a drag to an angle lands. The arrow keys do not snap, or they could never leave a target. */
  snap?(degrees: number): number;
}

/** A handle that goes round the plot's centre. */
export const dial = ({ degrees, zero = 0, radius, step, turn, snap = (to) => to, ...rest }: Dial): unknown =>
  handle({
    ...rest,
    at: polar(zero + degrees, radius),
    value: { now: degrees, max: 359, text: t("common.degrees", { degrees }) },
    drag: (to) => turn(snap(degreesOf(to) - zero)),
    nudge: ([right, up], isCoarse) => turn(degrees + (right + up) * (isCoarse ? COARSE_STEP : step)),
  });
