// Puts a playground into a page or a shadow root.
import fonts from "built:fonts";
import styles from "built:styles";
import { render } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { fromBase64 } from "../bytes";
import type { Engine } from "../engine/client";
import { inLanguage } from "../messages";
import type { Host } from "../store/host";
import type { Screen } from "../store/screen";
import { Store } from "../store/store";
import { shell } from "../views/shell";
import { keepingFocus } from "./focus";
import { firstScreenFirst } from "./opening";

let sheet: CSSStyleSheet | null = null;

/** Built in script, so that no content security policy on styles or fonts is in the way. */
function loadStyles(): CSSStyleSheet {
  if (sheet) return sheet;
  // A font can be declared only for a whole document; the names keep them from meeting the host's.
  for (const { family, weight, base64 } of fonts) {
    document.fonts.add(new FontFace(family, fromBase64(base64), { weight }));
  }
  sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  return sheet;
}

export function mount(
  root: HTMLElement | ShadowRoot,
  engine: Engine,
  host: Host,
  drawn: (screen: Screen) => void,
): Store {
  const scope = root instanceof ShadowRoot ? root : document;
  scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, loadStyles()];
  // lit-html keeps its record of the page on this node, so a new one starts afresh.
  let end: Comment | null = null;

  function draw(screen: Screen): void {
    if (!end) root.replaceChildren();
    end ??= root.appendChild(document.createComment(""));
    const renderBefore = end;
    // Views that are kept while their data is unchanged would stay in the language before.
    inLanguage(screen.language, () => render(keyed(screen.language, shell(screen)), root, { renderBefore }));
  }

  function drawOrRebuild(screen: Screen): void {
    try {
      draw(screen);
    } catch {
      // Some translators drop the comments that mark each changing part.
      end = null;
      draw(screen);
    }
  }

  const show = firstScreenFirst((screen) => keepingFocus(scope, () => drawOrRebuild(screen)));
  return new Store(engine, host, (screen) => {
    show(screen);
    drawn(screen);
  });
}
