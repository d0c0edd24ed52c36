import { html } from "lit-html";
import type { App } from "../app";
import { sizeOf } from "../state/keys";
import { problem, type View } from "../widgets/controls";
import { longText } from "../widgets/long-text";
import { count } from "../words";

export const PART_LENGTH = 6000;
const PAUSE_MS = 300;

export function messagePanel(app: App): View {
  const area = longText(app, "message", PART_LENGTH, "prose");

  let pause = 0;
  const onPause = app.does<void>(() => {
    app.isTyping = false;
  });

  function type(message: string): void {
    const { ciphertext } = app.state;
    app.isTyping = Math.abs(message.length - app.state.message.length) === 1;
    clearTimeout(pause);
    pause = setTimeout(onPause, PAUSE_MS);
    // With no key to encrypt by, a guess at the message must not wipe out a challenge.
    if (ciphertext === null || app.isLocked("ciphertext") || !app.result?.key.key) {
      app.edit({ message }, "message");
      return;
    }
    app.edit({ message, ciphertext: null }, "message");
    const action = { label: "Bring it back", run: () => app.edit({ ciphertext }) };
    app.notify({
      tone: "info",
      text: "Your typing has replaced the ciphertext that you edited or pasted.",
      action,
    });
  }

  return () => {
    const { result, state } = app;
    const size = sizeOf(state.key);
    const blocks = Math.ceil((result?.messageCodes?.length ?? 0) / size);
    return html`<section class="card message">
      <div class="heading">
        <h2><label for="message">Message</label></h2>
        <span class="aside">${
          state.ciphertext === null
            ? result?.messageCodes && `${count(blocks, "block")}, ${size} codes to a block`
            : "Not in use"
        }</span>
      </div>
      ${area({
        value: state.message,
        onInput: app.isLocked("message") ? null : type,
        isInvalid: Boolean(result?.messageError),
        isStale: state.ciphertext !== null,
      })}
      <div id="message-status" role="status">${problem(result?.messageError)}</div>
    </section>`;
  };
}
