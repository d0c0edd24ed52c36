// The second half of step 6: the receiver undoes the turn, and tries letters against T.
import { guard } from "lit-html/directives/guard.js";
import { upTo } from "../../lists";
import { type Formula, math, quantity } from "../../math/formula";
import { withMinus, withPlaces } from "../../math/numbers";
import { apply, degreesOf, lengthOf, type Point, plus, polar, rotation, times } from "../../math/plane";
import { t } from "../../messages";
import { shapeOf } from "../../store/letters";
import type { Models } from "../../store/panels/lesson";
import { KEY_ANGLE, LAST_LETTER } from "../../store/panels/lesson/context";
import type { Numbers, Trial } from "../../store/panels/lesson/numbers";
import { fits, isSameEntry, trialOf } from "../../store/panels/lesson/receiving";
import { aside, button, columnHeader, icon, tableRow, textField } from "../widgets/controls";
import { dial } from "../widgets/handle";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { displayed, inline } from "../widgets/mathml";
import { arrow, axes, circle, coloured, label, lines, plot, sector } from "../widgets/plot";
import { say } from "../widgets/say";
import { gridHandle, gridToPlot, letterGrid } from "./letter-grid";
import {
  about,
  column,
  DIAL_STEP,
  ENTRY_TAGS,
  type Figure,
  matrix,
  pair,
  rounded,
  spell,
  T,
  verdict,
  Y,
} from "./parts";

/** In the plot's coordinates. */
const ARROW_LENGTH = 70;
const DIAL_RADIUS = 88;
const ANGLE_MARK_RADIUS = 34;
/** A trial's entry is marked as near if it has the right sign and is within this factor of T's. */
const NEAR_FACTOR = 2;
const MARK_REACH = 5.5;
/** With fewer, the rounding of Q would swamp the smaller entry of T. */
const PRACTICE_PLACES = 4;

function undoDrawing(y: Point, angle: number): unknown[] {
  const received = times(ARROW_LENGTH / lengthOf(y), y);
  return [
    axes(),
    circle([0, 0], DIAL_RADIUS, "dashed"),
    coloured("angle", [
      sector(degreesOf(y), angle, ANGLE_MARK_RADIUS),
      label(polar(degreesOf(y) + angle / 2, ANGLE_MARK_RADIUS + 13), angle > 0 ? `${angle}°` : ""),
    ]),
    arrow("y", received, "Y", -70),
    angle > 0 ? arrow("t", apply(rotation(angle), received), angle === KEY_ANGLE ? "T" : "", 70) : nothing,
  ];
}

export function undoFigure({ angle, turn, snap, release }: Models["undo"], { block }: Numbers): Figure {
  const isKey = angle === KEY_ANGLE;
  const description = t(isKey ? "lesson.undo.right" : "lesson.undo.now", { degrees: angle });
  // The handle starts at the tip of Y, so that the reader seems to turn Y itself.
  const control = dial({
    tag: "t",
    label: t("lesson.undo.handle"),
    degrees: angle,
    zero: degreesOf(block.y),
    radius: DIAL_RADIUS,
    step: DIAL_STEP,
    turn,
    snap,
    release,
  });
  const turned = about(column("t", isKey ? block.t : apply(rotation(angle), block.y)));
  const readout = html`${verdict(isKey, description)}
    <div class="chain">
      ${displayed([math`R`, about(column("probe", block.sent))])} ${displayed([Y, about(column("y", block.y))])}
      ${angle > 0 ? displayed([isKey ? math`${T} = Q ${Y}` : math`Q_{${angle}°} ${Y}`, turned]) : nothing}
    </div>`;
  return { plots: [plot(description, undoDrawing(block.y, angle), control)], readout, description };
}

function isNear(entry: number, target: number): boolean {
  const ratio = entry / target;
  return ratio > 1 / NEAR_FACTOR && ratio < NEAR_FACTOR;
}

