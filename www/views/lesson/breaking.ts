// Steps 6 to 8: a whole message, and two ways to read one with no key.
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { decimal, equals, type Formula, math, quantity } from "../../math/formula";
import { plus, polar } from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { ON_AXIS, SENDERS_ANGLE } from "../../store/panels/lesson/messages";
import { icon, problem, typed } from "../widgets/controls";
import { dial, handle } from "../widgets/handle";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { hue, tiles } from "../widgets/letters";
import { displayed } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { cellAt, cellCentre, pairMap } from "../widgets/pair-map";
import { arrow, axes, circle, coloured, label, lines, plot, sector } from "../widgets/plot";
import { say } from "../widgets/say";
import { column, type Figure, slider, spell, X, Y } from "./parts";

const RIM = 88;
const LONGEST_WORD = 8;

const rim = (): unknown => [
  circle([0, 0], RIM, "axis"),
  lines(
    upTo(36).map((i) => [polar(10 * i, RIM), polar(10 * i, RIM - (i % 9 ? 3 : 6))]),
    "axis",
  ),
];

export function wholeFigure({
  word,
  angle,
  blocks,
  isRead,
  error,
  type,
  turn,
  release,
}: Models["whole"]): Figure {
  const description = t(
    blocks.length === 0 ? "lesson.whole.no-word" : isRead ? "lesson.whole.read" : "lesson.whole.unread",
    { degrees: angle },
  );
  // Each block's turn by the sender is a track, and the receiver's is a bead that must reach its end.
  const tracks = blocks.map((_, block) => {
    const [k, radius] = [block + 1, 72 - (block * 56) / Math.max(4, blocks.length)];
    const arc = upTo((k * SENDERS_ANGLE) / 4 + 1).map((i) => polar(4 * i, radius));
    return svg`<g class="tinted ${hue(block)}">${lines([arc], "track")}${circle(polar(k * SENDERS_ANGLE, radius), 6.5, "ring")}
      ${circle(polar(k * angle, radius), 5, "solid")}${label(polar(k * angle, radius), k, "tiny inverse")}</g>`;
  });
  const drawing = [
    axes(RIM),
    rim(),
    coloured("angle", [sector(0, angle, RIM, "wash"), label([-76, 86], `${angle}°`, "large")]),
    tracks,
  ];
  const row = ({ sent, numbers, read }: (typeof blocks)[number], block: number): TemplateResult =>
    html`<tr class=${hue(block)}><td><span class="block">${tiles(sent)}</span></td>
      <td data-quantity="angle">${(block + 1) * SENDERS_ANGLE}°${block % 2 ? "" : html`<span title=${t("lesson.whole.swapped")}> ⇄</span>`}</td>
      <td class="pair">${numbers.map((number) => shortNumber(number, 2))}</td>
      <td><span class="block">${tiles(read)}</span></td></tr>`;
  const heads = (["block", "turn", "sent", "received"] as const).map(
    (name) => html`<th scope="col">${t(`lesson.whole.head.${name}`)}</th>`,
  );
  return {
    plots: [
      plot(
        description,
        drawing,
        dial({
          tag: "angle",
          label: t("lesson.whole.handle"),
          degrees: angle,
          radius: RIM,
          step: 5,
          turn,
          release,
        }),
      ),
    ],
    readout: html`<label class="field wide"><span>${t("lesson.whole.word")}</span><input type="text" class="word" maxlength=${LONGEST_WORD}
        autocomplete="off" autocapitalize="characters" spellcheck="false" .value=${live(word)} @input=${(event: Event) => type(typed(event))} /></label>
      ${blocks.length > 0 ? html`<table class="film"><thead><tr>${heads}</tr></thead><tbody>${blocks.map(row)}</tbody></table>` : nothing}
      ${error ? problem(error) : html`<p class=${blocks.length === 0 ? "aside" : isRead ? "good" : "bad"}>${description}</p>`}
      ${blocks.length > 0 ? html`<p class="aside">${t("lesson.whole.legend")}</p>` : nothing}`,
    description,
  };
}

