// The one-block attack's map of every pair of letters.
// The nearer a pair comes to satisfying the equation, the stronger its colour.
import { guard } from "lit-html/directives/guard.js";
import { upTo } from "../../lists";
import type { Point } from "../../math/plane";
import type { PairMap } from "../../protocol";
import { shapeOf } from "../../store/letters";
import { svg } from "./html";
import { label, xy } from "./plot";

/** Both coordinates of the map's lower left corner. The letters stand outside it. */
const CORNER = -89;
const WIDTH = 188;
const CELL_GAP = 0.6;
const LETTER_OFFSET = 5;
/** Each shade is for cosines this many times smaller than the one before. */
const SHADE_RATIO = 3;
const SHADES = 6;
/** One more shade, kept for the pairs that satisfy the equation. */
const SOLUTION_SHADE = SHADES;

export const cellCentre = ({ cosines }: PairMap, [column, row]: Point): Point => [
  CORNER + ((column + 0.5) * WIDTH) / cosines.length,
  CORNER + ((row + 0.5) * WIDTH) / cosines.length,
];

export const cellAt = ({ cosines }: PairMap, [x, y]: Point): Point => [
  ((x - CORNER) * cosines.length) / WIDTH - 0.5,
  ((y - CORNER) * cosines.length) / WIDTH - 0.5,
];

function shadeOf(cosine: number): number {
  if (cosine === 0) return SOLUTION_SHADE;
  const shade = Math.floor(Math.log(Math.abs(cosine)) / -Math.log(SHADE_RATIO));
  return Math.min(SHADES - 1, shade);
}

/** One path for each shade, which is far quicker to draw than an element for each cell. */
function shadedCells(map: PairMap): unknown[] {
  const size = WIDTH / map.cosines.length - CELL_GAP;
  const square = ([x, y]: Point): string => `M${xy([x - size / 2, y + size / 2])}h${size}v${size}h${-size}z`;
  const cells = map.cosines.flatMap((cosines, row) =>
    cosines.map((cosine, column) => ({ shade: shadeOf(cosine), centre: cellCentre(map, [column, row]) })),
  );
  return upTo(SHADES + 1).map((shade) => {
    const squares = cells.filter((cell) => cell.shade === shade).map((cell) => square(cell.centre));
    const isSolution = shade === SOLUTION_SHADE;
    const opacity = isSolution ? 1 : 0.07 + 0.09 * shade;
    return svg`<path class="cell ${isSolution ? "zero" : ""}" fill-opacity=${opacity}
      d=${squares.join("")} />`;
  });
}

function axisLetters(map: PairMap): unknown[] {
  return upTo(map.cosines.length).flatMap((i) => {
    const [along] = cellCentre(map, [i, i]);
    return [
      label([along, CORNER - LETTER_OFFSET], shapeOf(map.first[0] + i), "tiny"),
      label([CORNER - LETTER_OFFSET, along], shapeOf(map.first[1] + i), "tiny"),
    ];
  });
}

export const pairMap = (map: PairMap): unknown =>
  guard([map], () => svg`${shadedCells(map)}${axisLetters(map)}`);
