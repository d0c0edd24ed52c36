// The figure of each beat, and the numbers that its sentences quote.
import { math } from "../../math/formula";
import type { LessonPanel, Models } from "../../store/panels/lesson";
import type { Beat } from "../../store/panels/lesson/beats";
import { KEY_ANGLE } from "../../store/panels/lesson/context";
import type { Numbers } from "../../store/panels/lesson/numbers";
import { anyKeyFigure, cancelFigure, splitFigure } from "./cancelling";
import { eigenvalueFigure, eigenvectorFigure, rowsFigure } from "./eigenvectors";
import { eyeFigure } from "./eye";
import { findFigure } from "./finding";
import { type Figure, pair, rounded } from "./parts";
import { practiceFigure, tryFigure, undoFigure } from "./receiving";
import { orthogonalFigure, pointFigure, rotateFigure } from "./rotating";
import { powersFigure, shuffleFigure } from "./sending";
import { stretchFigure } from "./stretching";
import { backFigure } from "./three-moves";

const FIGURES: { [Name in Beat]: (model: Models[Name], numbers: Numbers) => Figure | null } = {
  point: pointFigure,
  rotate: rotateFigure,
  orthogonal: orthogonalFigure,
  reflect: orthogonalFigure,
  stretch: stretchFigure,
  back: backFigure,
  eigenvector: eigenvectorFigure,
  eigenvalue: eigenvalueFigure,
  rows: rowsFigure,
  powers: powersFigure,
  shuffle: shuffleFigure,
  undo: undoFigure,
  try: tryFigure,
  practice: practiceFigure,
  eye: eyeFigure,
  split: splitFigure,
  cancel: cancelFigure,
  "any-key": anyKeyFigure,
  find: findFigure,
};

const draw = <Name extends Beat>(beat: Name, model: Models[Name], numbers: Numbers): Figure | null =>
  FIGURES[beat](model, numbers);

/** Null while the core is working out the numbers that it needs. */
export function figureOf({ beat, model, numbers }: LessonPanel): Figure | null {
  if (beat === "point") return pointFigure(model as Models["point"]);
  return numbers && draw<Beat>(beat, model, numbers);
}

/** Any sentence of a beat may quote these. Until the core has given them, each is an ellipsis. */
export function factsOf(numbers: Numbers | null) {
  const pending = math`…`;
  return {
    angle: KEY_ANGLE,
    small: numbers ? rounded(numbers.block.stretch[0]) : pending,
    large: numbers ? rounded(numbers.block.stretch[1]) : pending,
    t: numbers ? pair(numbers.block.t, 1) : pending,
    practiceT: numbers ? pair(numbers.practice.t, 0) : pending,
  };
}