export function eyeFigure({ angle, blocks, isRead, turn, release }: Models["eye"]): Figure {
  const lined = blocks.filter(({ isOnAxis }) => isOnAxis).length;
  const state = isRead ? "read" : lined === blocks.length && isRead === false ? "lined" : "searching";
  const description = t(`lesson.eye.${state}`, { lined, count: blocks.length });
  // Each block has its own ring, so that two on one axis do not hide each other.
  const placed = blocks.map(({ direction, isOnAxis }, block) => ({
    isOnAxis,
    at: polar(direction, 78 - (block * 62) / blocks.length),
  }));
  const spokes = placed.map(
    ({ at, isOnAxis }, block) =>
      svg`<g class="tinted ${hue(block)} ${isOnAxis ? "" : "loose"}">${lines([[[0, 0], at]], "spoke")}</g>`,
  );
  const beads = placed.map(({ at, isOnAxis }, block) => {
    return svg`<g class="tinted ${hue(block)}">${circle(at, 3.9, isOnAxis ? "solid" : "ring filled")}${label(at, block + 1, isOnAxis ? "tiny inverse" : "tiny")}</g>`;
  });
  const name = t("lesson.eye.dial");
  return {
    plots: [
      plot(
        description,
        [
          upTo(4).map((i) => sector(90 * i - ON_AXIS, 2 * ON_AXIS, RIM, "target")),
          axes(RIM),
          rim(),
          spokes,
          beads,
        ],
        dial({ tag: "angle", label: name, degrees: angle, radius: RIM, step: 1, turn, release }),
      ),
    ],
    readout: html`${slider({ label: t("lesson.eye.slider"), range: [0, 359], value: angle, text: `${angle}°`, slide: turn, release })}
      <p class="strip secret">${blocks.map(({ read }, block) => html`<span class="block ${hue(block)}">${tiles(read)}</span>`)}</p>
      <p class=${isRead ? "good" : ""}>${isRead ? icon("right") : nothing} ${description}</p>
      <p class="aside">${t("lesson.eye.legend")}</p>`,
    description,
  };
}

export function algebraFigure({ pick, block, cosine, move, release }: Models["algebra"]): Figure {
  const letters = spell(pick);
  // A wrong pair can come very near a right angle, so it gets as many places as it takes to see that it misses.
  const places = Math.max(0, Math.ceil(-Math.log10(Math.abs(cosine || 1))) - 1);
  const degrees = ((Math.acos(cosine ?? 1) * 180) / Math.PI).toFixed(places);
  const description = t(cosine === 0 ? "lesson.algebra.right" : "lesson.algebra.wrong", { letters, degrees });
  const grip =
    block &&
    handle({
      at: cellCentre(block.map, plus(pick, [-1, -1])),
      tag: "cursor",
      label: t("lesson.algebra.handle"),
      value: { now: (pick[1] - 1) * 26 + pick[0], most: 26 ** 2, text: description },
      drag: (to) => move(plus(cellAt(block.map, to), [1, 1])),
      nudge: (by) => move(plus(pick, by)),
      release,
      fillsPlot: true,
    });
  const sent = quantity("y", {
    kind: "matrix",
    rows: (block?.numbers ?? ["0", "0"]).map((number) => [decimal(number)]),
  });
  const remainder = (tag: string, code: number): Formula => quantity(tag, math`(Y − e^${code} X)`);
  const half = (Math.acos(cosine ?? 1) * 90) / Math.PI;
  const remainders = [
    coloured(cosine === 0 ? "right" : "", sector(90 - half, 2 * half, 34)),
    arrow("first", polar(90 - half, 92)),
    arrow("second", polar(90 + half, 92)),
  ];
  const sign = cosine === 0 ? math`=` : math`≠`;
  return {
    plots: [plot(t("lesson.algebra.map"), block && pairMap(block.map), grip)],
    readout: html`<div class="row"><p class="spelt" data-quantity="x" translate="no">${letters}</p>${displayed([math`${X} = ${column("x", pick, 0)}`])}</div>
      ${displayed([math`${remainder("first", pick[0])} ⋅ ${remainder("second", pick[1])}`, equals(math`0`, sign)])}
      <div class="remainders">${plot(t("lesson.algebra.remainders"), remainders)}</div>
      <p class=${cosine === 0 ? "good" : ""}>${description}</p>
      <p class="aside">${say("lesson.algebra.sent")}</p>${displayed([math`${Y} = ${sent}`])}`,
    description,
  };
}
