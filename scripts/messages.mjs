// Compiles the catalogues in messages/ for the page, and fails on a message that is missing, spare or misused.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse as parseIcu, TYPE } from "@formatjs/icu-messageformat-parser";
import { parse as parseToml } from "smol-toml";

/** The first is the one that the others are checked against. */
export const LANGUAGES = ["en", "es", "de"];

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .sort();

const flatten = (table, prefix = "") =>
  Object.entries(table).flatMap(([name, value]) =>
    typeof value === "string" ? [[prefix + name, value]] : flatten(value, `${prefix}${name}.`),
  );

/** A language is a file, or a folder of files that read as one. */
export function readCatalogue(language) {
  const paths = filesUnder("messages").filter((path) => path.split(/[\\/.]/)[1] === language);
  return new Map(flatten(parseToml(paths.map((path) => readFileSync(path, "utf8")).join("\n"))));
}

/** The parts that www/messages/language.ts reads. `uses` collects each argument, tag and formula. */
function compile(source, uses) {
  // TeX's braces would be read as ICU's, so formulas are lifted out first.
  const formulas = [];
  const lifted = source
    .replace(/\s*\n\s*/g, " ")
    .replace(/^ | $/g, "")
    .replace(/\$(.+?)\$/g, (_, formula) => `{formula${formulas.push(formula) - 1}}`);
  const use = (name, type) => uses.get(name) === "number" || uses.set(name, type);
  const part = (node, counted) => {
    const parts = (nodes, inner = counted) => nodes.map((child) => part(child, inner));
    const options = (inner) =>
      Object.fromEntries(
        Object.entries(node.options).map(([name, { value }]) => [name, parts(value, inner)]),
      );
    const formula = node.type === TYPE.argument && formulas[/^formula(\d+)$/.exec(node.value)?.[1]];
    if (formula) {
      for (const [, name] of formula.matchAll(/@(\w+)/g)) use(name, "Value");
      return { math: formula };
    }
    switch (node.type) {
      case TYPE.literal:
        return node.value;
      case TYPE.pound:
        return { value: counted };
      case TYPE.argument:
      case TYPE.number:
        use(node.value, "Value");
        return { value: node.value };
      case TYPE.plural:
        use(node.value, "number");
        return { plural: node.value, options: options(node.value) };
      case TYPE.select:
        use(node.value, "Value");
        return { select: node.value, options: options(counted) };
      case TYPE.tag:
        use(`<${node.value}>`, null);
        return { tag: node.value, parts: parts(node.children) };
      default:
        throw new Error("dates and times are not supported");
    }
  };
  const parts = parseIcu(lifted).map((node) => part(node));
  return parts.length === 1 && typeof parts[0] === "string" ? parts[0] : parts;
}

/** Each catalogue's messages compiled, what the first one's messages take, and all that is wrong. */
export function compileAll(catalogues) {
  const [compiled, signatures, faults] = [{}, new Map(), []];
  const names = (uses) => [...uses.keys()].sort().join(", ");
  for (const [at, [language, catalogue]] of Object.entries(catalogues).entries()) {
    compiled[language] = {};
    for (const [id, source] of catalogue) {
      const uses = new Map();
      try {
        compiled[language][id] = compile(source, uses);
      } catch (error) {
        faults.push(`${language}: ${id} cannot be read (${error.message})`);
      }
      if (at === 0) signatures.set(id, uses);
      else if (!signatures.has(id)) faults.push(`${language}: ${id} is spare`);
      else if (names(uses) !== names(signatures.get(id)))
        faults.push(`${language}: ${id} uses [${names(uses)}], not [${names(signatures.get(id))}]`);
    }
    for (const id of signatures.keys()) if (!catalogue.has(id)) faults.push(`${language}: ${id} is missing`);
  }
  return { compiled, signatures, faults };
}

/** An id is used if it is written out, or fits a template such as `tab.${name}`. The core checks its own. */
export function unused(ids, source) {
  const templates = [...source.matchAll(/`([a-z][\w-]*\.[\w.-]*\$\{[^`]*)`/g)].map(
    ([, template]) => new RegExp(`^${template.replace(/\$\{.*?\}/g, "[\\w-]+")}$`),
  );
  const isUsed = (id) => source.includes(`"${id}"`) || templates.some((template) => template.test(id));
  return ids.filter((id) => !id.startsWith("core.") && id !== "language.name" && !isUsed(id));
}

/** For HTML that is shown before any script runs, and so in every language: fills each `<p data-message>`. */
export const withMessages = (html) =>
  html.replace(/<p (data-message="(.*?)".*?)><\/p>/g, (_, attributes, id) =>
    LANGUAGES.map((tag) => {
      const source = readCatalogue(tag).get(id);
      return `<p lang="${tag}" ${attributes}>${source.replace(/\s*\n\s*/g, " ").replaceAll("''", "'")}</p>`;
    }).join(""),
  );

/** Returns each language's messages as JSON. */
export function writeMessages() {
  const { compiled, signatures, faults } = compileAll(
    Object.fromEntries(LANGUAGES.map((language) => [language, readCatalogue(language)])),
  );
  const sources = filesUnder("www").filter(
    (path) => /\.(ts|html)$/.test(path) && !path.includes("generated"),
  );
  const source = sources.map((path) => readFileSync(path, "utf8")).join("\n");
  faults.push(...unused([...signatures.keys()], source).map((id) => `${id} is never used`));
  if (faults.length > 0) throw new Error(`The messages have faults:\n${faults.join("\n")}`);

  const signature = ([id, uses]) => {
    const fields = [...uses].filter(([, type]) => type).map(([name, type]) => `"${name}": ${type}`);
    return `  "${id}": [${fields.length > 0 ? `args: { ${fields.join("; ")} }` : ""}];`;
  };
  // The ids are listed once, and each language is JSON text, so that only the one in use is parsed.
  const ids = [...signatures.keys()];
  const written = LANGUAGES.map((tag) => JSON.stringify(ids.map((id) => compiled[tag][id])));
  const names = LANGUAGES.map((tag) => [tag, compiled[tag]["language.name"]]);
  mkdirSync("www/generated", { recursive: true });
  writeFileSync(
    "www/generated/messages.ts",
    `import type { Value } from "../messages/types";
export interface Signatures {\n${[...signatures].map(signature).join("\n")}\n}
export const LANGUAGES = ${JSON.stringify(LANGUAGES)} as const;
export const NAMES = ${JSON.stringify(Object.fromEntries(names))};
export const IDS: string = ${JSON.stringify(ids.join(" "))};\n`,
  );
  writeFileSync(
    "www/generated/catalogues.ts",
    `export default (at: number): string => ${JSON.stringify(written)}[at] ?? "";\n`,
  );
  return written;
}