/** A dash at each pair whose first entry is near, and an upright one where the second is. */
function nearMarks({ trials, block }: Numbers): unknown {
  const marksFor = (entry: 0 | 1): TemplateResult => {
    const near = trials.filter((trial) => isNear(trial.t[entry], block.t[entry]));
    const ends = [-MARK_REACH, MARK_REACH].map((reach) => polar(90 * entry, reach));
    const dashes = near.map(({ codes }) => ends.map((end) => plus(gridToPlot(codes), end)));
    return coloured(ENTRY_TAGS[entry], lines(dashes, "mark"));
  };
  return guard([trials], () => svg`${marksFor(0)}${marksFor(1)}`);
}

/** One entry of T, as these letters would make it and as it was received. */
function comparisonRow({ codes, u, t: made }: Trial, received: Point, entry: 0 | 1): TemplateResult {
  const isSame = isSameEntry(made[entry], received[entry]);
  const factor = u[entry] < 0 ? math`(${rounded(u[entry])})` : rounded(u[entry]);
  const product: Formula = math`e^${codes[entry]} ⋅ ${quantity("u", factor)} ≈ ${rounded(made[entry], 1)}`;
  return tableRow([
    inline(quantity(ENTRY_TAGS[entry], product)),
    html`<span class=${isSame ? "good" : "bad"}>${inline(isSame ? math`=` : math`≠`)}</span>`,
    inline(quantity("t", rounded(received[entry], 1))),
  ]);
}

function comparison(trial: Trial, received: Point): TemplateResult {
  const heads = [say("lesson.try.gives", { letters: spell(trial.codes) }), "", say("lesson.try.received")];
  return html`<table class="comparison">
    <thead><tr>${heads.map((head) => (head === "" ? html`<td></td>` : columnHeader(head)))}</tr></thead>
    <tbody>${comparisonRow(trial, received, 0)}${comparisonRow(trial, received, 1)}</tbody>
  </table>`;
}

/** e to the power of each of the grid's codes. */
function powersTable(): TemplateResult {
  const codes = upTo(LAST_LETTER).map((i) => i + 1);
  const letters = codes.map((code) => columnHeader(html`<span translate="no">${shapeOf(code)}</span>`));
  return html`<table class="powers" aria-label=${t("lesson.try.powers")}>
    <thead><tr>${letters}</tr></thead>
    <tbody>
      ${tableRow(codes.map((code) => inline(math`e^${code}`)))}
      ${tableRow(codes.map((code) => withMinus(withPlaces(Math.exp(code), 1))))}
    </tbody>
  </table>`;
}

export function tryFigure(model: Models["try"], numbers: Numbers): Figure {
  const { block } = numbers;
  const trial = trialOf(numbers, model.point) ?? block;
  const isRight = fits(trial, block.t);
  const description = t(isRight ? "lesson.try.right" : "lesson.try.wrong", { letters: spell(trial.codes) });
  const drawing = [letterGrid(), nearMarks(numbers)];
  const readout = html`${verdict(isRight, description)}
    ${aside(say("lesson.try.legend"))} ${powersTable()}`;
  return {
    plots: [plot(description, drawing, gridHandle(model, description, "cursor"))],
    controls: comparison(trial, block.t),
    readout,
    description,
  };
}

function practiceFeedback({ isChecked, trial, isRight }: Models["practice"]): unknown {
  if (!isChecked) return nothing;
  if (!trial) return html`<p class="bad">${icon("warning")} ${say("lesson.practice.not-letters")}</p>`;
  const gives = { letters: spell(trial.codes), t: pair(trial.t, 1) };
  return verdict(isRight, say(isRight ? "lesson.practice.right" : "lesson.practice.wrong", gives));
}

export function practiceFigure(model: Models["practice"], { practice }: Numbers): Figure {
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Enter" && (event.target as Element).matches("input")) model.check();
  };
  const controls = html`<div class="chain">
      ${displayed([math`R`, about(column("probe", practice.sent))])}
      ${displayed([math`Q`, about(matrix(practice.q, undefined, PRACTICE_PLACES))])}
    </div>
    <div class="row ends" @keydown=${onKey}>
      ${textField(t("lesson.practice.field"), model.answer, model.type, "answer")}
      ${button(t("lesson.practice.check"), model.check)}
    </div>
    <div role="status">${practiceFeedback(model)}</div>`;
  const readout = html`${powersTable()} <ol class="recipe">${say("lesson.practice.recipe")}</ol>`;
  return { plots: [], controls, readout, description: "" };
}
