// Makes the npm package's library from what wasm-bindgen has written into pkg/. It may be run again on its
// own output, because build-wasm.sh leaves bindings alone while they are up to date.
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const INIT_CHECK = `
function requireInit() {
    if (wasm !== undefined) return;
    const error = new Error("orthocipher is not ready: await init() before calling its functions");
    throw Object.assign(error, { code: "not-initialized" });
}
`;
/** The first line of each public function. `init` and `initSync` are exported in another way. */
const PUBLIC_FUNCTION = /^export function \w+\(.*\) \{$/gm;

function rewrite(path, change) {
  writeFileSync(path, change(readFileSync(path, "utf8")));
}

/** Without the check, a call before `init()` has finished is a TypeError from within the bindings. */
function withInitChecks(bindings) {
  if (bindings.includes("function requireInit()")) return bindings;
  const checked = bindings.replace(PUBLIC_FUNCTION, "$&\n    requireInit();");
  if (checked === bindings) throw new Error("pkg/orthocipher.js has no function in the expected form.");
  return checked + INIT_CHECK;
}

/** The raw wasm exports are no part of the interface, and are typed with `any`. */
function withoutRawExports(types) {
  return types
    .replace(/(interface InitOutput \{)[^}]*/, "$1\n    readonly memory: WebAssembly.Memory;\n")
    .replace(/^\/\* [te]slint.*\n/gm, "");
}

function writeNodeEntry() {
  const base64 = readFileSync("pkg/orthocipher_bg.wasm", "base64");
  writeFileSync("pkg/wasm.cjs", `module.exports = "${base64}";\n`);
  copyFileSync("www/package/node.js", "pkg/node.js");
}

/** For Jest, which cannot load an ES module unless it is set up to. */
function writeCommonJsEntry() {
  return build({
    entryPoints: ["pkg/node.js"],
    outfile: "pkg/node.cjs",
    bundle: true,
    platform: "node",
    external: ["./wasm.cjs"],
    // The wasm is handed over as bytes, so nothing needs the script's own address.
    define: { "import.meta.url": '""' },
    // Jest's jsdom environment hides these two globals.
    banner: { js: '"use strict";\nconst { TextDecoder, TextEncoder } = require("node:util");' },
  });
}

export async function finishLibrary() {
  rewrite("pkg/orthocipher.js", withInitChecks);
  rewrite("pkg/orthocipher.d.ts", withoutRawExports);
  rmSync("pkg/orthocipher_bg.wasm.d.ts", { force: true });
  writeNodeEntry();
  await writeCommonJsEntry();
}
