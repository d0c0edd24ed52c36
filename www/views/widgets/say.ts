// Messages on the screen, with their formulas and marks.
import { language, type Message, type MessageId, type Prose, type Signatures, words } from "../../messages";
import { html } from "./html";
import { inline } from "./mathml";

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

export const prose = (parts: Prose): unknown[] =>
  parts.map((part) =>
    typeof part === "string"
      ? part
      : part.kind === "tag"
        ? marked(part.tag, prose(part.parts))
        : inline(part),
  );

export const say = <Id extends MessageId>(id: Id, ...args: Signatures[Id]): unknown =>
  prose(words(id, ...args));

export const said = (message: Message): unknown => prose(language().prose(message));
