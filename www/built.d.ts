// scripts/bundle.mjs supplies these modules.

declare module "built:wasm" {
  const gzipBase64: string;
  export default gzipBase64;
}

declare module "built:worker" {
  /** engine/worker.ts, bundled into a classic script. */
  const source: string;
  export default source;
}

declare module "built:server" {
  /**
   * Evaluates engine/server.ts and all that it imports afresh, as a new worker would.
   * Each server in the page thus has its own wasm instance and caches, and inherits nothing from a crash.
   */
  export default function loadServer(): typeof import("./engine/server");
}

declare module "built:styles" {
  const css: string;
  export default css;
}

declare module "built:fonts" {
  const faces: { family: string; weight: string; base64: string }[];
  export default faces;
}

declare module "built:stamp" {
  /** Differs from one build of the page's code to the next. */
  const stamp: string;
  export default stamp;
}
