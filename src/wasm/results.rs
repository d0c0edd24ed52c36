//! Shapes what goes back to JavaScript.

use js_sys::Object;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::error::Error;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new("");
        Object::assign(&thrown, to_js(&error).unchecked_ref::<Object>());
        thrown.into()
    }
}

pub fn to_js(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).expect("results are plain data")
}
