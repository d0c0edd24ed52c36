// Steps 4 and 5: the stretch, and the three moves as one symmetric matrix.
import { clamp } from "../../lists";
import { equals, type Formula, math, quantity } from "../../math/formula";
import { roundTo } from "../../math/numbers";
import {
  apply,
  degreesOf,
  diagonal,
  lengthOf,
  type Matrix,
  offBy,
  type Point,
  plus,
  polar,
  product,
  rotation,
  times,
} from "../../math/plane";
import { language, t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { BLOCK, GENTLE_BASE, KEY_ANGLE } from "../../store/panels/lesson/context";
import { ANIMATION_END, E_STOP } from "../../store/panels/lesson/geometry";
import { component } from "../widgets/component";
import { aside, button, icon } from "../widgets/controls";
import { dial } from "../widgets/handle";
import { html, nothing } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { play } from "../widgets/motion";
import { arrow, axes, circle, coloured, label, lines, plot } from "../widgets/plot";
import { say } from "../widgets/say";
import {
  column,
  DIAL_STEP,
  ellipse,
  type Figure,
  matrix,
  movedGrid,
  rounded,
  slider,
  T,
  U,
  X,
  Y,
} from "./parts";

/** The block's circle, in the plot's coordinates. The gentle stretch then just fills the plot. */
const RADIUS = 36;
const UNIT = RADIUS / lengthOf(BLOCK);
const DIAL_RADIUS = 88;
const ANIMATION_MS = 4200;
/** Both sliders count in hundredths. */
const SLIDER_SCALE = 100;
/** Below this zoom, U's arrow is too short to carry its name. */
const MIN_LABELLED_ZOOM = 0.2;

/** How much the block stretches each axis, with `base` in place of e. */
const stretchFactors = (base: number): Point => [base ** BLOCK[0], base ** BLOCK[1]];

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

export function stretchFigure({ stop, base, trace, slide }: Models["stretch"]): Figure {
  const u = apply(rotation(KEY_ANGLE), BLOCK);
  const factors = stretchFactors(base);
  const stretched = apply(diagonal(factors), u);
  // Beyond the gentle stretch, the plot zooms out to keep the ellipse in view.
  const zoom = Math.min(1, stretchFactors(GENTLE_BASE)[1] / factors[1]);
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
  const result = column("t", trace?.t.decimals.map(Number) ?? stretched);
  const readout = html`${baseSlider}
    ${displayed([math`S = ${stretchMatrix(isCipher ? math`e` : math`b`)}`])}
    ${displayed([math`${T} = S ${U}`, equals(result)])}
    <p class="aside">${say(isCipher ? "lesson.real" : "lesson.model")}
      ${zoom < 1 ? t("lesson.stretch.zoom", { factor: roundTo(1 / zoom, 1) }) : nothing}</p>`;
  return { plots: [plot(description, stretchDrawing(factors, u, zoom))], readout, description };
}

/** The three moves as far as `time`, as one matrix. Each move takes one unit of time. */
function movesUntil(time: number): Matrix {
  const progress = (move: number): number => clamp(time - move, 0, 1);
  const rotate = rotation(KEY_ANGLE * progress(0));
  const stretch = diagonal(stretchFactors(GENTLE_BASE ** progress(1)));
  const rotateBack = rotation(-KEY_ANGLE * progress(2));
  return product(rotateBack, product(stretch, rotate));
}

/** The move that is under way at `time`, and the vector that it ends with. */
function stageAt(time: number) {
  if (time === 0) return { move: "start", tag: "x", name: "X" } as const;
  if (time <= 1) return { move: "rotate", tag: "u", name: "U" } as const;
  if (time <= 2) return { move: "stretch", tag: "t", name: "T" } as const;
  return { move: "back", tag: "y", name: "Y" } as const;
}

/** A play button and a slider for the three moves. */
const timeline = component<Pick<Models["back"], "time" | "scrub">>(() => {
  let stop = (): void => {};
  let shownTime = 0;
  /** The time that the animation last set. If another is shown, the reader has taken over. */
  let playedTime = 0;
  return ({ time, scrub }) => {
    shownTime = time;
    const start = (): void => {
      stop();
      playedTime = shownTime;
      stop = play(ANIMATION_MS, ANIMATION_END, (progress) => {
        if (shownTime !== playedTime) return false;
        playedTime = progress * ANIMATION_END;
        scrub(playedTime);
        return true;
      });
    };
    const timeSlider = slider({
      label: t("lesson.back.film"),
      range: [0, SLIDER_SCALE * ANIMATION_END],
      value: Math.round(SLIDER_SCALE * time),
      text: t(`lesson.back.move.${stageAt(time).move}`),
      slide: (value) => scrub(value / SLIDER_SCALE),
    });
    return html`<div class="row ends">${button([icon("play"), " ", t("lesson.back.play")], start)}
      ${timeSlider}</div>`;
  };
});

/** The lines along the rows of Q, which are the directions that M does not turn. */
function rowDirections(): unknown[] {
  const labelPositions: Point[] = [
    [68, -74],
    [-76, -62],
  ];
  return labelPositions.map((position, i) => {
    const degrees = 90 * i - KEY_ANGLE;
    return coloured("angle", [
      lines([[polar(degrees, -98), polar(degrees, 98)]], "leg"),
      label(position, t("lesson.back.row", { row: i + 1 })),
    ]);
  });
}

function backDrawing({ time, probe, isUnturned }: Models["back"]): unknown[] {
  const moves = movesUntil(time);
  const { tag, name } = stageAt(time);
  const isOver = time === ANIMATION_END;
  const v = polar(probe, RADIUS);
  const image = apply(moves, v);
  // The names of v and its image go on the sides that face away from each other.
  const side = degreesOf(image) > probe ? 1 : -1;
  const imageNamePosition = plus(times(0.8, image), polar(degreesOf(image) + 90 * side, 9));
  return [
    movedGrid(moves, RADIUS / UNIT, UNIT),
    axes(),
    circle([0, 0], RADIUS, "dashed"),
    coloured(tag, ellipse(moves, RADIUS, "region")),
    isUnturned && isOver ? rowDirections() : nothing,
    time > 0 ? arrow("x", times(UNIT, BLOCK), "X", 30) : nothing,
    arrow(tag, times(UNIT, apply(moves, BLOCK)), Number.isInteger(time) ? name : "", 30),
    coloured("probe", lines([[v, polar(probe, DIAL_RADIUS)]], "dashed")),
    arrow("image", image),
    isOver ? coloured("image", label(imageNamePosition, "𝑀𝑣", "symbol")) : nothing,
    arrow("probe", v, "𝑣", -80 * side),
  ];
}

export function backFigure(model: Models["back"]): Figure {
  const { time, probe, isUnturned, scrub, aim, release } = model;
  const m = movesUntil(ANIMATION_END);
  const image = apply(m, polar(probe, RADIUS));
  const degrees = Math.round(offBy(degreesOf(image) - probe, 360));
  const factor = lengthOf(image) / RADIUS;
  const description = t("lesson.back.now", { degrees, factor: roundTo(factor, 2) });
  const control = dial({
    tag: "probe",
    label: t("lesson.back.handle"),
    degrees: probe,
    radius: DIAL_RADIUS,
    step: DIAL_STEP,
    turn: aim,
    release,
  });
  const power = Math.round(Math.log(factor) / Math.log(GENTLE_BASE));
  const effect = { degrees, factor: rounded(factor), power };
  const verdict = isUnturned ? say("lesson.back.unturned", effect) : say("lesson.back.turned", effect);
  const readout = html`${timeline({ time, scrub })}
    ${displayed([math`${Y} = M ${X}`])} ${displayed([math`M = Q^⊤ S Q`, equals(matrix(m))])}
    <p class=${isUnturned ? "good" : ""}>${verdict}</p>
    ${aside(say("lesson.back.model"))}`;
  return { plots: [plot(description, backDrawing(model), control)], readout, description };
}
