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
import { play, prefersStillness } from "../widgets/motion";
import { label, lines, plot, xy } from "../widgets/plot";

const TRIAL_MS = 600;
/** A trial key that differs from the one before by less than this moves no bead that the eye can see. */
const MIN_CHANGE = 3e-4;
/** The cosine of about 14°. A block with two high codes lies further from any axis even under the right key. */
const NEAR_AXIS = 0.97;
const [NEAREST, FARTHEST] = [26, 84];

/** C^k P^−k R for each block. */
function turnedBack(directions: number[][], trial: number[], permutation: number[]): number[][] {
  const rows = inBlocks(trial, permutation.length);
  return directions.map((received, block) => {
    let vector = received;
    for (let k = 0; k <= block; k++) {
      const shuffled = vector;
      vector = shuffled.map((_, i) => shuffled[permutation.indexOf(i + 1)] ?? 0);
    }
    for (let k = 0; k <= block; k++) vector = rows.map((row) => dot(row, vector));
    return vector;
  });
}

/** The shadow of a vector on a plane across which the axes are spread evenly. */
function shadow(vector: number[]): Point {
  const point = vector.reduce<Point>(
    (sum, entry, i) => plus(sum, polar((180 * i) / vector.length, entry)),
    [0, 0],
  );
  return times(1 / Math.max(1, lengthOf(point)), point);
}

export const settling = component<RecoveryReport>((redraw) => {
  let [share, stop] = [1, (): void => {}];
  let played: RecoveryReport | null = null;

  function replay(count: number): void {
    stop();
    share = 0;
    stop = play(count * TRIAL_MS, 1, (now) => {
      if (Math.round(now * count) !== Math.round(share * count)) queueMicrotask(redraw);
      share = now;
      return true;
    });
  }

  return (report) => {
    const { directions, size, estimate, outcome } = report;
    const isNew = (trial: number[], i: number): boolean =>
      trial.some((entry, at) => Math.abs(entry - (estimate.trials[i - 1]?.[at] ?? 2)) > MIN_CHANGE);
    const trials = [...estimate.trials.filter(isNew), estimate.matrix.flat()];
    const last = trials.length - 1;
    if (outcome && report !== played && !prefersStillness()) replay(last);
    played = report;
    const at = Math.round(share * last);
    const vectors = turnedBack(directions, trials[at] ?? [], estimate.permutation);
    const isNear = (vector: number[]): boolean => vector.some((entry) => Math.abs(entry) > NEAR_AXIS);
    const beads = vectors.map((vector, block) => {
      const [x, y] = xy(
        times(NEAREST + ((FARTHEST - NEAREST) * block) / vectors.length, shadow(vector)),
      ).split(" ");
      return svg`<circle class="bead ${isNear(vector) ? "near" : ""}" r="2.3" style=${styleMap({ transform: `translate(${x}px, ${y}px)` })} />`;
    });
    const spokes = upTo(size).map((i) => (180 * i) / size);
    const score = t("settling.score", { near: vectors.filter(isNear).length, count: vectors.length });
    const scrub = (event: Event): void => {
      stop();
      share = Number(typed(event)) / last;
      redraw();
    };
    return html`<figure class="settling">
      ${plot(score, [
        lines(
          spokes.map((angle) => [polar(angle, -88), polar(angle, 88)]),
          "axis",
        ),
        spokes.map((angle, i) => label(polar(angle, 95), i + 1, "tiny")),
        beads,
      ])}
      <div class="row">${iconButton("play", t("settling.replay"), () => replay(last))}
        <label class="slider"><span>${t("settling.trial")}</span>
          <input type="range" min="0" max=${last} .value=${live(String(at))} aria-valuetext=${score} @input=${scrub} />
          <span class="figure" aria-hidden="true">${at + 1}</span></label></div>
      <figcaption><strong>${score}</strong> ${t("settling.caption", { size })}</figcaption>
    </figure>`;
  };
});
