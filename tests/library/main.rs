//! The library's tests. `cargo test` runs them natively, and `wasm-pack test` in a browser.
//!
//! They are one program, so that it is linked once and the browser starts once.

#[path = "../common/mod.rs"]
mod common;

mod appendix;
mod approximate;
mod errors;
mod hard;
mod inputs;
#[cfg(target_arch = "wasm32")]
mod javascript;
mod long;
mod paper;
mod properties;
mod random;
mod recover;
mod vectors;

// On the page's own thread, the tests would keep the browser from answering its driver until all had ended.
#[cfg(target_arch = "wasm32")]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_dedicated_worker);
