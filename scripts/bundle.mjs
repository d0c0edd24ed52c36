// Makes the one-file page, the custom element and the npm package's trimmings from www/ and the wasm.
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { subsetFonts } from "./fonts.mjs";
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
const hostOptions = {
  banner: { js: `/*! orthocipher (MIT OR Apache-2.0). It includes:\n${brief}\n*/` },
  plugins: [supplying(await builtModules())],
};

const page = pageAround(await bundleScript("www/hosts/page.ts", hostOptions));
writeFileSync("pkg/playground.html", page);
writeFileSync("pkg/element.js", await bundleScript("www/hosts/element.ts", hostOptions));
writeFileSync("pkg/NOTICES.txt", full);
copyFileSync("www/package/element.d.ts", "pkg/element.d.ts");
copyFileSync("www/package/node.js", "pkg/node.js");

// The raw wasm exports are no part of the interface, and are typed with `any`.
const types = readFileSync("pkg/orthocipher.d.ts", "utf8")
  .replace(/(interface InitOutput \{)[^}]*/, "$1\n    readonly memory: WebAssembly.Memory;\n")
  .replace(/^\/\* [te]slint.*\n/gm, "");
writeFileSync("pkg/orthocipher.d.ts", types);
rmSync("pkg/orthocipher_bg.wasm.d.ts", { force: true });

const kilobytes = gzipSync(page).length / 1000;
console.log(`Built pkg/playground.html: ${kilobytes.toFixed(0)} kB gzipped`);
