// The core's types and constants, all generated from the Rust. Importing this loads no wasm.
export * from "../generated/constants";
export type * from "../generated/orthocipher";
export * from "./needs";
export * from "./written-key";
