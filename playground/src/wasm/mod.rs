//! What the page calls, beside the library's own functions.

#![allow(clippy::needless_pass_by_value, reason = "wasm-bindgen wants owned arguments")]

mod attacks;
mod cipher;
mod constants;
mod exercise;
mod keys;

use orthocipher::internals::to_js;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsValue;

use crate::refusal::Refusal;

/// The page is thrown plain data, which a worker can post as it is.
impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        to_js(&refusal)
    }
}

/// [`to_js`], under the TypeScript type that is generated for `T`. Generic types and
/// `null` are beyond `Ts`, so the exports that return them spell their types out.
fn typed<T: Serialize + Tsify>(value: &T) -> Ts<T> {
    Ts::new_unchecked(to_js(value))
}
