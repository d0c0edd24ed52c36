import { html, nothing, type TemplateResult } from "lit-html";
import type { App } from "../../app";
import type { WeakReport } from "../../engine/attacks";
import { Query } from "../../engine/query";
import { upTo } from "../../lists";
import { math } from "../../math/formula";
import { stretch } from "../../math/grids";
import { inline, prose } from "../../math/mathml";
import { problem, table } from "../../widgets/controls";
import { blockStrip, tile } from "../../widgets/letters";
import { shortNumber } from "../../widgets/number";
import { count, figure } from "../../words";
import type { Attack } from "./attack";

export function weakBlocks(app: App): Attack {
  const query = new Query(app, "weakBlocks");

  function findings({ size, blocks, weak, listed }: WeakReport): TemplateResult {
    const at = listed[app.block] ? app.block : listed.findIndex(Boolean);
    const [shown, numbers] = [listed[at], at < 0 ? [] : app.line(at).split(" ")];
    const rows = shown?.terms.map(({ multiple, code }, i) => [
      shortNumber(numbers[i] ?? ""),
      inline(math`${multiple} ${stretch(shown.function, code)}`),
      tile(app, code),
    ]);
    const strip = listed.map((block) => upTo(size).map((i) => tile(app, block?.terms[i]?.code ?? 0)));
    return html`<p role="status"><strong>${figure(weak)} of ${count(blocks, "block")} ${weak === 1 ? "is" : "are"} weak.</strong>
        ${weak > 0 ? "Each gives up its letters, though not their order." : "A random key has none. Try the paper’s."}</p>
      ${blockStrip(app, "Letters of the weak blocks", strip)}
      ${rows ? html`<div class="columns">${table("A weak block", [`Block ${at + 1}`, "Its size is", "Letter"], rows)}<span></span></div>` : nothing}`;
  }

  return {
    title: "Weak blocks",
    given: "the numbers",
    about: prose([
      "Where ",
      math`C^k`,
      " only reorders the entries and changes signs, nothing is mixed: each number is one code times ",
      math`e`,
      " to the power of another. With the paper’s key that is every second block.",
    ]),
    run: ({ text }) => {
      const { value, error } = query.ask(text);
      return error || !value ? problem(error) : findings(value);
    },
  };
}
