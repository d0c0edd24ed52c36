// Puts a playground into a page or a shadow root.
import { render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import type { Engine } from "../engine/client";
import { inLanguage } from "../messages";
import type { Host } from "../store/host";
import type { Screen } from "../store/screen";
import { Store } from "../store/store";
import { shell } from "../views/shell";
import { keepingFocus } from "./focus";
import { firstScreenFirst } from "./opening";
import { addStyles } from "./styles";

type Root = HTMLElement | ShadowRoot;
type Draw = (screen: Screen) => void;

/** Empties `root`, and returns a new node for lit-html to draw before and to keep its state on. */
function reset(root: Root): Comment {
  const anchor = document.createComment("");
  root.replaceChildren(anchor);
  return anchor;
}

function renderScreen(screen: Screen, root: Root, anchor: Comment): void {
  inLanguage(screen.language, () => {
    // Without the key, a view that is skipped while its data is unchanged would stay in the old language.
    const template = keyed(screen.language, shell(screen));
    render(template, root, { renderBefore: anchor });
  });
}

function rendererFor(root: Root): Draw {
  let anchor: Comment | null = null;
  return (screen) => {
    anchor ??= reset(root);
    try {
      renderScreen(screen, root, anchor);
    } catch {
      // Some translators drop the comments by which lit-html finds each changing part, so it starts again.
      anchor = reset(root);
      renderScreen(screen, root, anchor);
    }
  };
}

/** Returns the playground's store. `onDraw` is called with each new screen. */
export function mount(root: Root, engine: Engine, host: Host, onDraw: Draw): Store {
  const scope = "host" in root ? root : root.ownerDocument;
  addStyles(scope);
  const renderer = rendererFor(root);
  const draw = firstScreenFirst((screen) => keepingFocus(scope, () => renderer(screen)));
  return new Store(engine, host, (screen) => {
    draw(screen);
    onDraw(screen);
  });
}
