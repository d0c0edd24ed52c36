// The playground as <ortho-cipher>, for a page that is someone else's.
import type { RoundTrip } from "../engine/round-trip";
import type { OrthoCipherChange } from "../package/element";
import { PARAMETERS } from "../store/document/options";
import type { Screen } from "../store/screen";
import type { Store } from "../store/store";
import { browserHost } from "./browser";
import { mount } from "./mount";
import { createEngine } from "./workers";

/** These events would cross the shadow boundary, and set off the host's shortcuts. */
const PRIVATE_EVENTS = [
  "keydown",
  "keyup",
  "keypress",
  "beforeinput",
  "input",
  "copy",
  "cut",
  "paste",
  "compositionstart",
  "compositionupdate",
  "compositionend",
];
/** A change to one of these attributes opens the element afresh. The others only change its options. */
const DOCUMENT_ATTRIBUTES = ["state", "message", "preset", "tab", "step"];

/** The nearest `lang` above, through any shadow roots. A page that names none leaves it to the browser. */
function languagesAround(element: Element): readonly string[] {
  const lang = element.closest("[lang]")?.getAttribute("lang");
  if (lang) return [lang];
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? languagesAround(root.host) : navigator.languages;
}

function changeDetail({ message, pasted, trip }: NonNullable<Screen["outcome"]>): OrthoCipherChange {
  const { key, blocks, decrypted } = trip;
  return {
    message,
    key: structuredClone(key.key),
    ciphertext: blocks ? (pasted ?? blocks.text) : null,
    decrypted: decrypted && !decrypted.error ? decrypted.text : null,
  };
}

class OrthoCipher extends HTMLElement {
  static observedAttributes = PARAMETERS;

  #engine = createEngine();
  #store: Store;
  #lastTrip: RoundTrip | null = null;
  #hasOpened = false;
  #languageObserver = new MutationObserver(() => this.#store.changed());

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    for (const type of PRIVATE_EVENTS) root.addEventListener(type, (event) => event.stopPropagation());
    const host = browserHost(null, () => languagesAround(this));
    this.#store = mount(root, this.#engine, host, (screen) => this.#dispatchChange(screen));
  }

  connectedCallback(): void {
    this.#engine.start();
    this.#languageObserver.observe(document, { attributeFilter: ["lang"], subtree: true });
    if (this.#hasOpened) this.#store.changed();
    else this.#open();
  }

  disconnectedCallback(): void {
    this.#engine.stop();
    this.#languageObserver.disconnect();
  }

  attributeChangedCallback(name: string): void {
    if (DOCUMENT_ATTRIBUTES.includes(name)) this.#open();
    else this.#store.configure((parameter) => this.getAttribute(parameter));
  }

  #open(): void {
    this.#hasOpened = true;
    this.#store.open((parameter) => this.getAttribute(parameter));
  }

  /** Fires `change` once for each new result. */
  #dispatchChange({ outcome, masthead }: Screen): void {
    if (!outcome || outcome.trip === this.#lastTrip) return;
    this.#lastTrip = outcome.trip;
    // Like an input, it reports what the reader changes and not what the host sets.
    const hasReaderEdited = masthead.isEdited;
    if (!hasReaderEdited) return;
    const detail = changeDetail(outcome);
    this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true }));
  }
}

if (!customElements.get("ortho-cipher")) {
  customElements.define("ortho-cipher", OrthoCipher);
}
