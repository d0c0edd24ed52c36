// Compiles the catalogues in messages/ for the page. A missing, spare or misused message fails the build.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse as parseIcu, TYPE } from "@formatjs/icu-messageformat-parser";
import { parse as parseToml } from "smol-toml";

/** The first is the one that the others are checked against. */
export const LANGUAGES = ["en", "es", "de"];

function filesUnder(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile()).sort();
}

function readAll(paths) {
  return paths.map((path) => readFileSync(path, "utf8")).join("\n");
}

/** Nested tables as pairs of a dotted id and a message. */
function flatten(table, prefix = "") {
  return Object.entries(table).flatMap(([name, value]) => {
    const id = prefix + name;
    return typeof value === "string" ? [[id, value]] : flatten(value, `${id}.`);
  });
}

/** A language is a folder of files that read as one, such as messages/en/. */
export function readCatalogue(language) {
  const languageOf = (path) => path.split(/[\\/.]/)[1];
  const paths = filesUnder("messages").filter((path) => languageOf(path) === language);
  return new Map(flatten(parseToml(readAll(paths))));
}

/** A line break in a catalogue only wraps a long message. */
function unwrapLines(source) {
  return source.replace(/\s*\n\s*/g, " ");
}

/** Compiles one message into the parts that www/messages/language.ts reads. */
class MessageCompiler {
  /** The TypeScript type of each argument that the message uses. Tags are listed too, with no type. */
  uses = new Map();
  /** Each formula's TeX, by the name of the argument that stands in for it. */
  #formulas = new Map();

  compile(source) {
    const text = unwrapLines(source).replace(/^ | $/g, "");
    const parts = this.#parts(parseIcu(this.#liftFormulas(text)));
    const isPlainText = parts.length === 1 && typeof parts[0] === "string";
    return isPlainText ? parts[0] : parts;
  }

