// Puts a playground into a page or a shadow root.
import fonts from "built:fonts";
import styles from "built:styles";
import { render } from "lit-html";
import { App, type Page } from "./app";
import { fromBase64 } from "./bytes";
import { shell } from "./views/shell";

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

/** When the control in focus is drawn away, the keyboard goes on from what held it. */
function keepingFocus(scope: DocumentOrShadowRoot, draw: () => void): void {
  const holders: Element[] = [];
  for (let element = scope.activeElement; element; element = element.parentElement) holders.push(element);
  draw();
  const nearest = holders.find((element) => element.isConnected);
  if (nearest === holders[0] || !(nearest instanceof HTMLElement) || scope.activeElement?.closest("dialog"))
    return;
  if (!nearest.hasAttribute("tabindex")) nearest.tabIndex = -1;
  nearest.focus({ preventScroll: true });
}

export function mount(root: HTMLElement | ShadowRoot, page: Page | null, afterDraw: () => void): App {
  const scope = root instanceof ShadowRoot ? root : document;
  scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, loadStyles()];
  root.replaceChildren();
  const app = new App(page, () => {
    keepingFocus(scope, () => render(view(), root));
    afterDraw();
  });
  const view = shell(app);
  return app;
}
