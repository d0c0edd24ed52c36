//! Converts results and errors to JavaScript values.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::error::Error;

/// JavaScript catches an ordinary `Error`, with the code and the place as further properties.
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new("");
        js_sys::Object::assign(&thrown, to_js(&error).unchecked_ref::<js_sys::Object>());
        thrown.into()
    }
}

/// As plain objects and arrays, such as JSON would give.
pub fn to_js(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).expect("results are plain data")
}
