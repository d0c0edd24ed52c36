// Node cannot fetch a file, and a bundler would leave one behind. So here the wasm is part of the code.
import { Buffer } from "node:buffer";
import init from "./orthocipher.js";
import base64 from "./wasm.cjs";

export * from "./orthocipher.js";

export default function initFromCode(options) {
  return init(options ?? { module_or_path: Buffer.from(base64, "base64") });
}
