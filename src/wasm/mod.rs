//! The JavaScript boundary: the only module that knows about JavaScript.

mod arguments;
#[cfg(not(feature = "playground"))]
mod library;
#[cfg(feature = "playground")]
mod page;
mod results;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start, private)]
fn start() {
    console_error_panic_hook::set_once();
}
