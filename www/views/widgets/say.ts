// Messages on the screen, with their formulas and marks.
import { language, type Message, type MessageId, type Prose, type Signatures, words } from "../../messages";
import { html } from "./html";
import { inline } from "./mathml";

/** The element for a tag in a message. Any tag that is not listed names a quantity, and gives its colour. */
function marked(tag: string, content: unknown): unknown {
  switch (tag) {
    case "b":
      return html`<strong>${content}</strong>`;
    case "code":
      return html`<code translate="no">${content}</code>`;
    case "cite":
      return html`<cite translate="no">${content}</cite>`;
    case "li":
      return html`<li>${content}</li>`;
    case "unseen":
      return html`<span class="unseen">${content}</span>`;
    case "letters":
      return html`<span translate="no">${content}</span>`;
    default:
      return html`<span data-quantity=${tag}>${content}</span>`;
  }
}

const LEADING_PUNCTUATION = /^[.,:;?!)]+/;

const isFormula = (part: Prose[number] | undefined): boolean =>
  typeof part === "object" && (part.kind !== "tag" || (part.parts.length === 1 && isFormula(part.parts[0])));

/** The punctuation that follows the part at `at`, if that is a formula. A line could break between them. */
function punctuationAfter(parts: Prose, at: number): string {
  const next = parts[at + 1];
  if (!isFormula(parts[at]) || typeof next !== "string") return "";
  return LEADING_PUNCTUATION.exec(next)?.[0] ?? "";
}

export function prose(parts: Prose): unknown[] {
  return parts.map((part, at) => {
    if (typeof part === "string") return part.slice(punctuationAfter(parts, at - 1).length);
    const content = part.kind === "tag" ? marked(part.tag, prose(part.parts)) : inline(part);
    const punctuation = punctuationAfter(parts, at);
    return punctuation ? html`<span class="unbroken">${content}${punctuation}</span>` : content;
  });
}

/** A message as markup. `t` gives the same message as plain text. */
export const say = <Id extends MessageId>(id: Id, ...args: Signatures[Id]): unknown =>
  prose(words(id, ...args));

export const said = (message: Message): unknown => prose(language().prose(message));
