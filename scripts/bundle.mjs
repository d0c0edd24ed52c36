// Makes the one-file page, the custom element and the npm package's trimmings from www/ and the wasm.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { subsetFonts } from "./fonts.mjs";
import { withMessages, writeMessages } from "./messages.mjs";
import { notices } from "./notices.mjs";
import { writeProtocol } from "./protocol.mjs";

/** Gzipped. It is two seconds of a slow mobile connection, at 1.6 Mbit/s. */
const MAX_KILOBYTES = 400;

/** Supplies the modules that www/built.d.ts declares. */
const built = (values) => ({
  name: "built",
  setup(bundler) {
    bundler.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: path.slice(6), namespace: "built" }));
    bundler.onLoad({ filter: /./, namespace: "built" }, ({ path }) => ({
      contents: JSON.stringify(values[path]),
      loader: "json",
    }));
  },
});

/**
 * The server runs in a worker or, failing that, in the page. This includes it once: as a function, whose
 * own text is the worker. Not for the element, whose functions another bundler may rewrite.
 */
const serverOnce = (worker) => ({
  name: "server-once",
  setup(bundler) {
    bundler.onResolve({ filter: /^built:worker$|\/server$/ }, () => ({ path: "server", namespace: "once" }));
    bundler.onLoad({ filter: /./, namespace: "once" }, () => ({
      contents: `export function serve(self, WASM) { ${worker} }
        export default "(" + serve + ")(self, WASM)";`,
    }));
  },
});

/** What early.ts hands to the packed script: the fonts are compressed already, and the catalogues slow to compile. */
const fromEarly = {
  name: "from-early",
  setup(bundler) {
    bundler.onLoad({ filter: /^fonts$/, namespace: "built" }, () => ({
      contents: "export default document.currentScript.fonts;",
    }));
    bundler.onLoad({ filter: /generated.catalogues\.ts$/ }, () => ({
      contents: "export default document.currentScript.catalogueText;",
    }));
  },
};

/** `pb=0` suits wasm and text, which have no alignment. A larger dictionary or a checksum would slow the start. */
const xz = (input) =>
  execFileSync("xz", ["--threads=1", "--check=none", "--lzma2=preset=9e,pb=0,dict=1MiB"], { input });

async function bundle(entry, ...plugins) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format: "esm",
    target: entry.endsWith(".css") ? ["chrome123", "firefox121", "safari17.5"] : "es2022",
    legalComments: "none",
    // The wasm is handed over as bytes, so nothing needs the script's own address.
    define: { "import.meta.url": '""' },
    plugins,
  });
  const [{ text }] = outputFiles;
  // V8 compiles this form at once. It would read all of esbuild's own wrapper, an arrow function, twice.
  return entry.endsWith(".css") ? text : `(function(){"use strict";${text}})();`;
}

await writeProtocol();
const catalogues = writeMessages();
const values = {
  stamp: createHash("sha256")
    .update(await bundle("www/store/store.ts"))
    .digest("hex")
    .slice(0, 16),
  wasm: xz(readFileSync("www/generated/orthocipher_bg.wasm")).toString("base64"),
  worker: await bundle("www/engine/worker.ts"),
  styles: await bundle("www/styles/index.css"),
  fonts: await subsetFonts(),
};
const { full, brief } = notices();
const banner = `/*! orthocipher (MIT OR Apache-2.0). It includes:\n${brief}\n*/\n`;

const parts = [await bundle("www/hosts/page.ts", fromEarly, built(values)), ...catalogues];
const packed = {
  xzBase64: xz(parts.join("")).toString("base64"),
  lengths: parts.map((part) => Buffer.byteLength(part)),
};
const early = await bundle(
  "www/hosts/early.ts",
  serverOnce(values.worker),
  built({ ...values, page: packed }),
);
// "<!--" in an inline script can make the HTML parser miss its end.
const script = banner + early.replaceAll("<!--", "\\x3C!--");
const page = withMessages(readFileSync("www/hosts/page.html", "utf8")).replace(
  "<script></script>",
  () => `<script>${script}</script>`,
);
writeFileSync("pkg/playground.html", page);
writeFileSync("pkg/element.js", banner + (await bundle("www/hosts/element.ts", built(values))));
writeFileSync("pkg/NOTICES.txt", full);
copyFileSync("www/package/element.d.ts", "pkg/element.d.ts");
copyFileSync("www/package/node.js", "pkg/node.js");

// The raw wasm exports are no part of the interface, and are typed with `any`.
const types = readFileSync("pkg/orthocipher.d.ts", "utf8")
  .replace(/(interface InitOutput \{)[^}]*/, "$1\n    readonly memory: WebAssembly.Memory;\n")
  .replace(/^\/\* [te]slint.*\n/gm, "");
writeFileSync("pkg/orthocipher.d.ts", types);
rmSync("pkg/orthocipher_bg.wasm.d.ts", { force: true });

const size = gzipSync(page).length / 1000;
console.log(`Built pkg/playground.html: ${size.toFixed(0)} kB gzipped`);
// A draft's wasm is not shrunk.
if (size > MAX_KILOBYTES && process.argv[2] !== "draft") {
  throw new Error(`The page is over its limit of ${MAX_KILOBYTES} kB. See docs/size.md.`);
}
