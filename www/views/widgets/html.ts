// lit-html's templates, made safe under a browser's translator. It swaps text nodes for nodes of its own,
// so text that changes is written as a new node, and never into the old one.
import * as lit from "lit-html";
import { Directive, directive } from "lit-html/directive.js";

export { nothing, type TemplateResult } from "lit-html";

const freshText = directive(
  class extends Directive {
    private shown: string | null = null;

    render(text: string): unknown {
      if (text === this.shown) return lit.noChange;
      this.shown = text;
      return document.createTextNode(text);
    }
  },
);

export const withFreshText = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(withFreshText)
    : (typeof value === "string" && value) || typeof value === "number"
      ? freshText(String(value))
      : value;

const contentPlaces = new WeakMap<TemplateStringsArray, boolean[]>();

/** Which of a template's values stand between tags, and not inside one. */
function placesOf(strings: TemplateStringsArray): boolean[] {
  let places = contentPlaces.get(strings);
  if (!places) {
    places = strings.map((_, i) => !/<[^>]*$/.test(strings.slice(0, i + 1).join("")));
    contentPlaces.set(strings, places);
  }
  return places;
}

const guarded =
  (tag: (strings: TemplateStringsArray, ...values: unknown[]) => lit.TemplateResult) =>
  (strings: TemplateStringsArray, ...values: unknown[]): lit.TemplateResult => {
    const places = placesOf(strings);
    return tag(strings, ...values.map((value, i) => (places[i] ? withFreshText(value) : value)));
  };

export const html = guarded(lit.html);
export const svg = guarded(lit.svg);
