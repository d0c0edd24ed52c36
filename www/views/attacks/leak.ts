import { html, nothing, svg, type TemplateResult } from "lit-html";
import type { App } from "../../app";
import type { LeakReport } from "../../engine/attacks";
import { Query } from "../../engine/query";
import { math, text } from "../../math/formula";
import { prose } from "../../math/mathml";
import { problem } from "../../widgets/controls";
import { blockStrip, hue, tile } from "../../widgets/letters";
import { count } from "../../words";
import type { Attack } from "./attack";

const BLOCKS_DRAWN = 60;

export function lengthLeak(app: App): Attack {
  const query = new Query(app, "lengthLeak");

  /** For comparison only: the attack itself never sees the codes. */
  function largestCode(block: number, size: number): number {
    const codes = app.state.ciphertext === null ? app.result?.messageCodes : app.result?.decrypted?.codes;
    return Math.max(0, ...(codes?.subarray(block * size, (block + 1) * size) ?? []));
  }

  function chart({ listed, offset, size }: LeakReport): TemplateResult {
    const points = listed.slice(0, BLOCKS_DRAWN).map(({ logLength }, block) => ({
      estimate: Math.min(260, Math.max(0, logLength - offset)),
      truth: largestCode(block, size),
    }));
    const top =
      10 * Math.ceil(Math.max(1, ...points.flatMap(({ estimate, truth }) => [estimate, truth])) / 10);
    const y = (code: number): string => `${92 - (86 * code) / top}%`;
    const marks = points.map(({ estimate, truth }, block) => {
      const x = `${10 + (90 * (block + 0.5)) / points.length}%`;
      return svg`<g class=${hue(block)}><line class="stem" x1=${x} x2=${x} y1=${y(0)} y2=${y(estimate)} />
        <circle class="dot" cx=${x} cy=${y(estimate)} r="3" />${truth ? svg`<circle class="ring" cx=${x} cy=${y(truth)} r="6" />` : nothing}</g>`;
    });
    const levels = [0, top / 2, top].map(
      (code) =>
        svg`<line class="axis dashed" x1="10%" x2="100%" y1=${y(code)} y2=${y(code)} /><text class="small" x="5%" y=${y(code)}>${code}</text>`,
    );
    const rings = points.some(({ truth }) => truth) ? " Rings are the true largest codes." : "";
    return html`<figure><svg class="drawing chart" role="img" aria-label="Estimated largest code of each block">${levels}${marks}</svg>
      <figcaption>Dots are the estimates, block by block.${rings}</figcaption></figure>`;
  }

  function findings(report: LeakReport): TemplateResult {
    const known = report.listed
      .map(({ code }, block) => [code, largestCode(block, report.size)] as const)
      .filter(([, truth]) => truth);
    const near = known.filter(([code, truth]) => Math.abs(code - truth) <= 1).length;
    return html`${chart(report)}
      <h4>The largest letter of each block, as estimated</h4>
      ${blockStrip(
        app,
        "Estimated letters",
        report.listed.map(({ code }) => tile(app, code)),
      )}
      <p role="status">${known.length > 0 ? `The estimate is within 1 of the truth in ${near} of ${count(known.length, "block")}.` : ""}</p>`;
  }

  return {
    title: "Length leak",
    given: "the numbers",
    about: prose([
      "Rotations and permutations keep lengths, so a received block has ",
      math`|R| = |T|`,
      " whatever the key. The largest code accounts for nearly all of that, and so ",
      math`\ln ${text(" ")} |R| − 3.6`,
      " estimates it, 3.6 being the logarithm of a typical entry of U. Capitals come out a little low. In ordinary prose it shows where the spaces and punctuation are.",
    ]),
    run: ({ text }) => {
      const { value, error } = query.ask(text);
      return error || !value ? problem(error) : findings(value);
    },
  };
}
