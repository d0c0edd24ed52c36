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

export function withFreshText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withFreshText);
  const isText = typeof value === "number" || (typeof value === "string" && value !== "");
  return isText ? freshText(String(value)) : value;
}

const contentPlacesCache = new WeakMap<TemplateStringsArray, boolean[]>();

const endsInsideTag = (markup: string): boolean => /<[^>]*$/.test(markup);

/** Which of a template's values stand between tags, and not inside one. */
function contentPlaces(strings: TemplateStringsArray): boolean[] {
  let places = contentPlacesCache.get(strings);
  if (!places) {
    places = strings.map((_, i) => !endsInsideTag(strings.slice(0, i + 1).join("")));
    contentPlacesCache.set(strings, places);
  }
  return places;
}

type TemplateTag = (strings: TemplateStringsArray, ...values: unknown[]) => lit.TemplateResult;

function translatorSafe(tag: TemplateTag): TemplateTag {
  return (strings, ...values) => {
    const isContent = contentPlaces(strings);
    return tag(strings, ...values.map((value, i) => (isContent[i] ? withFreshText(value) : value)));
  };
}

export const html = translatorSafe(lit.html);
export const svg = translatorSafe(lit.svg);
