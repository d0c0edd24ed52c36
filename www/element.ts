// The playground as <ortho-cipher>, for a page that is someone else's.
import type { App } from "./app";
import type { RoundTrip } from "./engine/round-trip";
import { mount } from "./mount";
import type { OrthoCipherChange } from "./package/element";
import { readState } from "./state/link";
import { PARAMETERS, readOptions } from "./state/options";

/** These would cross the shadow boundary, and set off the host's shortcuts. */
const KEPT_IN =
  "keydown keyup keypress beforeinput input copy cut paste compositionstart compositionupdate compositionend";

class OrthoCipher extends HTMLElement {
  static observedAttributes = PARAMETERS;

  #app: App;
  #announced: RoundTrip | null = null;
  #openings = 0;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    for (const type of KEPT_IN.split(" ")) root.addEventListener(type, (event) => event.stopPropagation());
    this.#app = mount(root, null, () => this.#announce());
  }

  connectedCallback(): void {
    this.#app.engine.start();
    if (this.#openings === 0) this.#app.redraw();
  }

  disconnectedCallback(): void {
    this.#app.engine.stop();
  }

  attributeChangedCallback(name: string): void {
    const app = this.#app;
    const get = (parameter: string): string | null => this.getAttribute(parameter);
    app.options = readOptions(get);
    if (["panels", "lock", "theme"].includes(name)) {
      app.redraw();
      return;
    }
    const opening = ++this.#openings;
    app.notice = null;
    app.watch(readState(get).then((opened) => opening === this.#openings && app.open(opened)));
  }

  #announce(): void {
    const { result, roundTrip, state, history, ciphertext } = this.#app;
    if (!result || result === this.#announced || roundTrip.isRunning) return;
    this.#announced = result;
    // Like an input, it reports what the reader changes and not what the host sets.
    if (!history.canUndo && !history.canRedo) return;
    const detail: OrthoCipherChange = {
      message: state.message,
      key: structuredClone(result.key.key),
      ciphertext: result.blocks && ciphertext,
      decrypted: result.decrypted && !result.decrypted.error ? result.decrypted.text : null,
    };
    this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true }));
  }
}

if (!customElements.get("ortho-cipher")) {
  customElements.define("ortho-cipher", OrthoCipher);
}
