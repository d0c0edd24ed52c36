// The playground as <ortho-cipher>, for a page that is someone else's.
import type { RoundTrip } from "../engine/round-trip";
import type { OrthoCipherChange } from "../package/element";
import { PARAMETERS } from "../store/document/options";
import type { Screen } from "../store/screen";
import type { Store } from "../store/store";
import { browserHost } from "./browser";
import { mount } from "./mount";
import { createEngine } from "./workers";

/** These would cross the shadow boundary, and set off the host's shortcuts. */
const KEPT_IN =
  "keydown keyup keypress beforeinput input copy cut paste compositionstart compositionupdate compositionend";
/** A change to one of these opens the element afresh. */
const OPENERS = ["state", "message", "preset", "tab", "step"];

/** The nearest `lang` above, through any shadow roots. A page that names none leaves it to the browser. */
function languagesAround(element: Element): readonly string[] {
  const [lang, root] = [element.closest("[lang]")?.getAttribute("lang"), element.getRootNode()];
  return lang ? [lang] : root instanceof ShadowRoot ? languagesAround(root.host) : navigator.languages;
}

class OrthoCipher extends HTMLElement {
  static observedAttributes = PARAMETERS;

  #engine = createEngine();
  #store: Store;
  #announced: RoundTrip | null = null;
  #hasOpened = false;
  #languageWatch = new MutationObserver(() => this.#store.changed());

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    for (const type of KEPT_IN.split(" ")) root.addEventListener(type, (event) => event.stopPropagation());
    this.#store = mount(
      root,
      this.#engine,
      browserHost(null, () => languagesAround(this)),
      (screen) => this.#announce(screen),
    );
  }

  connectedCallback(): void {
    this.#engine.start();
    this.#languageWatch.observe(document, { attributeFilter: ["lang"], subtree: true });
    if (this.#hasOpened) this.#store.changed();
    else this.#open();
  }

  disconnectedCallback(): void {
    this.#engine.stop();
    this.#languageWatch.disconnect();
  }

  attributeChangedCallback(name: string): void {
    if (OPENERS.includes(name)) this.#open();
    else this.#store.configure((parameter) => this.getAttribute(parameter));
  }

  #open(): void {
    this.#hasOpened = true;
    this.#store.open((parameter) => this.getAttribute(parameter));
  }

  #announce({ outcome, masthead }: Screen): void {
    if (!outcome || outcome.trip === this.#announced) return;
    const { message, pasted, trip } = outcome;
    this.#announced = trip;
    // Like an input, it reports what the reader changes and not what the host sets.
    if (!masthead.canUndo && !masthead.canRedo) return;
    const detail: OrthoCipherChange = {
      message,
      key: structuredClone(trip.key.key),
      ciphertext: trip.blocks && (pasted ?? trip.blocks.text),
      decrypted: trip.decrypted && !trip.decrypted.error ? trip.decrypted.text : null,
    };
    this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true }));
  }
}

if (!customElements.get("ortho-cipher")) {
  customElements.define("ortho-cipher", OrthoCipher);
}
