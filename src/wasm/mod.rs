//! The JavaScript boundary: the only module that knows about JavaScript.

pub mod arguments;
mod library;
mod results;

pub use results::to_js;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}
