// The blocks that punctuation dominates: picked out by their lengths, and then sorted by the mark's place.
import { upTo } from "../../lists";
import { math } from "../../math/formula";
import { language, t } from "../../messages";
import type { Spectrum } from "../../protocol";
import { graph, type Scale } from "../widgets/graph";
import { html, svg, type TemplateResult } from "../widgets/html";
import { hue } from "../widgets/letters";
import { inline } from "../widgets/mathml";
import { say } from "../widgets/say";

/** Lengths are marked at multiples of this. */
const LENGTH_STEP = 20;
/** With more places than this, only every second one is numbered. */
const MAX_NUMBERED_PLACES = 9;

const ticksAt = (values: number[]): Scale["ticks"] =>
  values.map((at) => ({ at, label: language().number(at) }));

/** Each dot is a stroke of almost no length with a round cap, so that thousands are one path. */
const dots = (points: [number, number][], kind: string): TemplateResult =>
  svg`<path class="dots ${kind}" d=${points.map(([x, y]) => `M${x} ${y.toFixed(2)}h.01`).join("")} />`;

function blockScale({ logLengths }: Spectrum): Scale {
  const count = logLengths.length;
  return { range: [0, count], ticks: ticksAt([1, Math.round(count / 2), count]), title: t("spectrum.block") };
}

function lengthScale({ logLengths }: Spectrum): Scale {
  const first = Math.floor(Math.min(...logLengths) / LENGTH_STEP);
  const last = Math.ceil(Math.max(...logLengths) / LENGTH_STEP);
  const ticks = ticksAt(upTo(last - first + 1).map((i) => (first + i) * LENGTH_STEP));
  return { range: [first * LENGTH_STEP, last * LENGTH_STEP], ticks, title: inline(math`\ln(|R|)`) };
}

export function lengthsFigure(spectrum: Spectrum): TemplateResult {
  const { logLengths, sharp } = spectrum;
  const pointOf = (k: number): [number, number] => [k, logLengths[k - 1] ?? 0];
  const all = logLengths.map((_, i) => pointOf(i + 1));
  const picked = sharp.map(({ k }) => pointOf(k));
  const counts = { sharp: sharp.length, count: logLengths.length };
  const marks = [dots(all, "plain"), dots(picked, "picked")];
  return html`<figure>
    ${graph(t("spectrum.lengths", counts), blockScale(spectrum), lengthScale(spectrum), marks)}
    <figcaption>${say("spectrum.lengths", counts)}</figcaption></figure>`;
}

export function clustersFigure(spectrum: Spectrum, size: number): TemplateResult {
  const { sharp, order } = spectrum;
  const places = upTo(size).map((i) => i + 1);
  const rows = places.map((place) => {
    const members = sharp.filter((block) => block.place === place - 1);
    return dots(
      members.map(({ k }) => [k, place]),
      hue(place - 1),
    );
  });
  const numbered = places.filter((place) => size <= MAX_NUMBERED_PLACES || place % 2 === size % 2);
  const scale: Scale = { range: [0, size + 1], ticks: ticksAt(numbered), title: t("spectrum.place") };
  const counts = { count: sharp.filter(({ place }) => place !== null).length };
  return html`<figure>${graph(t("spectrum.clusters", counts), blockScale(spectrum), scale, rows)}
    <figcaption>${say("spectrum.clusters", counts)} ${order && t("spectrum.order", { order })}</figcaption>
  </figure>`;
}
