import { html, nothing } from "lit-html";
import type { App } from "../../app";
import { button, type View } from "../../widgets/controls";
import { appendixView } from "./appendix";
import { lookupView } from "./lookup";
import { precisionView } from "./precision";

/** More than the core looks at, so that a character cut in half here is never reached. */
const LESSON_CHARACTERS = 300;
const EXAMPLE = "A little Cafe in Oviedo sells 12 apples a day.";

export function failuresPanel(app: App): View {
  const [precision, lookup, appendix] = [precisionView(app), lookupView(app), appendixView(app)];
  async function useExample(): Promise<void> {
    app.edit({ message: EXAMPLE, key: await app.randomKey(4, "example"), ciphertext: null, otherKey: null });
  }
  return () => {
    const text = app.plaintext.slice(0, LESSON_CHARACTERS);
    const example = button("Try ordinary prose with an ordinary key", () => app.watch(useExample()), {
      kind: "link",
    });
    return html`<h2 class="unseen">Where the paper fails</h2>
      <p>The paper’s example works because it has only capitals and a very special key. Both lessons
        below use your own text and key. ${app.options.lock.length > 0 ? nothing : example}</p>
      ${
        text && app.result?.key.key
          ? html`<div class="columns">${precision(text)} ${lookup(text)}</div>`
          : html`<p class="aside">These need a message, and a key with no mistakes in it.</p>`
      }
      ${appendix()}`;
  };
}
