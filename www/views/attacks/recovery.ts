// The two attacks that end with the whole message: from ciphertext alone, and from a known beginning.
import { html, nothing, type TemplateResult } from "lit-html";
import type { App } from "../../app";
import type { RecoveryReport } from "../../engine/attacks";
import { Query } from "../../engine/query";
import type { Blocks } from "../../engine/round-trip";
import { math } from "../../math/formula";
import { prose } from "../../math/mathml";
import { bars } from "../../widgets/charts";
import { button, icon, problem, progressBar, textField } from "../../widgets/controls";
import { longText } from "../../widgets/long-text";
import { count, figure } from "../../words";
import { PART_LENGTH } from "../message";
import { type Attack, shaded, useKeyButton } from "./attack";

const STAGES = {
  ranking: "Ranking the permutations",
  searching: "Fitting the key",
  reading: "Reading blocks",
  refining: "Refining the key",
  checking: "Encrypting again",
  done: "Done",
};
const MOST_BARS = 8;

function verdict({ outcome, estimate }: RecoveryReport): unknown {
  if (outcome?.kind !== "recovered") return problem(outcome?.error);
  const twins = `With ${count(estimate.twins, "other key")}, the same numbers give these letters in another order within their blocks. This is the reading most like English.`;
  const how =
    outcome.method === "wellKnown"
      ? "This key was guessed, as one guesses common passwords: it is a well-known one."
      : "The key was computed from the numbers.";
  return html`<p><span class="good">${icon("right")} Broken. The recovered key encrypts this text to the same
    ciphertext, digit for digit.</span> ${how}</p>
    ${estimate.twins > 0 ? html`<p class="aside">${twins}</p>` : nothing}`;
}

function findings({ estimate, outcome }: RecoveryReport): unknown {
  const { matrix, permutation, digits } = estimate;
  const skipped = Math.max(0, digits.length - MOST_BARS);
  const rounds = digits
    .map((known, i) => ({ label: `Round ${i + 1}`, length: known, value: Math.floor(known) }))
    .slice(skipped);
  const which = outcome?.kind === "recovered" ? "C, or −C, as recovered" : "The best guess at C so far";
  return html`<div class="columns">
    ${matrix.length > 0 ? shaded(`${which}, with the permutation ${permutation.join(" ")}.`, matrix) : nothing}
    ${rounds.length > 0 ? bars("Decimal places of C known. Each round uses the blocks read so far.", rounds, Math.max(...digits)) : nothing}
  </div>`;
}

function runner(app: App, id: string): (blocks: Blocks, beginning: string | null) => TemplateResult {
  const query = new Query(app, "recover");
  const area = longText(app, id, PART_LENGTH, "prose found");
  let started: { text: string; beginning: string | null } | null = null;
  let stopped: RecoveryReport | null = null;

  return ({ text }, beginning) => {
    if (started && (started.text !== text || started.beginning !== beginning)) {
      query.reset();
      started = stopped = null;
    }
    const toggleRun = app.does(() => {
      const wasRunning = query.isRunning;
      stopped = wasRunning ? query.progress : null;
      started = { text, beginning };
      query.reset();
      if (!wasRunning) query.ask(text, beginning);
    });
    const report = query.value ?? query.progress ?? stopped;
    const outcome = report?.outcome?.kind === "recovered" ? report.outcome : null;
    const letters = outcome?.text ?? report?.letters.replaceAll("\ufffd", "·") ?? "";
    const tally =
      report &&
      `${figure(report.estimate.blocksRead)} of ${count(report.blocks, "block")} read, ${count(report.starts, "start")} tried.`;
    return html`<div class="row">
        ${button(query.isRunning ? "Cancel" : "Break it", toggleRun, { kind: "primary" })}
        ${query.isRunning ? progressBar(STAGES[report?.stage ?? "ranking"], report?.fraction ?? 0) : nothing}
        ${outcome ? useKeyButton(app, outcome.key) : html`<span class="aside">${tally}</span>`}
      </div>
      <div><label class="aside" for=${id}>${outcome || !started ? "Recovered text" : "Letters so far, not confirmed"}</label>
        ${area({ value: letters, onInput: null })}</div>
      <div id="${id}-status" role="status">
        ${problem(query.error)} ${query.value ? verdict(query.value) : nothing}
        ${started && !query.isRunning && !query.answered ? html`<p class="aside">Cancelled.</p>` : nothing}
      </div>
      ${report ? findings(report) : nothing}`;
  };
}

export function ciphertextOnly(app: App): Attack {
  const run = runner(app, "recovered");
  return {
    title: "Ciphertext only",
    given: "the numbers, and nothing else",
    about: prose([
      "One code in each block dwarfs the rest, so under the right key each received block R, turned back to ",
      math`C^k P^{−k} R`,
      ", lies almost on an axis. Fitting a key to that gives its first digits. They read the easiest blocks, whose letters give more digits, and so on to the end.",
    ]),
    run: (blocks) => run(blocks, null),
  };
}

export function knownPlaintext(app: App): Attack {
  const run = runner(app, "completed");
  let guess: string | null = null;
  const setGuess = app.does((text: string) => {
    guess = text;
  });
  /** Until the student writes one: the first blocks of the message, and never more than two thirds of it. */
  const opening = (size: number): string => {
    const line = [...(app.state.message.slice(0, 200).split(/[\r\n]/)[0] ?? "")];
    return line.slice(0, Math.min(6 * size, Math.floor((2 * app.state.message.length) / 3))).join("");
  };
  return {
    title: "Known plaintext",
    given: "the numbers, and how the message begins",
    about: prose([
      "When a block’s letters are known, its numbers are a smooth function of ",
      math`C`,
      " alone. Newton’s method solves for it, about doubling the digits at each round, and that key reads the rest.",
    ]),
    run: (blocks) => {
      const beginning = guess ?? opening(blocks.size);
      return [textField("The message begins", beginning, setGuess, "wide"), run(blocks, beginning)];
    },
  };
}
