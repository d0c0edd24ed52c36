import { html, nothing } from "lit-html";
import type { App } from "../../app";
import { isEqual } from "../../lists";
import type { WrittenKey } from "../../state/state";
import { button, textField, type View } from "../../widgets/controls";

export function passphraseView(app: App): View {
  let passphrase = "";
  let made: WrittenKey | null = null;

  async function use(text: string): Promise<void> {
    [passphrase, made] = [text, null];
    if (!text) return;
    // An accent may be typed as one character or as two.
    made = await app.randomKey(undefined, text.normalize("NFC"));
    app.setKey(made, "passphrase");
  }

  return () => {
    const { key } = app.state;
    const isInUse = !made || isEqual({ ...made, function: key.function }, key);
    const again = button("Make the key from it again", () => app.watch(use(passphrase)), { kind: "link" });
    return html`<section><h3>From a passphrase</h3>
      <p>The same words and block size give the same key on any computer.</p>
      ${textField("Passphrase", passphrase, (text) => app.watch(use(text)), "wide")}
      ${isInUse ? nothing : html`<p class="aside">The key in use no longer comes from this passphrase. ${again}</p>`}
    </section>`;
  };
}
