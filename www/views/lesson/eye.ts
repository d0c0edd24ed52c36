// Step 7: a dial that tries keys, and beads that line up as it nears the right one.
import { upTo } from "../../lists";
import { type Point, polar } from "../../math/plane";
import { t } from "../../messages";
import type { Models } from "../../store/panels/lesson";
import { NEAR_AXIS } from "../../store/panels/lesson/eye";
import { aside, button } from "../widgets/controls";
import { dial } from "../widgets/handle";
import { html, nothing, svg, type TemplateResult } from "../widgets/html";
import { hue, tiles } from "../widgets/letters";
import { axes, circle, coloured, label, lines, plot, sector } from "../widgets/plot";
import { type Figure, verdict } from "./parts";

/** The radius of the dial, in the plot's coordinates. */
const RIM = 88;
const BEAD_RADIUS = 4.6;
/** With this many beads lined up, the dial is within about 5° of a solution. */
const HOT_FROM = 4;

/** The dial's circle, with a tick every 10° and a longer one at each right angle. */
function rim(): unknown {
  const ticks = upTo(36).map((i) => {
    const degrees = 10 * i;
    const length = degrees % 90 === 0 ? 6 : 3;
    return [polar(degrees, RIM), polar(degrees, RIM - length)];
  });
  return [circle([0, 0], RIM, "axis"), lines(ticks, "axis")];
}

interface Bead {
  at: Point;
  isLinedUp: boolean;
}

function spokeView({ at, isLinedUp }: Bead, block: number): TemplateResult {
  const spoke = lines([[[0, 0], at]], "spoke");
  return svg`<g class="tinted ${hue(block)} ${isLinedUp ? "" : "loose"}">${spoke}</g>`;
}

function beadView({ at, isLinedUp }: Bead, block: number): TemplateResult {
  const disc = circle(at, BEAD_RADIUS, isLinedUp ? "solid" : "ring filled");
  const number = label(at, block + 1, isLinedUp ? "tiny inverse" : "tiny");
  return svg`<g class="tinted ${hue(block)}">${disc}${number}</g>`;
}

function drawing({ blocks, angle }: Models["eye"]): unknown[] {
  // Each block has its own radius, so that two on one axis do not hide each other.
  const beads = blocks.map(({ direction, isLinedUp }, block) => ({
    isLinedUp,
    at: polar(direction, 77 - (block * 74) / blocks.length),
  }));
  const targets = upTo(4).map((i) => sector(90 * i - NEAR_AXIS, 2 * NEAR_AXIS, RIM, "target"));
  const reading = coloured("angle", label([-80, 90], `${angle}°`, "large"));
  return [targets, axes(RIM), rim(), reading, beads.map(spokeView), beads.map(beadView)];
}

function stateOf({ warmth, isBest, isRead }: Models["eye"]) {
  if (isRead) return "read";
  // `isRead` is null while the core is still trying this angle.
  if (isBest && isRead === false) return "lined";
  if (warmth >= HOT_FROM) return "hot";
  return warmth > 0 ? "warm" : "cold";
}

function turnButtons({ turnBy }: Models["eye"], offersQuarter: boolean): TemplateResult {
  const quarter = button(t("lesson.eye.quarter"), () => turnBy(90), { kind: "primary" });
  return html`<div class="row">
    ${button(t("lesson.eye.less"), () => turnBy(-1))} ${button(t("lesson.eye.more"), () => turnBy(1))}
    ${offersQuarter ? quarter : nothing}
  </div>`;
}

export function eyeFigure(model: Models["eye"]): Figure | null {
  const { angle, blocks, warmth, turn, snap, release } = model;
  // A drag that began before the blocks came would have nothing to snap to.
  if (blocks.length === 0) return null;
  const state = stateOf(model);
  const facts = { lined: warmth, count: blocks.length, text: model.text };
  const description = t(`lesson.eye.${state}`, facts);
  const control = dial({
    tag: "angle",
    label: t("lesson.eye.dial"),
    degrees: angle,
    radius: RIM,
    step: 1,
    turn,
    snap,
    release,
  });
  const secret = blocks.map(
    ({ read }, block) => html`<span class="block ${hue(block)}">${tiles(read)}</span>`,
  );
  const lamps = blocks.map(({ isLinedUp }) => html`<span class=${isLinedUp ? "on" : ""}></span>`);
  const controls = html`<div class="warmth" aria-hidden="true">${lamps}</div>
    <div class="warmth-words">${verdict(state === "read", description)}</div>`;
  const readout = html`<p class="strip secret">${secret}</p>
    ${turnButtons(model, state === "lined")}
    ${aside(t("lesson.eye.legend"))}`;
  return { plots: [plot(description, drawing(model), control)], controls, readout, description };
}
