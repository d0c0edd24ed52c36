// The one-block attack's map: every pair of letters, in a stronger colour the nearer it comes to satisfying the equation.
import { guard } from "lit-html/directives/guard.js";
import { upTo } from "../../lists";
import type { Point } from "../../math/plane";
import type { PairMap } from "../../protocol";
import { shapeOf } from "../../store/letters";
import { svg } from "./html";
import { label, xy } from "./plot";

const [CORNER, WIDTH] = [-89, 188];
/** Each shade is for cosines this many times smaller than the one before. */
const SHADE_RATIO = 3;
const SHADES = 6;

export const cellCentre = ({ cosines }: PairMap, [column, row]: Point): Point => [
  CORNER + ((column + 0.5) * WIDTH) / cosines.length,
  CORNER + ((row + 0.5) * WIDTH) / cosines.length,
];

export const cellAt = ({ cosines }: PairMap, [x, y]: Point): Point => [
  ((x - CORNER) * cosines.length) / WIDTH - 0.5,
  ((y - CORNER) * cosines.length) / WIDTH - 0.5,
];

const shadeOf = (cosine: number): number =>
  cosine === 0
    ? SHADES
    : Math.min(SHADES - 1, Math.floor(Math.log(Math.abs(cosine)) / -Math.log(SHADE_RATIO)));

function draw(map: PairMap): unknown {
  const { first, cosines } = map;
  const size = WIDTH / cosines.length - 0.6;
  const cells = cosines.flatMap((row, j) =>
    row.map((cosine, i) => ({ shade: shadeOf(cosine), centre: cellCentre(map, [i, j]) })),
  );
  const square = ({ centre: [x, y] }: (typeof cells)[number]): string =>
    `M${xy([x - size / 2, y + size / 2])}h${size}v${size}h${-size}z`;
  const shades = upTo(SHADES + 1).map((shade) => {
    const d = cells
      .filter((cell) => cell.shade === shade)
      .map(square)
      .join("");
    return svg`<path class="cell ${shade === SHADES ? "zero" : ""}" fill-opacity=${shade === SHADES ? 1 : 0.07 + 0.09 * shade} d=${d} />`;
  });
  const letters = upTo(cosines.length).flatMap((i) => {
    const [along] = cellCentre(map, [i, i]);
    return [
      label([along, CORNER - 5], shapeOf(first[0] + i), "tiny"),
      label([CORNER - 5, along], shapeOf(first[1] + i), "tiny"),
    ];
  });
  return svg`${shades}${letters}`;
}

export const pairMap = (map: PairMap): unknown => guard([map], () => draw(map));
