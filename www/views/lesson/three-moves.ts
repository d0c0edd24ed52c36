// The first beat of step 5: rotate, stretch and rotate back, as a film.
import { clamp } from "../../lists";
import { type Formula, math } from "../../math/formula";
import { apply, diagonal, type Matrix, type Point, product, rotation, times } from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { BLOCK, KEY_ANGLE } from "../../store/panels/lesson/context";
import { ANIMATION_END } from "../../store/panels/lesson/eigenvectors";
import type { Numbers, Worked } from "../../store/panels/lesson/numbers";
import { component } from "../widgets/component";
import { button, icon } from "../widgets/controls";
import { html } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { play } from "../widgets/motion";
import { arrow, axes, circle, coloured, plot } from "../widgets/plot";
import { about, column, ellipse, type Figure, slider, T, U, X, Y } from "./parts";
import { RADIUS, stretchFactors, UNIT, zoomFor } from "./stretching";

const ANIMATION_MS = 5400;
/** The slider counts in hundredths. */
const SLIDER_SCALE = 100;

/** How far move number `move` has got at `time`. Each takes one unit of time. */
const progressOf = (move: number, time: number): number => clamp(time - move, 0, 1);

const factorsAt = (time: number): Point => stretchFactors(Math.exp(progressOf(1, time)));

/** The three moves as far as `time`, as one matrix. */
export function movesUntil(time: number): Matrix {
  const rotate = rotation(KEY_ANGLE * progressOf(0, time));
  const rotateBack = rotation(-KEY_ANGLE * progressOf(2, time));
  return product(rotateBack, product(diagonal(factorsAt(time)), rotate));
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

function drawing(time: number): unknown[] {
  const moves = movesUntil(time);
  const zoom = zoomFor(factorsAt(time));
  const { tag, name } = stageAt(time);
  return [
    axes(),
    circle([0, 0], zoom * RADIUS, "dashed"),
    coloured(tag, ellipse(moves, zoom * RADIUS, "region")),
    arrow(tag, times(zoom * UNIT, apply(moves, BLOCK)), Number.isInteger(time) ? name : "", 70),
  ];
}

/** One line for each move that has begun. */
function equations({ u, t: stretched, y }: Worked, time: number): unknown[] {
  const all: Formula[][] = [
    [math`${U} = Q ${X}`, about(column("u", u))],
    [math`${T} = S ${U}`, about(column("t", stretched))],
    [math`${Y} = Q^⊤ ${T}`, about(column("y", y))],
  ];
  return all.slice(0, Math.ceil(time)).map((parts) => displayed(parts));
}

export function backFigure({ time, scrub }: Models["back"], { block }: Numbers): Figure {
  const description = t(`lesson.back.move.${stageAt(time).move}`);
  return {
    plots: [plot(description, drawing(time))],
    controls: timeline({ time, scrub }),
    readout: html`<div class="chain">${displayed([math`${X} = ${column("x", BLOCK, 0)}`])}
      ${equations(block, time)}</div>`,
    description,
  };
}
