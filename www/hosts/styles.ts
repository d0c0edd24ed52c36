// Styles and fonts are added by script, so that no content security policy on them is in the way.
import fonts from "built:fonts";
import styles from "built:styles";
import { fromBase64 } from "../bytes";

type View = NonNullable<Document["defaultView"]>;

/** A sheet works only in the document that made it. All the playgrounds there share it. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

/** A font can be declared only for a whole document, so these have names that no host would use. */
function addFonts(view: View): void {
  for (const { family, weight, base64 } of fonts) {
    view.document.fonts.add(new view.FontFace(family, fromBase64(base64), { weight }));
  }
}

function sheetFor(view: View): CSSStyleSheet {
  const known = sheets.get(view.document);
  if (known) return known;
  addFonts(view);
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(styles);
  sheets.set(view.document, sheet);
  return sheet;
}

/** A shadow root loses its styles when it moves to another document, and then needs this again. */
export function addStyles(scope: Document | ShadowRoot): void {
  const view = (scope.ownerDocument ?? scope).defaultView;
  // A document with no window, such as a template's, shows nothing.
  if (!view) return;
  const sheet = sheetFor(view);
  if (scope.adoptedStyleSheets.includes(sheet)) return;
  scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
}
