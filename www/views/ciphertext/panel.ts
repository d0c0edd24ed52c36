import { html, nothing } from "lit-html";
import type { App } from "../../app";
import type { Reading } from "../../engine/types";
import { button, howRead, problem, progressBar, unseen, type View } from "../../widgets/controls";
import { longText } from "../../widgets/long-text";
import { digitsToggle } from "../../widgets/number";
import { copyButton, openButton } from "../../widgets/transfer";
import { blockList } from "./blocks";
import { downloadDialog } from "./download";

const PART_LENGTH = 40_000;

export function ciphertextPanel(app: App): View {
  const area = longText(app, "ciphertext", PART_LENGTH, "code");
  const list = blockList(app);
  let opened: Reading<string> | null = null;

  async function open(file: Promise<Reading<string>>): Promise<void> {
    opened = await file;
    app.edit({ ciphertext: opened.value });
  }

  return () => {
    const { result, state, roundTrip } = app;
    const [isEdited, locked] = [state.ciphertext !== null, app.isLocked("ciphertext")];
    const notes = [
      ...(opened?.value === state.ciphertext ? opened.notes : []),
      ...(result?.blocks?.notes ?? []),
    ];
    const isStale = !result?.blocks || roundTrip.progress !== null;
    const release = button("Encrypt the message again", () => app.edit({ ciphertext: null }), {
      kind: "link",
    });
    return html`<section class="card ciphertext">
      <div class="heading">
        <h2><label for="ciphertext">Ciphertext</label></h2>
        ${roundTrip.progress ? progressBar(roundTrip.progress.doing, roundTrip.progress.share) : nothing}
        <div class="row">
          ${digitsToggle(app)}
          ${locked ? nothing : openButton(app, ["Open", unseen(" ciphertext"), "…"], (file) => app.watch(open(file)), "quiet")}
          ${copyButton(app, ["Copy", unseen(" ciphertext")], () => app.ciphertext, "quiet")}
          ${button("Download…", () => app.show(downloadDialog(app)), { kind: "quiet", disabled: isStale })}
        </div>
      </div>
      <div class=${isStale ? "stale" : ""}>${list()}</div>
      ${area({
        value: app.ciphertext,
        onInput: locked ? null : (ciphertext) => app.edit({ ciphertext }, "ciphertext"),
        isInvalid: Boolean(result?.ciphertextError),
        isStale: isStale && !isEdited,
        isHurried: app.isTyping,
      })}
      <div id="ciphertext-status" role="status">
        ${problem(result?.ciphertextError)} ${howRead(notes)}
        ${
          isEdited
            ? html`<p class="aside">This ciphertext is fixed: changing the key changes only its decryption.
                ${locked || !state.message ? nothing : release}</p>`
            : result && !result.blocks
              ? html`<p class="aside">Out of date, until the mistake is mended.</p>`
              : nothing
        }
      </div>
    </section>`;
  };
}
