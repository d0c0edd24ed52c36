// Steps 4 and 5: the stretch, and the three moves as one symmetric matrix.
import { clamp } from "../../lists";
import { equals, type Formula, math, quantity } from "../../math/formula";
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
import { E_STOP, FILM_END } from "../../store/panels/lesson/geometry";
import { component } from "../widgets/component";
import { button, icon } from "../widgets/controls";
import { dial } from "../widgets/handle";
import { html, nothing } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { play } from "../widgets/motion";
import { arrow, axes, circle, coloured, label, lines, plot } from "../widgets/plot";
import { say } from "../widgets/say";
import { column, ellipse, type Figure, matrix, movedGrid, rounded, slider, T, U, X, Y } from "./parts";

/** The block's circle, in the plot's coordinates. The gentle stretch then just fills the plot. */
const RADIUS = 36;
const UNIT = RADIUS / lengthOf(BLOCK);
const FILM_MS = 4200;

const stretches = (base: number): Point => [base ** BLOCK[0], base ** BLOCK[1]];

export function stretchFigure({ stop, base, trace, slide }: Models["stretch"]): Figure {
  const u = apply(rotation(KEY_ANGLE), BLOCK);
  const [across, up] = stretches(base);
  const stretch = diagonal([across, up]);
  const stretched = apply(stretch, u);
  const zoom = Math.min(1, stretches(GENTLE_BASE)[1] / up);
  const offAxis = Math.round(offBy(degreesOf(stretched) - 90, 180));
  const isCipher = stop === E_STOP;
  const shown = isCipher ? "e" : language().number(base);
  const description = t("lesson.stretch.now", { base: shown, degrees: offAxis });
  const drawing = [
    axes(),
    circle([0, 0], zoom * RADIUS, "dashed"),
    coloured("t", ellipse(stretch, zoom * RADIUS, "region")),
    arrow("u", times(zoom * UNIT, u), zoom > 0.2 ? "U" : "", 80),
    arrow("t", times(zoom * UNIT, stretched), "T", -45),
    coloured("first", label([74, -9], `B: ×${language().number(Number(across.toFixed(1)))}`)),
    coloured("second", label([56, 90], `E: ×${language().number(Number(up.toFixed(1)))}`)),
  ];
  const b = isCipher ? math`e` : math`b`;
  const s: Formula = {
    kind: "matrix",
    rows: [
      [quantity("first", math`${b}^2`), math`0`],
      [math`0`, quantity("second", math`${b}^5`)],
    ],
  };
  return {
    plots: [plot(description, drawing)],
    readout: html`${slider({ label: say("lesson.stretch.base"), range: [100, E_STOP], value: stop, text: shown, slide })}
      ${displayed([math`S = ${s}`])}
      ${displayed([math`${T} = S ${U}`, equals(column("t", trace?.t.decimals.map(Number) ?? stretched))])}
      <p class="aside">${say(isCipher ? "lesson.real" : "lesson.model")}
        ${zoom < 1 ? t("lesson.stretch.zoom", { factor: Number((1 / zoom).toFixed(1)) }) : nothing}</p>`,
    description,
  };
}

/** The first `time` of the three moves, with a part of the last of them. */
function movesUntil(time: number): Matrix {
  const part = (move: number): number => clamp(time - move, 0, 1);
  const stretch = diagonal(stretches(GENTLE_BASE ** part(1)));
  return product(rotation(-KEY_ANGLE * part(2)), product(stretch, rotation(KEY_ANGLE * part(0))));
}

const scrubber = component<Pick<Models["back"], "time" | "scrub">>(() => {
  let stop = (): void => {};
  /** Where the film last was, and where this put it. If they differ, the reader has taken over. */
  let [now, put] = [0, 0];
  return ({ time, scrub }) => {
    now = time;
    const start = (): void => {
      stop();
      put = now;
      stop = play(FILM_MS, FILM_END, (share) => {
        if (now !== put) return false;
        put = share * FILM_END;
        scrub(put);
        return true;
      });
    };
    const move = time === 0 ? "start" : time <= 1 ? "rotate" : time <= 2 ? "stretch" : "back";
    return html`<div class="row ends">${button([icon("play"), " ", t("lesson.back.play")], start)}
      ${slider({ label: t("lesson.back.film"), range: [0, 100 * FILM_END], value: Math.round(100 * time), text: t(`lesson.back.move.${move}`), slide: (at) => scrub(at / 100) })}</div>`;
  };
});

export function backFigure({ time, probe, isUnturned, scrub, aim, release }: Models["back"]): Figure {
  const [moved, m] = [movesUntil(time), movesUntil(FILM_END)];
  const v = polar(probe, RADIUS);
  const turned = Math.round(offBy(degreesOf(apply(m, v)) - probe, 360));
  const factor = lengthOf(apply(m, v)) / RADIUS;
  const description = t("lesson.back.now", { degrees: turned, factor: Number(factor.toFixed(2)) });
  const rows = [0, 1].map((i) =>
    coloured("angle", [
      lines([[polar(90 * i - KEY_ANGLE, -98), polar(90 * i - KEY_ANGLE, 98)]], "leg"),
      label(i ? [-76, -62] : [68, -74], t("lesson.back.row", { row: i + 1 })),
    ]),
  );
  const [tag, name] = time === 0 ? ["x", "X"] : time <= 1 ? ["u", "U"] : time <= 2 ? ["t", "T"] : ["y", "Y"];
  const image = apply(moved, v);
  const isOver = time === FILM_END;
  const drawing = [
    movedGrid(moved, RADIUS / UNIT, UNIT),
    axes(),
    circle([0, 0], RADIUS, "dashed"),
    coloured(tag, ellipse(moved, RADIUS, "region")),
    isUnturned && isOver ? rows : nothing,
    time > 0 ? arrow("x", times(UNIT, BLOCK), "X", 30) : nothing,
    arrow(tag, times(UNIT, apply(moved, BLOCK)), Number.isInteger(time) ? name : "", 30),
    coloured("probe", lines([[v, polar(probe, 88)]], "dashed")),
    arrow("image", image),
    isOver
      ? coloured(
          "image",
          label(
            plus(times(0.8, image), polar(degreesOf(image) + (degreesOf(image) > probe ? 90 : -90), 9)),
            "𝑀𝑣",
            "symbol",
          ),
        )
      : nothing,
    arrow("probe", v, "𝑣", degreesOf(image) > probe ? -80 : 80),
  ];
  const sizes = {
    degrees: turned,
    factor: rounded(factor),
    power: Math.round(Math.log(factor) / Math.log(GENTLE_BASE)),
  };
  return {
    plots: [
      plot(
        description,
        drawing,
        dial({
          tag: "probe",
          label: t("lesson.back.handle"),
          degrees: probe,
          radius: 88,
          step: 5,
          turn: aim,
          release,
        }),
      ),
    ],
    readout: html`${scrubber({ time, scrub })}
      ${displayed([math`${Y} = M ${X}`])} ${displayed([math`M = Q^⊤ S Q`, equals(matrix(m))])}
      <p class=${isUnturned ? "good" : ""}>${isUnturned ? say("lesson.back.unturned", sizes) : say("lesson.back.turned", sizes)}</p>
      <p class="aside">${say("lesson.back.model")}</p>`,
    description,
  };
}
