// Makes the one-file page, the custom element and the npm package from www/ and the wasm.
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { subsetFonts } from "./fonts.mjs";
import { finishLibrary } from "./library.mjs";
import { withMessages, writeMessages } from "./messages.mjs";
import { notices } from "./notices.mjs";
import { writeProtocol } from "./protocol.mjs";

const BROWSERS = ["chrome123", "firefox125", "safari17.5"];

async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    legalComments: "none",
    ...options,
  });
  return outputFiles[0].text;
}

/** A classic script, because modules fail from disk and in a sandboxed frame. */
function bundleScript(entry, options = {}) {
  return bundle(entry, {
    format: "iife",
    target: "es2022",
    // The wasm is handed over as bytes, so nothing needs the script's own address.
    define: { "import.meta.url": '""' },
    ...options,
  });
}

/** A hash of the store's code. */
async function storeStamp() {
  const code = await bundleScript("www/store/store.ts", { globalName: "store" });
  return createHash("sha256").update(code).digest("hex").slice(0, 16);
}

function gzippedWasm() {
  const wasm = readFileSync("www/generated/orthocipher_bg.wasm");
  return gzipSync(wasm, { level: 9 }).toString("base64");
}

/** The source of each module that www/built.d.ts declares and explains. */
async function builtModules() {
  const exporting = (value) => `export default ${JSON.stringify(value)};`;
  const server = await bundleScript("www/engine/server.ts", { globalName: "server" });
  return {
    "built:wasm": exporting(gzippedWasm()),
    "built:worker": exporting(await bundleScript("www/engine/worker.ts")),
    "built:server": `export default function loadServer() { ${server}; return server; }`,
    "built:styles": exporting(await bundle("www/styles/index.css", { target: BROWSERS })),
    "built:fonts": exporting(await subsetFonts()),
    "built:stamp": exporting(await storeStamp()),
  };
}

/** An esbuild plugin that resolves each import of `built:…` to its source in `modules`. */
function supplying(modules) {
  return {
    name: "built",
    setup(bundler) {
      bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({ path, namespace: "built" }));
      bundler.onLoad({ filter: /./, namespace: "built" }, ({ path }) => ({ contents: modules[path] }));
    },
  };
}

const unicodeEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * A script is read in the encoding of its host's page or server, so this one is all ASCII. esbuild escapes
 * strings, but not tagged templates, which are therefore turned into strings, nor regular expressions.
 */
async function bundleHost(entry, plugins, licence) {
  const script = await bundleScript(entry, { plugins, supported: { "template-literal": false } });
  return (licence + script).replace(/[\u0080-\uffff]/g, unicodeEscape);
}

/**
 * A static site's build imports the element with no DOM, and a unit test with jsdom, which has no fonts and
 * cannot draw it. The test is outside the bundle because lit-html uses the document as soon as it is loaded.
 */
function onlyInBrowser(script) {
  return `if (globalThis.document?.fonts) (() => {\n${script}})();\n`;
}

function pageAround(script) {
  // "<!--" in an inline script can make the HTML parser miss its end.
  const escaped = script.replaceAll("<!--", "\\x3C!--");
  const template = withMessages(readFileSync("www/hosts/page.html", "utf8"));
  // With a function as the replacement, "$&" and the like in the script stay as they are.
  return template.replace("<script></script>", () => `<script>${escaped}</script>`);
}

await writeProtocol();
writeMessages();
const { full, brief } = notices();
const licence = `/*! orthocipher (MIT OR Apache-2.0). It includes:\n${brief.replaceAll("©", "(c)")}\n*/\n`;
const plugins = [supplying(await builtModules())];

const page = pageAround(await bundleHost("www/hosts/page.ts", plugins, licence));
const element = await bundleHost("www/hosts/element.ts", plugins, licence);
writeFileSync("pkg/playground.html", page);
writeFileSync("pkg/element.js", onlyInBrowser(element));
writeFileSync("pkg/NOTICES.txt", full);
copyFileSync("www/package/element.d.ts", "pkg/element.d.ts");
await finishLibrary();

const kilobytes = gzipSync(page).length / 1000;
console.log(`Built pkg/playground.html: ${kilobytes.toFixed(0)} kB gzipped`);
