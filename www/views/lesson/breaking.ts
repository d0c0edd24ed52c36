// Steps 6 to 8: a whole message, and two ways to read one with no key.
import { live } from "lit-html/directives/live.js";
import { upTo } from "../../lists";
import { decimal, equals, type Formula, math, quantity } from "../../math/formula";
import { type Point, plus, polar, toDegrees } from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { ON_AXIS, SENDERS_ANGLE } from "../../store/panels/lesson/messages";
import { aside, columnHeader, icon, problem, typed } from "../widgets/controls";
import { dial, handle } from "../widgets/handle";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { hue, tiles } from "../widgets/letters";
import { displayed } from "../widgets/mathml";
import { shortNumber } from "../widgets/number";
import { cellAt, cellCentre, pairMap } from "../widgets/pair-map";
import { arrow, axes, circle, coloured, label, lines, plot, sector } from "../widgets/plot";
import { say } from "../widgets/say";
import { blockLetters, column, DIAL_STEP, type Figure, LETTER_COUNT, slider, spell, X, Y } from "./parts";

/** The radius of the dial, in the plot's coordinates. */
const RIM = 88;
const MAX_WORD_LENGTH = 8;
/** In degrees. An arc is drawn as straight pieces of this size. */
const ARC_STEP = 4;

type WordBlock = Models["whole"]["blocks"][number];

/** The dial's circle, with a tick every 10° and a longer one at each right angle. */
function rim(): unknown {
  const ticks = upTo(36).map((i) => {
    const degrees = 10 * i;
    const length = degrees % 90 === 0 ? 6 : 3;
    return [polar(degrees, RIM), polar(degrees, RIM - length)];
  });
  return [circle([0, 0], RIM, "axis"), lines(ticks, "axis")];
}

/** The sender's rotation of a block is a track, and the receiver's is a bead that must reach its end. */
function blockTrack(block: number, count: number, receiversAngle: number): TemplateResult {
  const k = block + 1;
  const radius = 72 - (block * 56) / Math.max(4, count);
  const arc = upTo((k * SENDERS_ANGLE) / ARC_STEP + 1).map((i) => polar(ARC_STEP * i, radius));
  const goal = circle(polar(k * SENDERS_ANGLE, radius), 6.5, "ring");
  const bead = polar(k * receiversAngle, radius);
  return svg`<g class="tinted ${hue(block)}">${lines([arc], "track")}${goal}
    ${circle(bead, 5, "solid")}${label(bead, k, "tiny inverse")}</g>`;
}

function blockRow({ sent, numbers, read }: WordBlock, block: number): TemplateResult {
  const k = block + 1;
  const swapMark = k % 2 === 1 ? html`<span title=${t("lesson.whole.swapped")}> ⇄</span>` : "";
  return html`<tr class=${hue(block)}><td><span class="block">${tiles(sent)}</span></td>
    <td data-quantity="angle">${k * SENDERS_ANGLE}°${swapMark}</td>
    <td class="pair">${numbers.map((number) => shortNumber(number, 2))}</td>
    <td><span class="block">${tiles(read)}</span></td></tr>`;
}

function blockTable(blocks: WordBlock[]): TemplateResult {
  const names = ["block", "turn", "sent", "received"] as const;
  const heads = names.map((name) => columnHeader(t(`lesson.whole.head.${name}`)));
  const rows = blocks.map(blockRow);
  return html`<table class="film"><thead><tr>${heads}</tr></thead><tbody>${rows}</tbody></table>`;
}

const wordField = ({ word, type }: Models["whole"]): TemplateResult =>
  html`<label class="field wide"><span>${t("lesson.whole.word")}</span><input type="text" class="word"
    maxlength=${MAX_WORD_LENGTH} autocomplete="off" autocapitalize="characters" spellcheck="false"
    .value=${live(word)} @input=${(event: Event) => type(typed(event))} /></label>`;

function wordStatus({ blocks, isRead }: Models["whole"]) {
  if (blocks.length === 0) return { id: "lesson.whole.no-word", kind: "aside" } as const;
  if (isRead) return { id: "lesson.whole.read", kind: "good" } as const;
  return { id: "lesson.whole.unread", kind: "bad" } as const;
}

export function wholeFigure(model: Models["whole"]): Figure {
  const { angle, blocks, error, turn, release } = model;
  const status = wordStatus(model);
  const description = t(status.id, { degrees: angle });
  const drawing = [
    axes(RIM),
    rim(),
    coloured("angle", [sector(0, angle, RIM, "wash"), label([-76, 86], `${angle}°`, "large")]),
    blocks.map((_, block) => blockTrack(block, blocks.length, angle)),
  ];
  const control = dial({
    tag: "angle",
    label: t("lesson.whole.handle"),
    degrees: angle,
    radius: RIM,
    step: DIAL_STEP,
    turn,
    release,
  });
  const readout = html`${wordField(model)}
    ${blocks.length > 0 ? blockTable(blocks) : nothing}
    ${error ? problem(error) : html`<p class=${status.kind}>${description}</p>`}
    ${blocks.length > 0 ? aside(t("lesson.whole.legend")) : nothing}`;
  return { plots: [plot(description, drawing, control)], readout, description };
}

interface Bead {
  at: Point;
  isOnAxis: boolean;
}

function spokeView({ at, isOnAxis }: Bead, block: number): TemplateResult {
  const spoke = lines([[[0, 0], at]], "spoke");
  return svg`<g class="tinted ${hue(block)} ${isOnAxis ? "" : "loose"}">${spoke}</g>`;
}

