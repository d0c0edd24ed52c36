import { html, nothing } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import type { App } from "../../app";
import { upTo } from "../../lists";
import { keyFile } from "../../state/document";
import { PRESETS, presetOf, sizeOf } from "../../state/keys";
import { MAX_SIZE, MIN_SIZE, type WrittenKey } from "../../state/state";
import { button, select, unseen, type View } from "../../widgets/controls";
import { copyButton, download } from "../../widgets/transfer";
import { keyEditor } from "./editor";
import { importDialog } from "./import";

const SIZES = upTo(MAX_SIZE + 1 - MIN_SIZE).map((i) => [i + MIN_SIZE, `${i + MIN_SIZE}`] as const);

export function keyPanel(app: App): View {
  const editor = keyEditor(app, "key");
  let choices = 0;

  /** A key that comes late from the worker does not overwrite one chosen after it. */
  function choose(key: WrittenKey | Promise<WrittenKey>): void {
    const choice = ++choices;
    if (key instanceof Promise) app.watch(key.then((made) => choice === choices && app.setKey(made)));
    else app.setKey(key);
  }

  function usePreset(name: string): void {
    const made = PRESETS.find((preset) => preset.name === name)?.make(app.chosenSize);
    if (made) choose({ ...made, function: name.startsWith("paper") ? "exp" : app.state.key.function });
  }

  /** A preset is kept where it has that size; any other key gives way to a random one. */
  function resize(size: number): void {
    const made = presetOf(app.state.key)?.make(size);
    choose(
      made && sizeOf(made) === size ? { ...made, function: app.state.key.function } : app.randomKey(size),
    );
  }

  const draw = (): unknown => {
    const { key } = app.state;
    const [preset, locked] = [presetOf(key), app.isLocked("key")];
    const presets = PRESETS.map(({ name, title }) => [name, title] as const);
    return html`<section class="card key size-${Math.min(8, Math.max(4, sizeOf(key)))}">
      <div class="heading">
        <h2>Key</h2>
        <div class="row">
          ${locked ? html`<span class="aside">Locked</span>` : nothing}
          ${locked ? nothing : button("Paste or open…", () => app.show(importDialog(app, "key")), { kind: "quiet" })}
          ${copyButton(app, ["Copy", unseen(" key")], () => keyFile(key), "quiet")}
          ${button(
            ["Save", unseen(" key")],
            () => download(app, "key.json", "application/json", keyFile(key)),
            {
              kind: "quiet",
            },
          )}
        </div>
      </div>
      <div class="row choices">
        ${select("Preset", preset ? presets : [["", "Your own"], ...presets], preset?.name ?? "", usePreset, locked)}
        ${select("Block size", SIZES, sizeOf(key), resize, locked)}
        ${button("Random key", () => choose(app.randomKey()), { kind: "primary", disabled: locked })}
      </div>
      ${editor()}
    </section>`;
  };
  // Up to 512 inputs need not be visited for each letter of the message.
  return () => guard([app.state.key, JSON.stringify(app.result?.key), app.options], draw);
}
