// The blocks settling onto the axes, under each trial key on the attack's way to the real one.
import { live } from "lit-html/directives/live.js";
import { styleMap } from "lit-html/directives/style-map.js";
import { inBlocks, upTo } from "../../lists";
import { dot, lengthOf, type Point, plus, polar, times } from "../../math/plane";
import { t } from "../../messages";
import type { RecoveryReport } from "../../protocol";
import { component } from "../widgets/component";
import { iconButton, typed } from "../widgets/controls";
import { html, svg } from "../widgets/html";
import { play, prefersReducedMotion } from "../widgets/motion";
import { label, lines, plot, xy } from "../widgets/plot";

const TRIAL_MS = 600;
/** A trial key that differs from the one before by less than this moves no bead that the eye can see. */
const MIN_CHANGE = 3e-4;
/** The cosine of about 14°. Even under the right key, a block with two high codes lies further out. */
const NEAR_AXIS = 0.97;
/** The first block's bead is drawn at the inner radius, and later ones further out. */
const INNER_RADIUS = 26;
const OUTER_RADIUS = 84;

/** Undoes each block's permutation and applies its rotation under a trial key: C^k P^−k R. */
function turnedBack(directions: number[][], trial: number[], permutation: number[]): number[][] {
  const rows = inBlocks(trial, permutation.length);
  const unshuffle = (vector: number[]): number[] =>
    vector.map((_, i) => vector[permutation.indexOf(i + 1)] ?? 0);
  const rotate = (vector: number[]): number[] => rows.map((row) => dot(row, vector));
  return directions.map((received, block) => {
    let vector = received;
    for (let k = 0; k <= block; k++) vector = unshuffle(vector);
    for (let k = 0; k <= block; k++) vector = rotate(vector);
    return vector;
  });
}

/** Projects a vector on a plane across which the axes are spread evenly. */
function project(vector: number[]): Point {
  const point = vector.reduce<Point>(
    (sum, entry, i) => plus(sum, polar((180 * i) / vector.length, entry)),
    [0, 0],
  );
  return times(1 / Math.max(1, lengthOf(point)), point);
}

const isNearAxis = (vector: number[]): boolean => vector.some((entry) => Math.abs(entry) > NEAR_AXIS);

/** The animation's frames: each trial key that differs visibly from the one before, and then the last key. */
function keyFrames({ trials, matrix }: RecoveryReport["estimate"]): number[][] {
  const distinct = trials.filter((trial, i) => {
    const previous = trials[i - 1];
    return trial.some((entry, at) => Math.abs(entry - (previous?.[at] ?? Infinity)) > MIN_CHANGE);
  });
  return [...distinct, matrix.flat()];
}

function drawing(vectors: number[][], size: number): unknown[] {
  const angles = upTo(size).map((i) => (180 * i) / size);
  const axes = angles.map((angle) => [polar(angle, -88), polar(angle, 88)]);
  const axisNumbers = angles.map((angle, i) => label(polar(angle, 95), i + 1, "tiny"));
  const beads = vectors.map((vector, block) => {
    const radius = INNER_RADIUS + ((OUTER_RADIUS - INNER_RADIUS) * block) / vectors.length;
    const [x, y] = xy(times(radius, project(vector))).split(" ");
    const position = styleMap({ transform: `translate(${x}px, ${y}px)` });
    return svg`<circle class="bead ${isNearAxis(vector) ? "near" : ""}" r="2.3" style=${position} />`;
  });
  return [lines(axes, "axis"), axisNumbers, beads];
}

export const settling = component<RecoveryReport>((redraw) => {
  /** From 0 at the first frame to 1 at the last. */
  let progress = 1;
  let stop = (): void => {};
  let previousReport: RecoveryReport | null = null;

  function replay(lastFrame: number): void {
    stop();
    progress = 0;
    stop = play(lastFrame * TRIAL_MS, 1, (next) => {
      const isNewFrame = Math.round(next * lastFrame) !== Math.round(progress * lastFrame);
      if (isNewFrame) queueMicrotask(redraw);
      progress = next;
      return true;
    });
  }

  return (report) => {
    const { directions, size, estimate, outcome } = report;
    const frames = keyFrames(estimate);
    const lastFrame = frames.length - 1;
    if (outcome && report !== previousReport && !prefersReducedMotion()) replay(lastFrame);
    previousReport = report;

    const frame = Math.round(progress * lastFrame);
    const vectors = turnedBack(directions, frames[frame] ?? [], estimate.permutation);
    const score = t("settling.score", { near: vectors.filter(isNearAxis).length, count: vectors.length });
    const scrub = (event: Event): void => {
      stop();
      progress = Number(typed(event)) / lastFrame;
      redraw();
    };
    return html`<figure class="settling">
      ${plot(score, drawing(vectors, size))}
      <div class="row">${iconButton("play", t("settling.replay"), () => replay(lastFrame))}
        <label class="slider"><span>${t("settling.trial")}</span>
          <input type="range" min="0" max=${lastFrame} .value=${live(String(frame))}
            aria-valuetext=${score} @input=${scrub} />
          <span class="figure" aria-hidden="true">${frame + 1}</span></label></div>
      <figcaption><strong>${score}</strong> ${t("settling.caption", { size })}</figcaption>
    </figure>`;
  };
});
