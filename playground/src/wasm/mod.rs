//! What the page calls, beside the library's own functions.

#![allow(clippy::needless_pass_by_value, reason = "wasm-bindgen wants owned arguments")]

mod attacks;
mod cipher;
mod constants;
mod exercise;
mod keys;
mod salvage;

use orthocipher::internals::to_js;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::JsValue;

use crate::refusal::Refusal;

/// An error is thrown to the page as plain data, which a worker can post as it is.
impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        to_js(&refusal)
    }
}

/// Converts `value` with [`to_js`], and gives it the TypeScript type that is generated for `T`.
///
/// `Ts` cannot express a generic type or `null`. An export that returns one of those calls `to_js` itself,
/// and names its type in `unchecked_return_type`.
fn typed<T: Serialize + Tsify>(value: &T) -> Ts<T> {
    Ts::new_unchecked(to_js(value))
}
