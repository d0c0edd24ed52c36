// The rest of step 5: the directions that M does not turn, and where Q holds them.
import { type Formula, math, quantity } from "../../math/formula";
import { apply, degreesOf, type Matrix, type Point, polar, times, transpose } from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { ROW_ANGLES } from "../../store/panels/lesson/context";
import { ANIMATION_END, type Lines } from "../../store/panels/lesson/eigenvectors";
import type { Numbers, Worked } from "../../store/panels/lesson/numbers";
import { aside, segments } from "../widgets/controls";
import { dial } from "../widgets/handle";
import { html, nothing } from "../widgets/html";
import { displayed } from "../widgets/mathml";
import { arrow, axes, circle, coloured, lines, plot, sector } from "../widgets/plot";
import { say } from "../widgets/say";
import {
  about,
  column,
  DIAL_STEP,
  ENTRY_TAGS,
  ellipse,
  type Figure,
  lineAlong,
  matrix,
  pair,
  rounded,
  verdict,
} from "./parts";
import { movesUntil } from "./three-moves";

/** In the plot's coordinates: the length of a unit arrow, the dial's radius, and the needle's reach. */
const UNIT_LENGTH = 58;
const DIAL_RADIUS = 88;
const NEEDLE_REACH = 74;
const ANGLE_MARK_RADIUS = 30;

const M = movesUntil(ANIMATION_END);
const V = quantity("probe", math`v`);
const IMAGE = quantity("image", math`M v`);

/** From v to M v, the shorter way round. */
function turnOf(angle: number): number {
  const difference = degreesOf(apply(M, polar(angle))) - angle;
  return difference - 360 * Math.round(difference / 360);
}

/** M v is drawn to a much smaller scale than v, or it would be far outside the plot. */
function probeDrawing({ angle, found }: Models["eigenvector"], { stretch }: Worked): unknown[] {
  const scale = NEEDLE_REACH / stretch[1];
  const image = apply(M, polar(angle, scale));
  const turn = turnOf(angle);
  const side = turn < 0 ? -1 : 1;
  return [
    axes(),
    circle([0, 0], UNIT_LENGTH, "dashed"),
    coloured("image", ellipse(M, scale, "region")),
    found.map((row) => lineAlong(ENTRY_TAGS[row] ?? "", ROW_ANGLES[row] ?? 0)),
    coloured("angle", sector(angle, turn, ANGLE_MARK_RADIUS)),
    coloured("probe", lines([[polar(angle, UNIT_LENGTH), polar(angle, DIAL_RADIUS)]], "dashed")),
    arrow("probe", polar(angle, UNIT_LENGTH), "𝑣", -80 * side),
    arrow("image", image, "𝑀𝑣", 110 * side),
  ];
}

function probeFigure(model: Models["eigenvector"], block: Worked, readout: unknown): Figure {
  const { angle, turn, snap, release } = model;
  const description = t("lesson.eigenvector.now", { degrees: Math.abs(Math.round(turnOf(angle))) });
  const label = t("lesson.eigenvector.handle");
  const control = dial({
    tag: "probe",
    label,
    degrees: angle,
    radius: DIAL_RADIUS,
    step: DIAL_STEP,
    turn,
    snap,
    release,
  });
  return { plots: [plot(description, probeDrawing(model, block), control)], readout, description };
}

const turnedBy = (angle: number): unknown =>
  say("lesson.eigenvector.turned", { degrees: Math.abs(Math.round(turnOf(angle))) });

const keyEquation = (q: Matrix): unknown => displayed([math`Q`, about(matrix(q))]);

export function eigenvectorFigure(model: Models["eigenvector"], { block }: Numbers): Figure {
  const isUnturned = model.row >= 0;
  const readout = html`${verdict(isUnturned, isUnturned ? say("lesson.eigenvector.unturned") : turnedBy(model.angle))}
    ${displayed([math`M = Q^⊤ S Q`, about(matrix(M, undefined, 1))])} ${keyEquation(block.q)}
    ${aside(say("lesson.eigenvector.scale"))}`;
  return probeFigure(model, block, readout);
}

function stretchedBy({ stretch, codes }: Worked, row: number): unknown {
  return say("lesson.eigenvalue.stretched", { factor: rounded(stretch[row] ?? 0), code: codes[row] ?? 0 });
}

export function eigenvalueFigure(model: Models["eigenvalue"], { block }: Numbers): Figure {
  const { angle, row } = model;
  const v = polar(angle);
  const readout = html`${verdict(row >= 0, row >= 0 ? stretchedBy(block, row) : turnedBy(angle))}
    <div class="chain">${displayed([V, about(column("probe", v))])}
      ${displayed([IMAGE, about(column("image", apply(M, v)))])} ${keyEquation(block.q)}</div>`;
  return probeFigure(model, block, readout);
}

/** Q, with its rows or its columns in the colours of their arrows. */
function colouredKey(q: Matrix, chosen: Lines | null): Formula {
  if (chosen !== "rows") return matrix(q, chosen ? ENTRY_TAGS : undefined);
  const rowOf = (entries: Point, i: number): Formula[] =>
    entries.map((entry) => quantity(ENTRY_TAGS[i] ?? "", rounded(entry)));
  return { kind: "matrix", rows: transpose(q).map(rowOf) };
}

function rowsDrawing(q: Matrix, chosen: Lines | null): unknown[] {
  const vectors = chosen === "rows" ? transpose(q) : q;
  const arrows = vectors.map((vector, i) => arrow(ENTRY_TAGS[i] ?? "", times(UNIT_LENGTH, vector)));
  const eigenvectors = ROW_ANGLES.map((degrees, i) => lineAlong(ENTRY_TAGS[i] ?? "", degrees));
  return [axes(), circle([0, 0], UNIT_LENGTH, "dashed"), eigenvectors, chosen ? arrows : nothing];
}

export function rowsFigure({ chosen, choose }: Models["rows"], { block }: Numbers): Figure {
  const description = t(`lesson.rows.shown.${chosen ?? "nothing"}`);
  const choices = (["columns", "rows"] as const).map(
    (lines) => [lines, say(`lesson.rows.${lines}`)] as const,
  );
  const [first, second] = transpose(block.q);
  const readout = html`${verdict(chosen === "rows", description)}
    <p>${say("lesson.rows.eigenvectors", { first: pair(first), second: pair(second) })}</p>
    ${displayed([math`Q`, about(colouredKey(block.q, chosen))])}`;
  return {
    plots: [plot(description, rowsDrawing(block.q, chosen))],
    controls: segments<Lines | null>(
      t("lesson.rows.label"),
      choices,
      chosen,
      (lines) => lines && choose(lines),
    ),
    readout,
    description,
  };
}
