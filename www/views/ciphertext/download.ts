// The ciphertext as a file. Each form is made from the checked numbers, so it holds nothing else.
import { html } from "lit-html";
import type { App } from "../../app";
import type { Blocks } from "../../engine/round-trip";
import { upTo } from "../../lists";
import { button } from "../../widgets/controls";
import type { Dialog } from "../../widgets/dialog";
import { download } from "../../widgets/transfer";

const linesOf = ({ text }: Blocks): string[] => text.split("\n").filter(Boolean);

function csv(blocks: Blocks): string {
  const head = ["block", ...upTo(blocks.size).map((i) => `y${i + 1}`)].join(",");
  return [head, ...linesOf(blocks).map((line, i) => `${i + 1},${line.replaceAll(" ", ",")}`), ""].join("\n");
}

/** As strings, since a JSON reader would round numbers to doubles. With no spaces, the longest fits the limit on files. */
const json = (blocks: Blocks): string =>
  `[\n${linesOf(blocks)
    .map((line) => `["${line.replaceAll(" ", '","')}"]`)
    .join(",\n")}\n]\n`;

export function downloadDialog(app: App): Dialog {
  const save = (label: string, ending: string, type: string, write: (blocks: Blocks) => string): unknown =>
    button(label, () => app.blocks && download(app, `ciphertext.${ending}`, type, write(app.blocks)));
  const body = (): unknown => html`<p>Each of these opens here again.</p>
    <div class="row">
      ${save("Text", "txt", "text/plain", ({ text }) => `${text}\n`)} ${save("CSV", "csv", "text/csv", csv)}
      ${save("JSON", "json", "application/json", json)}
    </div>
    <p class="aside">A spreadsheet keeps only 15 digits of a number, and these have up to 121. A CSV file that it
      has saved again may no longer decrypt: import the columns as text.</p>`;
  return { title: "Download the ciphertext", body };
}
