import { html, type TemplateResult } from "lit-html";
import type { App } from "../../app";
import type { ChosenReport } from "../../engine/attacks";
import { Query } from "../../engine/query";
import { math } from "../../math/formula";
import { prose } from "../../math/mathml";
import { icon, problem, table } from "../../widgets/controls";
import { shortNumber } from "../../widgets/number";
import { count } from "../../words";
import { type Attack, shaded, useKeyButton } from "./attack";

const PURPOSES = { size: "The block size", permutation: "P and f", signs: "Signs", check: "A check" };
const LONGEST_SHOWN = 28;

function visible(message: string): string {
  const named = message.replace(
    /\p{Cc}/gu,
    (control) => `‹${control.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}›`,
  );
  return named.length > LONGEST_SHOWN ? `${named.slice(0, LONGEST_SHOWN)}…` : named;
}

export function chosenPlaintext(app: App): Attack {
  const query = new Query(app, "chosenPlaintext");

  function findings({ queries, matrix, digits, key }: ChosenReport): TemplateResult {
    const rows = queries.map(({ purpose, message, reply }) => [
      html`${purpose.kind === "row" ? `Row ${purpose.row}` : PURPOSES[purpose.kind]}: <code>${visible(message)}</code>`,
      html`<span class="reply">${reply
        .split("\n", 1)[0]
        ?.split(" ")
        .map((number) => shortNumber(number, 3))}</span>`,
    ]);
    const directions = queries
      .filter(({ purpose }) => purpose.kind === "row")
      .map(({ direction }) => direction);
    return html`<p role="status" class="good">${icon("right")} ${count(queries.length, "query", "queries")} gave the key,
        to about ${Math.floor(digits)} decimal places. It encrypts a new message just as the oracle does.</p>
      <div class="wrapping">${table("Queries to the oracle", ["Query", "First block of the reply"], rows)}</div>
      <div class="columns">
        ${shaded("The directions of the replies.", directions)}
        ${shaded(`C, or −C: the same rows, once the permutation ${key.permutation.join(" ")} is undone.`, matrix)}
      </div>
      <div>${useKeyButton(app, key)}</div>`;
  }

  return {
    title: "Chosen plaintext",
    given: "an oracle, which encrypts any message with your key and never shows it",
    about: prose([
      "Put the highest code, the byte ‹7F›, among the lowest. Then ",
      math`T`,
      " lies on one axis to a hundred digits, and the reply is a row of ",
      math`C`,
      ", scaled and permuted. One query for each row, and a few more, give the whole key.",
    ]),
    run: () => {
      const { value, error } = query.ask(app.state.key);
      return error || !value ? problem(error) : findings(value);
    },
  };
}
