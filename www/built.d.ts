// scripts/bundle.mjs supplies these modules.

declare module "built:wasm" {
  const xzBase64: string;
  export default xzBase64;
}

declare module "built:page" {
  /** The page's script and then each catalogue, end to end, with their lengths in bytes. */
  const packed: { xzBase64: string; lengths: number[] };
  export default packed;
}

declare module "built:worker" {
  const source: string;
  export default source;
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