  /** TeX's braces would be read as ICU's, so each `$formula$` is replaced by an argument. */
  #liftFormulas(text) {
    return text.replace(/\$(.+?)\$/g, (_, tex) => {
      const name = `formula${this.#formulas.size}`;
      this.#formulas.set(name, tex);
      return `{${name}}`;
    });
  }

  /** An argument that a plural counts must be a number, however else it is used. */
  #use(name, type) {
    if (this.uses.get(name) !== "number") this.uses.set(name, type);
  }

  /** `counted` names the argument of the nearest plural around `nodes`, which `#` stands for. */
  #parts(nodes, counted) {
    return nodes.map((node) => this.#part(node, counted));
  }

  #part(node, counted) {
    switch (node.type) {
      case TYPE.literal:
        return node.value;
      case TYPE.pound:
        return { value: counted };
      case TYPE.argument:
      case TYPE.number:
        return this.#argument(node.value);
      case TYPE.plural:
        this.#use(node.value, "number");
        return { plural: node.value, options: this.#options(node, node.value) };
      case TYPE.select:
        this.#use(node.value, "Value");
        return { select: node.value, options: this.#options(node, counted) };
      case TYPE.tag:
        this.#use(`<${node.value}>`, null);
        return { tag: node.value, parts: this.#parts(node.children, counted) };
      default:
        throw new Error("dates and times are not supported");
    }
  }

  #argument(name) {
    const tex = this.#formulas.get(name);
    if (tex === undefined) {
      this.#use(name, "Value");
      return { value: name };
    }
    // Within a formula, `@name` is an argument.
    for (const [, inner] of tex.matchAll(/@(\w+)/g)) this.#use(inner, "Value");
    return { math: tex };
  }

  #options(node, counted) {
    const options = Object.entries(node.options);
    return Object.fromEntries(options.map(([name, { value }]) => [name, this.#parts(value, counted)]));
  }
}

/** A message's signature is the `uses` of its compiler. */
function compileCatalogue(catalogue) {
  const messages = {};
  const signatures = new Map();
  const faults = [];
  for (const [id, source] of catalogue) {
    const compiler = new MessageCompiler();
    try {
      messages[id] = compiler.compile(source);
    } catch (error) {
      faults.push(`${id} cannot be read (${error.message})`);
    }
    signatures.set(id, compiler.uses);
  }
  return { messages, signatures, faults };
}

/** Each way in which one language's `signatures` differ from the `expected` ones. */
function differences(signatures, expected) {
  const namesIn = (uses) => [...uses.keys()].sort().join(", ");
  const faults = [];
  for (const [id, uses] of signatures) {
    if (!expected.has(id)) {
      faults.push(`${id} is spare`);
    } else if (namesIn(uses) !== namesIn(expected.get(id))) {
      faults.push(`${id} uses [${namesIn(uses)}], not [${namesIn(expected.get(id))}]`);
    }
  }
  for (const id of expected.keys()) {
    if (!signatures.has(id)) faults.push(`${id} is missing`);
  }
  return faults;
}

/** Returns each language's compiled messages, the first language's signatures, and all that is wrong. */
export function compileAll(catalogues) {
  const compiled = {};
  const faults = [];
  let signatures;
  for (const [language, catalogue] of Object.entries(catalogues)) {
    const result = compileCatalogue(catalogue);
    compiled[language] = result.messages;
    signatures ??= result.signatures;
    const found = [...result.faults, ...differences(result.signatures, signatures)];
    faults.push(...found.map((fault) => `${language}: ${fault}`));
  }
  return { compiled, signatures, faults };
}

/** A pattern for each template literal in `source` that builds an id, such as `tab.${name}`. */
function idPatterns(source) {
  const templates = source.matchAll(/`([a-z][\w-]*\.[\w.-]*\$\{[^`]*)`/g);
  return Array.from(templates, ([, template]) => {
    const pattern = template.replace(/\$\{.*?\}/g, "[\\w-]+");
    return new RegExp(`^${pattern}$`);
  });
}

/** The ids that `source` neither writes out nor builds. The core checks its own, and this script uses one. */
export function unused(ids, source) {
  const patterns = idPatterns(source);
  const isUsedElsewhere = (id) => id.startsWith("core.") || id === "language.name";
  const isUsed = (id) => source.includes(`"${id}"`) || patterns.some((pattern) => pattern.test(id));
  return ids.filter((id) => !isUsedElsewhere(id) && !isUsed(id));
}

/** Fills each `<p data-message>` in every language, since it is shown before a script can choose one. */
export function withMessages(html) {
  return html.replace(/<p data-message="(.*?)"><\/p>/g, (_, id) => {
    const paragraphs = LANGUAGES.map((tag) => {
      // ICU writes an apostrophe as two.
      const text = unwrapLines(readCatalogue(tag).get(id)).replaceAll("''", "'");
      return `<p lang="${tag}" data-message="${id}">${text}</p>`;
    });
    return paragraphs.join("");
  });
}

function pageSource() {
  const isSource = (path) => /\.(ts|html)$/.test(path) && !path.includes("generated");
  return readAll(filesUnder("www").filter(isSource));
}

/** One line of the interface `Signatures`: the arguments that follow a message's id in a call. */
function signatureLine([id, uses]) {
  const typed = [...uses].filter(([, type]) => type !== null);
  const fields = typed.map(([name, type]) => `"${name}": ${type}`);
  const parameters = fields.length > 0 ? `args: { ${fields.join("; ")} }` : "";
  return `  "${id}": [${parameters}];`;
}

function messagesModule(compiled, signatures) {
  const names = Object.fromEntries(LANGUAGES.map((tag) => [tag, compiled[tag]["language.name"]]));
  const ids = [...signatures.keys()];
  return `import type { Value } from "../messages/types";
export interface Signatures {
${[...signatures].map(signatureLine).join("\n")}
}
export const LANGUAGES = ${JSON.stringify(LANGUAGES)} as const;
export const NAMES = ${JSON.stringify(names)};
export const IDS: string = ${JSON.stringify(ids.join(" "))};
`;
}

/** Each language is a list in the order of `ids`. It is JSON text, so that only the one in use is parsed. */
function cataloguesModule(compiled, ids) {
  const texts = LANGUAGES.map((tag) => JSON.stringify(ids.map((id) => compiled[tag][id])));
  return `export default (index: number): string => ${JSON.stringify(texts)}[index] ?? "";\n`;
}

/** Checks the catalogues, and writes them and their types into www/generated/. */
export function writeMessages() {
  const catalogues = Object.fromEntries(LANGUAGES.map((tag) => [tag, readCatalogue(tag)]));
  const { compiled, signatures, faults } = compileAll(catalogues);
  const ids = [...signatures.keys()];
  for (const id of unused(ids, pageSource())) faults.push(`${id} is never used`);
  if (faults.length > 0) throw new Error(`The messages have faults:\n${faults.join("\n")}`);

  mkdirSync("www/generated", { recursive: true });
  writeFileSync("www/generated/messages.ts", messagesModule(compiled, signatures));
  writeFileSync("www/generated/catalogues.ts", cataloguesModule(compiled, ids));
}
