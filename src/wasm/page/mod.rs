//! What the page calls. It is built into the page alone, and changes with it.

#![allow(missing_docs, clippy::needless_pass_by_value, reason = "wasm-bindgen wants owned arguments")]

mod attacks;
mod cipher;
mod constants;
mod exercise;
mod keys;
