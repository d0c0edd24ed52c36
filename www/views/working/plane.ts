// For n = 2: the block rotated, stretched and rotated back, with a handle on the key's angle.
import { html, nothing, svg, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../../app";
import type { Forward, Grid } from "../../engine/types";
import { identity, sizeOf } from "../../state/keys";
import { typed } from "../../widgets/controls";

const RADIUS = 100;

/** Makes C the rotation by `degrees`. */
export function turnTo(app: App, degrees: number): void {
  const use = (publicKey: string[][]): void => {
    const { key } = app.state;
    const permutation = sizeOf(key) === 2 ? key.permutation : "1 2";
    app.setKey({ ...key, publicKey, privateKey: identity(2), permutation }, "angle");
  };
  app.watch(app.engine.call("writePlanes", { size: 2, degrees: [degrees], reflect: false }).then(use));
}

const direction = ({ decimals }: Grid): number => Math.atan2(Number(decimals[1]), Number(decimals[0]));
const point = (angle: number, length: number): [number, number] => [
  length * Math.cos(angle),
  -length * Math.sin(angle),
];

/** Its label leans away from the other arrow, which is at `other`. */
function arrow(name: string, angle: number, other: number, length: number, kind: string): TemplateResult {
  const lean = Math.sign(Math.sin(angle - other)) || (kind === "before" ? 1 : -1);
  const [x, y] = point(angle + (lean * 11) / length, length + 8);
  return svg`<g class=${kind}>
    <path d="M0 0H${length - 2}M${length} 0l-10 -4v8z" transform="rotate(${(-angle * 180) / Math.PI})" />
    <text x=${x} y=${y}>${name}</text></g>`;
}

function drawing(label: string, content: unknown): TemplateResult {
  return html`<svg class="drawing" viewBox="-125 -125 250 250" role="img" aria-label=${label}>
    <path class="axis" d="M-120 0H120M0 -120V120" /><circle class="axis" r=${RADIUS * 0.62} />${content}</svg>`;
}

export function plane(app: App, trace: Forward): TemplateResult {
  const [x, u, t, y] = [direction(trace.x), direction(trace.u), direction(trace.t), direction(trace.y)];
  const [cos, , sin] = (trace.k === 1 ? trace.q : trace.factors[1]).decimals.map(Number);
  const angle = Math.atan2(sin ?? 0, cos ?? 1);
  const degrees = Math.round((angle * 180) / Math.PI);
  const [short, locked] = [RADIUS * 0.62, app.isLocked("key")];

  const drag = (event: PointerEvent): void => {
    const handle = event.currentTarget as SVGElement;
    if (event.type === "pointerdown") handle.setPointerCapture(event.pointerId);
    const box = handle.closest("svg")?.getBoundingClientRect();
    if (!box || !handle.hasPointerCapture(event.pointerId)) return;
    const to = Math.atan2(box.top + box.height / 2 - event.clientY, event.clientX - box.left - box.width / 2);
    turnTo(app, Math.round((to * 180) / Math.PI));
  };
  const [handleX, handleY] = point(angle, RADIUS);
  const handle = svg`<circle class="axis dashed" r=${RADIUS} /><path class="axis dashed" d="M0 0L${handleX} ${handleY}" />
    <circle class="handle" cx=${handleX} cy=${handleY} r="9" @pointerdown=${drag} @pointermove=${drag} />`;

  return html`<div class="plane">
    <figure>${drawing("X rotated to U", [locked ? nothing : handle, arrow("X", x, u, short, "before"), arrow("U", u, x, short, "after")])}
      <figcaption>Rotate by ${trace.k > 1 ? `${trace.k} times ` : ""}the key’s angle.${locked ? "" : " Drag the dot."}</figcaption></figure>
    <figure>${drawing("U stretched to T", [arrow("U", u, t, short, "before"), arrow("T", t, u, RADIUS, "after")])}
      <figcaption>Stretch each axis. The larger code wins, so T lies almost on an axis. Not to scale.</figcaption></figure>
    <figure>${drawing("T rotated back to Y", [arrow("T", t, y, RADIUS, "before"), arrow("Y", y, t, RADIUS, "after")])}
      <figcaption>Rotate back. The direction of Y gives the key’s angle away.</figcaption></figure>
  </div>
  <label class="slider"><span>Angle of C</span>
    <input type="range" min="-180" max="180" ?disabled=${locked} .value=${live(String(degrees))}
      @input=${(event: Event) => turnTo(app, Number(typed(event)))} /><span class="figure">${degrees}°</span></label>`;
}