function beadView({ at, isOnAxis }: Bead, block: number): TemplateResult {
  const disc = circle(at, 3.9, isOnAxis ? "solid" : "ring filled");
  const number = label(at, block + 1, isOnAxis ? "tiny inverse" : "tiny");
  return svg`<g class="tinted ${hue(block)}">${disc}${number}</g>`;
}

function eyeDrawing(blocks: Models["eye"]["blocks"]): unknown[] {
  // Each block has its own radius, so that two on one axis do not hide each other.
  const beads = blocks.map(({ direction, isOnAxis }, block) => ({
    isOnAxis,
    at: polar(direction, 78 - (block * 62) / blocks.length),
  }));
  const targets = upTo(4).map((i) => sector(90 * i - ON_AXIS, 2 * ON_AXIS, RIM, "target"));
  return [targets, axes(RIM), rim(), beads.map(spokeView), beads.map(beadView)];
}

function eyeDescription({ blocks, isRead }: Models["eye"]): string {
  const counts = { lined: blocks.filter(({ isOnAxis }) => isOnAxis).length, count: blocks.length };
  // `isRead` is null while the core is still trying this angle.
  const isLinedButWrong = counts.lined === counts.count && isRead === false;
  const unreadState = isLinedButWrong ? "lined" : "searching";
  const state = isRead ? "read" : unreadState;
  return t(`lesson.eye.${state}`, counts);
}

export function eyeFigure(model: Models["eye"]): Figure {
  const { angle, blocks, isRead, turn, release } = model;
  const description = eyeDescription(model);
  const control = dial({
    tag: "angle",
    label: t("lesson.eye.dial"),
    degrees: angle,
    radius: RIM,
    step: 1,
    turn,
    release,
  });
  const angleSlider = slider({
    label: t("lesson.eye.slider"),
    range: [0, 359],
    value: angle,
    text: `${angle}°`,
    slide: turn,
    release,
  });
  const secret = blocks.map(
    ({ read }, block) => html`<span class="block ${hue(block)}">${tiles(read)}</span>`,
  );
  const readout = html`${angleSlider}
    <p class="strip secret">${secret}</p>
    <p class=${isRead ? "good" : ""}>${isRead ? icon("right") : nothing} ${description}</p>
    ${aside(t("lesson.eye.legend"))}`;
  return { plots: [plot(description, eyeDrawing(blocks), control)], readout, description };
}

const angleWithCosine = (cosine: number | null): number => toDegrees(Math.acos(cosine ?? 1));

function algebraDescription({ pick, cosine }: Models["algebra"]): string {
  // A wrong pair can come very near a right angle, so it gets enough places to show that it misses.
  const places = cosine ? Math.max(0, Math.ceil(-Math.log10(Math.abs(cosine))) - 1) : 0;
  const args = { letters: spell(pick), degrees: angleWithCosine(cosine).toFixed(places) };
  return t(cosine === 0 ? "lesson.algebra.right" : "lesson.algebra.wrong", args);
}

/** The cursor on the map of pairs. The map's cells count from 0, and the letters' codes from 1. */
function pairCursor({ pick, block, move, release }: Models["algebra"], description: string): unknown {
  if (!block) return nothing;
  return handle({
    at: cellCentre(block.map, plus(pick, [-1, -1])),
    tag: "cursor",
    label: t("lesson.algebra.handle"),
    value: { now: (pick[1] - 1) * LETTER_COUNT + pick[0], max: LETTER_COUNT ** 2, text: description },
    drag: (to) => move(plus(cellAt(block.map, to), [1, 1])),
    nudge: (by) => move(plus(pick, by)),
    release,
    fillsPlot: true,
  });
}

/** The two remainders, drawn with their true angle between them. */
function remaindersPlot(cosine: number | null): TemplateResult {
  const half = angleWithCosine(cosine) / 2;
  return plot(t("lesson.algebra.remainders"), [
    coloured(cosine === 0 ? "right" : "", sector(90 - half, 2 * half, 34)),
    arrow("first", polar(90 - half, 92)),
    arrow("second", polar(90 + half, 92)),
  ]);
}

export function algebraFigure(model: Models["algebra"]): Figure {
  const { pick, block, cosine } = model;
  const isRight = cosine === 0;
  const description = algebraDescription(model);
  const guess = displayed([math`${X} = ${column("x", pick, 0)}`]);
  const remainder = (tag: string, code: number): Formula => quantity(tag, math`(Y − e^${code} X)`);
  const dotProduct = math`${remainder("first", pick[0])} ⋅ ${remainder("second", pick[1])}`;
  const numbers = block?.numbers ?? ["0", "0"];
  const sent = quantity("y", { kind: "matrix", rows: numbers.map((number) => [decimal(number)]) });
  const readout = html`<div class="row">${blockLetters(spell(pick))}${guess}</div>
    ${displayed([dotProduct, equals(math`0`, isRight ? math`=` : math`≠`)])}
    <div class="remainders">${remaindersPlot(cosine)}</div>
    <p class=${isRight ? "good" : ""}>${description}</p>
    ${aside(say("lesson.algebra.sent"))}${displayed([math`${Y} = ${sent}`])}`;
  const map = plot(t("lesson.algebra.map"), block && pairMap(block.map), pairCursor(model, description));
  return { plots: [map], readout, description };
}
