// The key's angles, rising as peaks of a spectrum and landing as eigenvalues on the unit circle.
import { live } from "lit-html/directives/live.js";
import { ref } from "lit-html/directives/ref.js";
import { upTo } from "../../lists";
import { type Point, polar, toDegrees } from "../../math/plane";
import { t } from "../../messages";
import type { Spectrum } from "../../protocol";
import { component } from "../widgets/component";
import { iconButton, typed } from "../widgets/controls";
import { graph, type Scale } from "../widgets/graph";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { play, prefersReducedMotion } from "../widgets/motion";
import { axes, circle, label, lines, plot } from "../widgets/plot";
import { say } from "../widgets/say";

type Turn = Spectrum["turns"][number];

const RISE_MS = 3500;
const HALF_TURN = 180;
/** In degrees. The narrowest peak is several times as wide. */
const GRID_STEP = 0.5;
const GRID = upTo(HALF_TURN / GRID_STEP + 1).map((i) => i * GRID_STEP);
/** The unit circle, in the plot's coordinates. */
const RADIUS = 78;
/** The hues of the peaks go this far round the colour wheel, from the smallest angle to the largest. */
const FIRST_HUE = 265;
const HUE_RANGE = -290;
/** A peak's angle is not written where it would run into that of the peak before. */
const MIN_LABEL_GAP = 9;

const degreesOf = ({ angle }: Turn): number => Math.abs(toDegrees(angle));

/** The periodogram of the first `lags`, at each angle of the grid. A Hann window keeps its side lobes low. */
function periodogram({ angle, autocorrelation }: Turn, lags: number): number[] {
  const heard = autocorrelation.slice(0, lags);
  return GRID.map((degrees) => {
    // A plane that is turned the other way round has the same pair of eigenvalues.
    const frequency = (angle < 0 ? -1 : 1) * (degrees / HALF_TURN) * Math.PI;
    let sum = 0;
    for (const [i, [real, imaginary]] of heard.entries()) {
      const lag = i + 1;
      const window = Math.cos((Math.PI * lag) / (2 * (lags + 1))) ** 2;
      sum += window * (real * Math.cos(lag * frequency) + imaginary * Math.sin(lag * frequency));
    }
    return Math.max(0, sum) ** 2;
  });
}

interface Peak {
  turn: Turn;
  /** At each angle of the grid. The highest is the share of the lags that has been taken. */
  heights: number[];
  style: string;
}

function peaksOf(turns: Turn[], lags: number): Peak[] {
  const sorted = turns.toSorted((a, b) => degreesOf(a) - degreesOf(b));
  return sorted.map((turn, i) => {
    const powers = periodogram(turn, lags);
    const scale = lags / turn.autocorrelation.length / Math.max(Number.MIN_VALUE, ...powers);
    const hue = FIRST_HUE + (HUE_RANGE * i) / sorted.length;
    return { turn, heights: powers.map((power) => Math.min(1, scale * power || 0)), style: `--hue: ${hue}` };
  });
}

/** The angles of the peaks stand in for the axis's usual numbers, once the peaks have risen. */
function angleScale(peaks: Peak[], hasRisen: boolean): Scale {
  const angles = hasRisen ? peaks.map(({ turn }) => degreesOf(turn)) : [0, 45, 90, 135, HALF_TURN];
  const ticks: Scale["ticks"] = [];
  for (const at of angles) {
    const hasRoom = at - (ticks.at(-1)?.at ?? Number.NEGATIVE_INFINITY) >= MIN_LABEL_GAP;
    if (hasRoom) ticks.push({ at, label: `${Math.round(at)}°` });
  }
  return { range: [0, HALF_TURN], ticks, title: t("spectrum.angle") };
}

function peakCurve({ heights, style }: Peak): TemplateResult {
  const points = heights.map((height, i) => `${GRID[i]} ${height.toFixed(3)}`);
  return svg`<path class="peak hue-own" style=${style} d="M0 0L${points.join("L")}V0" />`;
}

/** The same curve in polar form, and its mirror image, which reach the circle at the eigenvalues. */
function petals({ turn, heights, style }: Peak, hasRisen: boolean): TemplateResult {
  const sides = [1, -1];
  const outline = (side: number): Point[] =>
    heights.map((height, i) => polar(side * (GRID[i] ?? 0), RADIUS * height));
  const eigenvalues = sides.map((side) => circle(polar(side * degreesOf(turn), RADIUS), 3.6, "solid"));
  return svg`<g class="tinted hue-own" style=${style}>${lines(sides.map(outline), "region")}
    ${hasRisen ? eigenvalues : nothing}</g>`;
}

function circleDrawing(peaks: Peak[], hasRisen: boolean): unknown[] {
  const reach = RADIUS + 13;
  return [
    axes(RADIUS + 5),
    circle([0, 0], RADIUS, "axis"),
    [label([reach, 0], "1"), label([-reach, 0], "−1"), label([0, reach], "i"), label([0, -reach], "−i")],
    peaks.map((peak) => petals(peak, hasRisen)),
  ];
}

/** The peaks would otherwise rise below the edge of the screen. A reader who has moved on is left alone. */
function revealIfWatched(figure?: Element): void {
  requestAnimationFrame(() => {
    if (figure?.closest(".attack")?.matches(":focus-within")) figure.scrollIntoView({ block: "nearest" });
  });
}

export const turnsFigure = component<Turn[]>((redraw) => {
  let lags = 0;
  let stop = (): void => {};
  /** Each report brings a new copy of the same turns, so they are told apart by their angles. */
  let shownAngles = "";

  function rise(maxLags: number): void {
    stop();
    lags = prefersReducedMotion() ? maxLags : 1;
    if (lags === maxLags) return;
    stop = play(RISE_MS, 1, (progress) => {
      const next = Math.max(1, Math.round(progress * maxLags));
      if (next !== lags) queueMicrotask(redraw);
      lags = next;
      return true;
    });
  }

  function scrub(event: Event): void {
    stop();
    lags = Number(typed(event));
    redraw();
  }

  return (turns) => {
    const maxLags = turns[0]?.autocorrelation.length ?? 1;
    const angles = turns.map(degreesOf).toSorted((a, b) => a - b);
    if (angles.join() !== shownAngles) rise(maxLags);
    shownAngles = angles.join();

    const hasRisen = lags === maxLags;
    const peaks = peaksOf(turns, lags);
    const description = t("spectrum.angles", { angles: angles.map((angle) => `${angle.toFixed(1)}°`) });
    const powerScale: Scale = { range: [0, 1.05], ticks: [], title: t("spectrum.power") };
    return html`<figure class="turns" ${ref(revealIfWatched)}>
      ${graph(description, angleScale(peaks, hasRisen), powerScale, peaks.map(peakCurve))}
      ${plot(t("spectrum.circle"), circleDrawing(peaks, hasRisen))}
      <div class="row">${iconButton("play", t("spectrum.replay"), () => rise(maxLags))}
        <label class="slider"><span>${t("spectrum.lags")}</span>
          <input type="range" min="1" max=${maxLags} .value=${live(String(lags))} @input=${scrub} />
          <span class="figure" aria-hidden="true">${lags}</span></label></div>
      <figcaption>${say("spectrum.turns")}</figcaption>
    </figure>`;
  };
});
