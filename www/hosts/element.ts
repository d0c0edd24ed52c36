// The playground as <ortho-cipher>, for a page that is someone else's.
import type { RoundTrip } from "../engine/round-trip";
import type { OrthoCipherChange } from "../package/element";
import { PARAMETERS } from "../store/document/options";
import type { Screen } from "../store/screen";
import type { Store } from "../store/store";
import { browserHost } from "./browser";
import { Echoes } from "./echoes";
import { mount } from "./mount";
import { addStyles } from "./styles";
import { createEngine } from "./workers";

type Attribute = (typeof PARAMETERS)[number];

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
  // `instanceof` would not know a shadow root that another window made.
  const root = element.getRootNode() as ShadowRoot;
  const isShadowRoot = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && root.host;
  return isShadowRoot ? languagesAround(root.host) : navigator.languages;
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

  #root = this.attachShadow({ mode: "open" });
  #engine = createEngine();
  #store: Store;
  #echoes = new Echoes();
  #lastTrip: RoundTrip | null = null;
  #hasOpened = false;
  #languageObserver = new MutationObserver(() => this.#store.changed());

  constructor() {
    super();
    for (const type of PRIVATE_EVENTS) this.#root.addEventListener(type, (event) => event.stopPropagation());
    const view = (): Window => this.ownerDocument.defaultView ?? window;
    const host = browserHost(null, () => languagesAround(this), view);
    this.#store = mount(this.#root, this.#engine, host, (screen) => this.#dispatchChange(screen));
  }

  connectedCallback(): void {
    addStyles(this.#root);
    this.#takeEarlyProperties();
    this.#engine.start();
    this.#languageObserver.observe(this.ownerDocument, { attributeFilter: ["lang"], subtree: true });
    if (this.#hasOpened) this.#store.changed();
    else this.#open();
  }

  disconnectedCallback(): void {
    this.#engine.stop();
    this.#languageObserver.disconnect();
  }

  attributeChangedCallback(name: Attribute, _before: string | null, value: string | null): void {
    if (!DOCUMENT_ATTRIBUTES.includes(name)) {
      this.#store.configure((option) => (option === name ? value : this.#parameter(option)));
      return;
    }
    const isEcho = name === "message" && this.#echoes.take(value);
    if (!this.#hasOpened || isEcho) return;
    if (value === null) this.#open();
    else void this.#openUnlessShown(name);
  }

  /** A property that was set before the element was defined hides the accessor, so it is set again. */
  #takeEarlyProperties(): void {
    for (const name of PARAMETERS.filter((parameter) => Object.hasOwn(this, parameter))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  /** The reader can choose a theme and a language too, and the latest choice holds. */
  #parameter(name: Attribute): string | null {
    if (name !== "theme" && name !== "lang") return this.getAttribute(name);
    const chosen = this.#store.options[name];
    return chosen === "auto" ? null : chosen;
  }

  #open(): void {
    this.#hasOpened = true;
    this.#echoes.clear();
    this.#store.open((name) => this.#parameter(name));
  }

  async #openUnlessShown(changed: Attribute): Promise<void> {
    // The other attributes override their parts of a state, so it is judged together with them.
    const isJudged = (name: Attribute): boolean => changed === "state" || name === changed;
    const isShown = await this.#store.alreadyShows((name) =>
      isJudged(name) ? this.getAttribute(name) : null,
    );
    if (!isShown) this.#open();
  }

  /** Fires `change` once for each new result. */
  #dispatchChange({ outcome, masthead }: Screen): void {
    if (!outcome || outcome.trip === this.#lastTrip) return;
    this.#lastTrip = outcome.trip;
    // Like an input, it reports what the reader changes and not what the host sets.
    const hasReaderEdited = masthead.isEdited;
    if (!hasReaderEdited) return;
    const detail = changeDetail(outcome);
    if (detail.message !== this.getAttribute("message")) this.#echoes.expect(detail.message);
    this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true }));
  }
}

/** Gives the element a property that reads and writes the attribute `name`. Null removes the attribute. */
function reflect(name: Attribute): void {
  Object.defineProperty(OrthoCipher.prototype, name, {
    configurable: true,
    enumerable: true,
    get(this: HTMLElement): string | null {
      return this.getAttribute(name);
    },
    set(this: HTMLElement, value: unknown): void {
      if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, String(value));
    },
  });
}

for (const name of PARAMETERS) {
  // Every element has `lang` already.
  if (name !== "lang") reflect(name);
}

if (!customElements.get("ortho-cipher")) {
  customElements.define("ortho-cipher", OrthoCipher);
}
