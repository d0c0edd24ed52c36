//! Shapes what goes back to JavaScript.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::error::Error;

/// The page is thrown a plain `Fault`, which a worker can post as it is.
#[cfg(page)]
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        to_js(&error)
    }
}

#[cfg(not(page))]
impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new("");
        js_sys::Object::assign(&thrown, to_js(&error).unchecked_ref::<js_sys::Object>());
        thrown.into()
    }
}

pub fn to_js(value: &impl Serialize) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).expect("results are plain data")
}

/// [`to_js`], under the TypeScript type that is generated for `T`. Generic types and
/// `null` are beyond `Ts`, so the exports that return them spell their types out.
#[cfg(page)]
pub fn typed<T: Serialize + tsify::Tsify>(value: &T) -> tsify::Ts<T> {
    tsify::Ts::new_unchecked(to_js(value))
}
