// The first half of step 6: each block's own power of the key, and the shuffle.
import { type Formula, math } from "../../math/formula";
import { lengthOf, type Point, times } from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { KEY_ANGLE } from "../../store/panels/lesson/context";
import type { Numbers } from "../../store/panels/lesson/numbers";
import { WORD_BLOCKS } from "../../store/panels/lesson/receiving";
import { aside, button, segments } from "../widgets/controls";
import { html, nothing } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { arrow, axes, plot } from "../widgets/plot";
import { say } from "../widgets/say";
import { about, column, ENTRY_TAGS, type Figure, lineAlong, matrix, spell, verdict, Y } from "./parts";
import { rotatedPlane } from "./rotating";

/** The length of Y, in the plot's coordinates. */
const ARROW_LENGTH = 82;

export function powersFigure({ k, choose }: Models["powers"], { word, block }: Numbers): Figure {
  const { codes, q, y } = word[k - 1] ?? block;
  const description = t("lesson.powers.now", { block: k, degrees: k * KEY_ANGLE });
  const choices = word.map(
    (each) => [each.k, say("lesson.powers.block", { block: each.k, letters: spell(each.codes) })] as const,
  );
  const readout = html`<p>${description}</p>
    ${displayed([math`Q = C^${k}`, about(matrix(q, ENTRY_TAGS))])} ${displayed([Y, about(column("y", y))])}`;
  return {
    plots: [plot(description, rotatedPlane(k * KEY_ANGLE, codes))],
    controls: segments(t("lesson.powers.label"), choices, k, choose),
    readout,
    description,
  };
}

const swapped = ([first, second]: Point): Point => [second, first];

const powerOfP = (swaps: number): Formula => (swaps === 0 ? Y : math`P^${swaps} ${Y}`);

export function shuffleFigure({ swaps, swap }: Models["shuffle"], { word, block }: Numbers): Figure {
  const { y } = word.at(-1) ?? block;
  const isSwapped = swaps % 2 === 1;
  const shuffled = isSwapped ? swapped(y) : y;
  const isSent = swaps === WORD_BLOCKS;
  const description = t("lesson.shuffle.now", { swaps });
  const scale = ARROW_LENGTH / lengthOf(y);
  const drawing = [
    axes(),
    lineAlong("probe", 45),
    arrow("y", times(scale, y), "Y", -60),
    isSwapped ? arrow("probe", times(scale, shuffled), isSent ? "R" : "", 60) : nothing,
  ];
  const result = [powerOfP(swaps), about(column(isSwapped ? "probe" : "y", shuffled))];
  const readout = html`${verdict(isSent, description)} ${displayed(isSent ? [math`R =`, ...result] : result)}
    ${aside(t("lesson.shuffle.legend"))}`;
  const controls = html`<div>${button(say(isSent ? "lesson.shuffle.again" : "lesson.shuffle.apply"), swap)}</div>`;
  return { plots: [plot(description, drawing)], controls, readout, description };
}
