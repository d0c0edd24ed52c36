// XML from templates, in which every value is text unless it is itself XML.

class Xml {
  constructor(readonly source: string) {}
}

export type { Xml };

type Content = string | number | Xml | readonly Content[];

/** XML 1.0 cannot hold most control characters, or half of a surrogate pair, in any form. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Partial<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function written(content: Content): string {
  if (content instanceof Xml) return content.source;
  if (typeof content === "object") return content.map(written).join("");
  return String(content)
    .replace(FORBIDDEN, "")
    .replace(/[&<>"]/g, (mark) => ENTITIES[mark] ?? "");
}

export const xml = (strings: TemplateStringsArray, ...values: Content[]): Xml =>
  new Xml(String.raw({ raw: strings }, ...values.map(written)));

/** An element on one line, with no attributes. */
export const element = (tag: string, ...content: Content[]): Xml => xml`<${tag}>${content}</${tag}>`;

export const xmlFile = (root: Xml): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root.source}\n`;
