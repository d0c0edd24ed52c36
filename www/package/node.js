// Node cannot fetch a file, so here `init()` reads the wasm from disk.
import { readFile } from "node:fs/promises";
import init from "./orthocipher.js";

export * from "./orthocipher.js";

export default function initFromDisk(options) {
  return init(options ?? { module_or_path: readFile(new URL("orthocipher_bg.wasm", import.meta.url)) });
}
