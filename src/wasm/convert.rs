//! Checks what JavaScript passes in, and shapes what goes back.

use js_sys::{JsString, Object, Uint8Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::error::{Error, Fault};
use crate::key::Key;
use crate::limits::MAX_CIPHERTEXT_BYTES;

#[wasm_bindgen]
extern "C" {
    /// Far quicker on a long ciphertext than wasm-bindgen's own copying, which is a loop in JavaScript.
    type TextEncoder;

    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;

    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsString) -> Uint8Array;
}

#[derive(Debug, thiserror::Error)]
pub enum ArgumentFault {
    #[error("{0} must be {1}")]
    Type(&'static str, &'static str),
    #[error("{0} has half of a surrogate pair, which is not Unicode text")]
    Surrogate(&'static str),
    #[error("{0} is longer than 128 MiB, which is the limit")]
    TooLong(&'static str),
}

impl Fault for ArgumentFault {
    fn code(&self) -> &'static str {
        match self {
            Self::Type(..) => "argument",
            Self::Surrogate(_) => "not-text",
            Self::TooLong(_) => "too-long",
        }
    }
}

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

pub fn from_js<T: DeserializeOwned>(
    value: &JsValue,
    name: &'static str,
    kind: &'static str,
) -> Result<T, Error> {
    serde_wasm_bindgen::from_value(value.clone()).map_err(|_| ArgumentFault::Type(name, kind).error())
}

pub fn key(value: &JsValue) -> Result<Key, Error> {
    const SHAPE: &str = "an object with publicKey and privateKey (rows of strings), \
        permutation (whole numbers) and function (\"exp\", \"sinh\" or \"cosh\")";
    from_js(value, "the key", SHAPE)
}

pub fn size(value: &JsValue) -> Result<usize, Error> {
    from_js(value, "the block size", "a whole number from 2 to 16")
}

pub fn string(value: &JsValue, name: &'static str) -> Result<String, Error> {
    let original: &JsString = value.dyn_ref().ok_or_else(|| ArgumentFault::Type(name, "a string").error())?;
    if original.length() as usize > MAX_CIPHERTEXT_BYTES {
        return Err(ArgumentFault::TooLong(name).error());
    }
    let text =
        String::from_utf8(TextEncoder::new().encode(original).to_vec()).expect("the encoder writes UTF-8");
    // Crossing the boundary turns a lone surrogate into U+FFFD, which would not decrypt to it.
    if !text.is_ascii() && text.contains('\u{fffd}') && *value != JsValue::from_str(&text) {
        return Err(ArgumentFault::Surrogate(name).error());
    }
    Ok(text)
}
