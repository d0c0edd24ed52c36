// The end of step 8: the reader tries pairs of letters on an intercepted block, with no key.
import { math } from "../../math/formula";
import { degreesOf, lengthOf, minus, type Point, polar, times } from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import type { Meeting } from "../../store/panels/lesson/algebra";
import { aside } from "../widgets/controls";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { arrow, axes, circle, label, plot } from "../widgets/plot";
import { say } from "../widgets/say";
import { difference, rightAngleMark } from "./cancelling";
import { gridHandle, gridToPlot, letterGrid } from "./letter-grid";
import { about, column, type Figure, spell, verdict, Y } from "./parts";

const DISC_RADIUS = 10.5;
const ARROW_LENGTH = 92;
/** The plot of the differences is small, so its mark is large. */
const MARK_SIZE = 26;

function kindOf({ degrees, isRight }: Meeting): "right" | "narrow" | "wide" {
  if (isRight) return "right";
  return degrees < 90 ? "narrow" : "wide";
}

/** A pair that has been tried, with its angle. */
function meetingView(meeting: Meeting): TemplateResult {
  const at = gridToPlot(meeting.codes);
  return svg`<g class="meeting ${kindOf(meeting)}">${circle(at, DISC_RADIUS, "disc")}
    ${label(at, `${Math.round(meeting.degrees)}°`, "tiny")}</g>`;
}

/** The directions of the two differences. Their lengths vary too much to draw. */
function differencesPlot(y: Point, { codes, isRight }: Meeting): TemplateResult {
  const directionFor = (code: number): Point =>
    polar(degreesOf(minus(y, times(Math.exp(code), codes))), ARROW_LENGTH);
  const alongSecond = directionFor(codes[0]);
  const alongFirst = directionFor(codes[1]);
  return plot(t("lesson.find.differences"), [
    axes(),
    isRight ? rightAngleMark(alongFirst, alongSecond, MARK_SIZE) : nothing,
    arrow("second", alongSecond),
    arrow("first", alongFirst),
  ]);
}

/** Under any key, Y is longer than X by a factor between the two stretches. That tells which way to look. */
function adviceFor(y: Point, meeting: Meeting) {
  const { codes, isRight } = meeting;
  const growth = lengthOf(y) / lengthOf(codes);
  if (isRight) return "right";
  if (growth > Math.exp(Math.max(...codes))) return "too-low";
  if (growth < Math.exp(Math.min(...codes))) return "too-high";
  return kindOf(meeting);
}

export function findFigure(model: Models["find"]): Figure | null {
  const { y, meeting, shown } = model;
  if (!y || !meeting) return null;
  const { codes, degrees, isRight } = meeting;
  const tried = { letters: spell(codes), degrees: Math.round(degrees) };
  const description = t(`lesson.find.${adviceFor(y, meeting)}`, tried);
  const test = math`${difference(0, codes[0])} ⋅ ${difference(1, codes[1])} ${isRight ? math`=` : math`≠`} 0`;
  const controls = html`<div class="differences">${differencesPlot(y, meeting)} ${verdict(isRight, description)}</div>`;
  const readout = html`${displayed([test])}
    ${aside(say("lesson.find.sent"))} ${displayed([Y, about(column("y", y))])}`;
  const drawing = [letterGrid(), shown.map(meetingView)];
  return {
    plots: [plot(t("lesson.find.map"), drawing, gridHandle(model, description, "cursor"))],
    controls,
    readout,
    description,
  };
}
