//! Reads and checks what JavaScript passes in.
//!
//! serde-wasm-bindgen could, but its error messages bring in the printing of doubles, which is large.

use js_sys::{JsString, Reflect, Uint8Array};
use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::error::{Error, Fault};
use crate::key::{Function, Key};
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

fn list<T>(value: &JsValue, item: fn(&JsValue) -> Option<T>) -> Option<Vec<T>> {
    js_sys::try_iter(value).ok()??.map(|entry| item(&entry.ok()?)).collect()
}

pub fn rows(value: &JsValue) -> Option<Vec<Vec<String>>> {
    list(value, |row| list(row, JsValue::as_string))
}

pub fn whole_number(value: &JsValue) -> Option<usize> {
    let number = value.as_f64()?;
    (number.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(&number)).then_some(number as usize)
}

/// The variant of an enum that `value` names.
pub fn variant<T: DeserializeOwned>(value: &JsValue) -> Option<T> {
    T::deserialize(StrDeserializer::<de::value::Error>::new(&value.as_string()?)).ok()
}

/// What was read from the argument `name`, or else an error that says it must be `kind`.
pub fn required<T>(read: Option<T>, name: &'static str, kind: &'static str) -> Result<T, Error> {
    read.ok_or_else(|| ArgumentFault::Type(name, kind).error())
}

pub fn function(value: &JsValue) -> Result<Function, Error> {
    required(variant(value), "the function", "exp, sinh or cosh")
}

pub fn key(value: &JsValue) -> Result<Key, Error> {
    const SHAPE: &str = "an object with publicKey and privateKey (rows of strings), \
        permutation (whole numbers) and function (\"exp\", \"sinh\" or \"cosh\")";
    let field = |name: &str| Reflect::get(value, &name.into()).ok();
    let read = || {
        Some(Key {
            public_key: rows(&field("publicKey")?)?,
            private_key: rows(&field("privateKey")?)?,
            permutation: list(&field("permutation")?, whole_number)?,
            function: variant(&field("function")?)?,
        })
    };
    required(read(), "the key", SHAPE)
}

pub fn string(value: &JsValue, name: &'static str) -> Result<String, Error> {
    let original: &JsString = required(value.dyn_ref(), name, "a string")?;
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
