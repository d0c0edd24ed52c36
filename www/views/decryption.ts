import { html, nothing, type TemplateResult } from "lit-html";
import type { App } from "../app";
import type { Decrypted } from "../engine/round-trip";
import { isBlank } from "../state/keys";
import { button, icon, problem, toggle, type View } from "../widgets/controls";
import { longText } from "../widgets/long-text";
import { count, figure } from "../words";
import { keyEditor } from "./key/editor";
import { PART_LENGTH } from "./message";

function verdict(app: App, { verdicts, approximate, failed, error }: Decrypted): unknown {
  const total = verdicts.length;
  if (error) {
    const others =
      failed > 1
        ? `${failed === total ? "All" : `${figure(failed)} of the`} ${count(total, "block")} fail.`
        : "";
    const show = (): void => app.select((error.block ?? 1) - 1);
    return problem(
      error,
      others,
      " ",
      total > 4 && failed < total ? button("Go to it", show, { kind: "link" }) : "",
    );
  }
  if (approximate > 0) {
    return html`<p class="aside">${icon("near")} Approximate in ${count(approximate, "block")}: the numbers are
      rough, but just one text fits them.</p>`;
  }
  const all = total === 1 ? "The block is" : `All ${count(total, "block")} are`;
  return total > 0
    ? html`<p class="good">${icon("right")} ${all} confirmed by encrypting again.</p>`
    : nothing;
}

function status(app: App): unknown {
  const { result, state } = app;
  if (result?.decrypted) return verdict(app, result.decrypted);
  if (isBlank(state.otherKey ?? state.key))
    return html`<p class="aside">There is no key to decrypt with yet.</p>`;
  return result ? html`<p class="aside">Out of date, until the mistake is mended.</p>` : nothing;
}

export function decryptionPanel(app: App): View {
  const area = longText(app, "decrypted", PART_LENGTH, "prose");
  const editor = keyEditor(app, "otherKey");

  const useOtherKey = (isOn: boolean): void => {
    if (isOn) app.watch(app.randomKey().then((otherKey) => app.edit({ otherKey })));
    else app.edit({ otherKey: null });
  };

  const otherKey = (): TemplateResult => html`<div class="other-key">
    <div class="row">
      <p class="aside">The receiver holds this key. A few blocks, such as one letter repeated, come out the same under both keys.</p>
      ${button("Draw another", () => useOtherKey(true))}
      ${app.shows("key") ? button("Start from the right key", () => app.edit({ otherKey: app.state.key })) : nothing}
    </div>
    ${editor()}
  </div>`;

  return () => html`<section class="card decryption">
    <div class="heading">
      <h2><label for="decrypted">Decrypted message</label></h2>
      ${toggle("Decrypt with a different key", app.state.otherKey !== null, useOtherKey, "switch")}
    </div>
    ${area({
      value: app.decrypted?.text ?? "",
      onInput: null,
      isStale: !app.result?.decrypted || app.roundTrip.progress !== null,
    })}
    <div id="decrypted-status" role="status">${status(app)}</div>
    ${app.state.otherKey ? otherKey() : nothing}
  </section>`;
}
