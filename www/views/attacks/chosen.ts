import { t } from "../../messages";
import type { ChosenReport } from "../../protocol";
import type { Findings } from "../../store/panels/attacks";
import { aside, icon, problem, table } from "../widgets/controls";
import { html } from "../widgets/html";
import { shortNumber } from "../widgets/number";
import { say } from "../widgets/say";
import { shadedMatrix, useKeyButton } from "./key-found";

const MAX_SHOWN_CHARACTERS = 28;
/** More would wrap. The pictures show the replies whole. */
const MAX_SHOWN_NUMBERS = 4;

/** Control characters, which have no shape, are shown by their bytes. */
function visible(message: string): string {
  const named = message.replace(
    /\p{Cc}/gu,
    (control) => `‹${control.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}›`,
  );
  return named.length > MAX_SHOWN_CHARACTERS ? `${named.slice(0, MAX_SHOWN_CHARACTERS)}…` : named;
}

function queryRow({ purpose, message, reply }: ChosenReport["queries"][number]): unknown[] {
  const text = visible(message);
  const numbers = reply.split("\n", 1)[0]?.split(" ") ?? [];
  const shown = numbers.slice(0, MAX_SHOWN_NUMBERS).map((number) => shortNumber(number, 3));
  const ellipsis = numbers.length > MAX_SHOWN_NUMBERS ? " …" : "";
  return [
    purpose.kind === "row"
      ? say("attacks.chosen.for-row", { row: purpose.row, text })
      : say(`attacks.chosen.for-${purpose.kind}`, { text }),
    html`<span class="reply">${shown}${ellipsis}</span>`,
  ];
}

export function chosenView({ lacksOracle, report, error, useKey }: Findings<"chosen">): unknown {
  if (lacksOracle) return aside(t("attacks.chosen.no-oracle"));
  if (!report) return problem(error);
  const { queries, matrix, digits, key } = report;
  const directions = queries
    .filter(({ purpose }) => purpose.kind === "row")
    .map(({ direction }) => direction);
  const heads = [t("attacks.chosen.query"), t("attacks.chosen.reply")];
  const permutation = key.permutation.join(" ");
  return html`<p role="status" class="good">${icon("right")}
      ${t("attacks.chosen.found", { count: queries.length, places: Math.floor(digits) })}</p>
    <div class="found-matrices">
      ${shadedMatrix(t("attacks.chosen.directions"), t("attacks.chosen.directions"), directions)}
      ${shadedMatrix(t("attacks.matrix"), say("attacks.chosen.matrix", { permutation }), matrix)}
    </div>
    <div>${useKeyButton(useKey, key)}</div>
    <div class="wrapping">${table(t("attacks.chosen.queries"), heads, queries.map(queryRow))}</div>`;
}
