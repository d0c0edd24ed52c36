import { html, nothing } from "lit-html";
import type { App } from "../../app";
import type { PaperReport } from "../../engine/attacks";
import { Query } from "../../engine/query";
import { math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { inline, prose } from "../../math/mathml";
import { magnitude } from "../../math/numbers";
import { bars } from "../../widgets/charts";
import { problem } from "../../widgets/controls";
import { blockChooser, hue, letter } from "../../widgets/letters";
import { shortNumber } from "../../widgets/number";
import { listed } from "../../words";
import type { Attack } from "./attack";

const MOST_BARS = 12;

export function paperAttack(app: App): Attack {
  const query = new Query(app, "paperAttack");

  function findings({ combinations, function: f, mostMultiple }: PaperReport): unknown {
    const hits = combinations.filter(({ found }) => found);
    const shown =
      combinations.length > MOST_BARS && hits.length > 0 ? hits : combinations.slice(0, MOST_BARS);
    const rows = shown.map(({ first, second, isSum, value, found }) => ({
      label: inline(math`R_${first} ${isSum ? math`+` : math`−`} R_${second}`),
      length: magnitude(String(value)),
      kind: found ? "" : "plain",
      value: found
        ? html`${inline(math`${value < 0 ? math`−` : math``} ${found.multiple} ${stretch(f ?? "exp", found.code)}`)} → <strong>${letter(app, found.code)}</strong>`
        : shortNumber(String(value)),
    }));
    const letters = [...new Set(hits.map(({ found }) => letter(app, found?.code ?? 0)))];
    return html`<p role="status">${
      letters.length > 0
        ? html`<strong>This block holds ${listed(letters)}.</strong> The attack does not give their order.`
        : `None of the ${combinations.length} sums and differences matches, with a up to ${mostMultiple}. This attack needs a block that is turned by 45°, as the paper’s odd blocks are.`
    }</p>
      <div class="columns ${hue(app.block)}">${bars("Sums and differences, by size on a logarithmic scale.", rows, Math.max(...rows.map((row) => row.length)))}<span></span></div>`;
  }

  return {
    title: "The paper’s own",
    given: "the numbers of one block",
    about: prose([
      "The paper’s key mixes entries in pairs, so a sum or a difference of two numbers undoes it and leaves ",
      math`a e^b`,
      ", with both ",
      math`a`,
      " and ",
      math`b`,
      " whole. The paper thinks the search for them hard. It takes a moment, and ",
      math`b`,
      " is a letter.",
    ]),
    run: () => {
      const { value, error } = query.ask(app.line(app.block));
      return html`<div>${blockChooser(app)}</div>${error ? problem({ message: "this block’s numbers are not a ciphertext’s" }) : value ? findings(value) : nothing}`;
    },
  };
}
