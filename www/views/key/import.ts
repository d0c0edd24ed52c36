// Takes a key, a matrix or a permutation from pasted text or a file.
import { html, nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../../app";
import type { Reading } from "../../engine/types";
import { upTo } from "../../lists";
import { loadKeyFile, looksStored } from "../../state/document";
import { isBlank, sizeOf, withMatrix } from "../../state/keys";
import type { WrittenKey } from "../../state/state";
import { button, howRead, problem, segments, table, typed } from "../../widgets/controls";
import { closeDialog, type Dialog } from "../../widgets/dialog";
import { openButton } from "../../widgets/transfer";
import { explain } from "../../words";

export type KeyName = "key" | "otherKey";

export const TITLES = { publicKey: "Public key", privateKey: "Private key", permutation: "Permutation" };
type Part = keyof typeof TITLES;

const MOST_CHARACTERS = 1 << 20;

export function putKey(app: App, which: KeyName, key: WrittenKey, gesture?: string): void {
  if (which === "key") app.setKey(key, gesture);
  else app.edit({ otherKey: key }, gesture);
}

async function read(app: App, key: WrittenKey, part: Part, text: string): Promise<Reading<WrittenKey>> {
  if (text.length > MOST_CHARACTERS)
    throw new Error("this is longer than 1 MiB, which is the limit for a key");
  if (looksStored(text)) {
    const value = loadKeyFile(text);
    if (isBlank(value)) throw new Error("this file has no key in it");
    return { value, notes: ["a key file, with both matrices, the permutation and the function"] };
  }
  if (part === "permutation") {
    const { value, notes } = await app.engine.call("readPermutation", text, sizeOf(key));
    return {
      value: { ...key, permutation: value.join(" ") },
      notes: [`the list ${value.join(" ")}`, ...notes],
    };
  }
  const { value, notes } = await app.engine.call("readMatrix", text);
  return {
    value: withMatrix(key, part, value),
    notes: [`a ${value.length}×${value.length} matrix`, ...notes],
  };
}

export async function importInto(app: App, which: KeyName, part: Part, text: string): Promise<void> {
  const { value, notes } = await read(app, app.state[which] ?? app.state.key, part, text);
  putKey(app, which, value);
  app.notify({ tone: "info", text: `How it was read: ${notes.join("; ")}.` });
}

/** Shows how the text is read before anything is changed. */
export function importDialog(app: App, which: KeyName, part: Part = "publicKey", text = ""): Dialog {
  let [reading, error]: [Reading<WrittenKey> | null, string | null] = [null, null];
  let latest = 0;

  async function update(source: Reading<string> | Promise<Reading<string>>): Promise<void> {
    const turn = ++latest;
    try {
      const file = source instanceof Promise ? await source : source;
      if (file.value.length <= MOST_CHARACTERS) text = file.value;
      const next = file.value.trim()
        ? await read(app, app.state[which] ?? app.state.key, part, file.value)
        : null;
      if (turn === latest)
        [reading, error] = [next && { ...next, notes: [...next.notes, ...file.notes] }, null];
    } catch (thrown) {
      if (turn === latest) [reading, error] = [null, explain(thrown)];
    }
    app.redraw();
  }
  const reread = (value = text): void => app.watch(update({ value, notes: [] }));
  reread();

  const choosePart = (chosen: Part): void => {
    part = chosen;
    reread();
  };
  const use = (event: Event): void => {
    if (reading) putKey(app, which, reading.value);
    closeDialog(event);
  };
  const preview = (): unknown => {
    const rows = reading && part !== "permutation" && !looksStored(text) ? reading.value[part] : null;
    return rows
      ? table(
          "The matrix as read",
          upTo(rows.length).map((j) => j + 1),
          rows,
        )
      : nothing;
  };

  const body = (): unknown => html`<p>Give a whole key file, or one part of a key. A matrix may come from a
      spreadsheet, CSV, NumPy, MATLAB, R, Mathematica, SymPy or LaTeX.</p>
    <div class="row">
      ${segments("Part of the key", Object.entries(TITLES) as [Part, string][], part, choosePart)}
      ${openButton(app, "Open a file…", (file) => app.watch(update(file)))}
    </div>
    <textarea class="code" rows="7" aria-label="Text to read" autofocus spellcheck="false" .value=${live(text)}
      @input=${(event: Event) => reread(typed(event))}></textarea>
    <div role="status">${problem(error === null ? null : { message: error })}${howRead(reading?.notes)}</div>
    ${preview()}
    <div class="row">${button("Use it", use, { kind: "primary", disabled: !reading })}</div>`;
  return { title: "Paste or open a key", body };
}
