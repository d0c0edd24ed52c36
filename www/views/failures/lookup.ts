// The paper's look-up, run beside the decoder.

import { html, nothing, type TemplateResult } from "lit-html";
import type { App } from "../../app";
import { Query } from "../../engine/query";
import type { Lookup } from "../../engine/types";
import { math, root } from "../../math/formula";
import { stretch } from "../../math/grids";
import { inline } from "../../math/mathml";
import { sizeOf } from "../../state/keys";
import { table, unseen } from "../../widgets/controls";
import { blockStrip, inBlocks, tile } from "../../widgets/letters";
import { shortNumber } from "../../widgets/number";
import { count } from "../../words";

export function lookupView(app: App): (text: string) => TemplateResult {
  const query = new Query(app, "lookUp");
  const isRight = ({ code, nearest }: Lookup): boolean => nearest.code === code;
  const guess = (lookup: Lookup): unknown =>
    isRight(lookup) ? tile(app, lookup.code) : [unseen("wrong:"), tile(app, lookup.nearest.code, "wrong")];

  return (text) => {
    const lookups = query.ask(app.state.key, text).value ?? [];
    const key = query.answered?.[0] ?? app.state.key;
    const blocks = inBlocks(lookups, sizeOf(key));
    const decoded = [...(app.result?.decrypted?.codes.subarray(0, lookups.length) ?? [])];
    const score = (right: number): string => `${right} of ${count(lookups.length, "code")} right`;
    const rows = blocks[app.block]?.map((lookup) => {
      const { multiple, code, gap } = lookup.nearest;
      return [
        tile(app, lookup.code),
        guess(lookup),
        [lookup.scaled ? "√2 × " : "", shortNumber(lookup.size)],
        inline(math`${multiple} ${stretch(key.function, code)}`),
        gap < 1e-9
          ? "exact"
          : gap > 10
            ? "far"
            : `${(100 * gap).toPrecision(2)}%`.replace(/^1\.0e\+2/, "100"),
      ];
    });
    return html`<section><h3>The look-up table</h3>
      <p>The paper decrypts by finding ${inline(math`|T_i|`)}, or ${inline(math`${root(2)} |T_i|`)},
        in a table of ${inline(math`m ${stretch(key.function, math`c`)}`)}. That needs a whole ${inline(math`m`)} from 1
        to 64, which few keys give.</p>
      <h4>The look-up: ${score(lookups.filter(isRight).length)}</h4>
      ${blockStrip(
        app,
        "What the look-up reads",
        blocks.map((block) => block.map(guess)),
      )}
      <h4>The decoder here: ${score(decoded.filter((code, i) => code === lookups[i]?.code).length)}</h4>
      ${blockStrip(
        app,
        "What the decoder reads",
        inBlocks(
          decoded.map((code) => tile(app, code)),
          sizeOf(key),
        ),
      )}
      ${rows ? table("The selected block in the table", [`Block ${app.block + 1}`, "Reads", "Sought", "Nearest", "Off by"], rows) : nothing}
    </section>`;
  };
}
