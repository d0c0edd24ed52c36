// Step 4: the stretch.
import { type Formula, math, quantity } from "../../math/formula";
import { roundTo } from "../../math/numbers";
import { apply, degreesOf, diagonal, lengthOf, offBy, type Point, rotation, times } from "../../math/plane";
import { language, t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { BLOCK, KEY_ANGLE } from "../../store/panels/lesson/context";
import { E_STOP } from "../../store/panels/lesson/geometry";
import { html, nothing } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { arrow, axes, circle, coloured, label, plot } from "../widgets/plot";
import { say } from "../widgets/say";
import { about, column, ellipse, type Figure, slider, T, U } from "./parts";

/** The block's circle, in the plot's coordinates, and the side of a square of its grid. */
export const RADIUS = 36;
export const UNIT = RADIUS / lengthOf(BLOCK);
/** How far the ellipse may reach. */
const MAX_REACH = 88;
/** The slider counts in hundredths. */
const SLIDER_SCALE = 100;
/** Below this zoom, U's arrow is too short to carry its name. */
const MIN_LABELLED_ZOOM = 0.2;

/** How much the block stretches each axis, with `base` in place of e. */
export const stretchFactors = (base: number): Point => [base ** BLOCK[0], base ** BLOCK[1]];

/** The plot zooms out as far as keeps the ellipse in view. */
export const zoomFor = (factors: Point): number => Math.min(1, MAX_REACH / (RADIUS * factors[1]));

function stretchDrawing(factors: Point, u: Point, zoom: number): unknown[] {
  const stretch = diagonal(factors);
  const written = (factor: number): string => language().number(roundTo(factor, 1));
  return [
    axes(),
    circle([0, 0], zoom * RADIUS, "dashed"),
    coloured("t", ellipse(stretch, zoom * RADIUS, "region")),
    arrow("u", times(zoom * UNIT, u), zoom > MIN_LABELLED_ZOOM ? "U" : "", 80),
    arrow("t", times(zoom * UNIT, apply(stretch, u)), "T", -45),
    coloured("first", label([74, -9], `B: ×${written(factors[0])}`)),
    coloured("second", label([56, 90], `E: ×${written(factors[1])}`)),
  ];
}

const stretchMatrix = (base: Formula): Formula => ({
  kind: "matrix",
  rows: [
    [quantity("first", math`${base}^2`), math`0`],
    [math`0`, quantity("second", math`${base}^5`)],
  ],
});

export function stretchFigure({ stop, base, slide }: Models["stretch"]): Figure {
  const u = apply(rotation(KEY_ANGLE), BLOCK);
  const factors = stretchFactors(base);
  const stretched = apply(diagonal(factors), u);
  const zoom = zoomFor(factors);
  const offAxis = Math.round(offBy(degreesOf(stretched) - 90, 180));
  const isCipher = stop === E_STOP;
  const baseText = isCipher ? "e" : language().number(base);
  const description = t("lesson.stretch.now", { base: baseText, degrees: offAxis });
  const baseSlider = slider({
    label: say("lesson.stretch.base"),
    range: [SLIDER_SCALE, E_STOP],
    value: stop,
    text: baseText,
    slide,
  });
  const readout = html`${displayed([math`S = ${stretchMatrix(isCipher ? math`e` : math`b`)}`])}
    ${displayed([math`${T} = S ${U}`, about(column("t", stretched))])}
    <p class="aside">${say(isCipher ? "lesson.real" : "lesson.model")}
      ${zoom < 1 ? t("lesson.stretch.zoom", { factor: roundTo(1 / zoom, 1) }) : nothing}</p>`;
  return {
    plots: [plot(description, stretchDrawing(factors, u, zoom))],
    controls: baseSlider,
    readout,
    description,
  };
}
