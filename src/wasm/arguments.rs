//! Reads and checks what JavaScript passes in.
//!
//! serde-wasm-bindgen could, but its error messages would not say what a caller should have passed.

use js_sys::{JsString, Reflect, Uint8Array};
use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned};
use wasm_bindgen::prelude::*;

use crate::error::{Error, Fault};
use crate::key::{Function, Key};
use crate::limits::MAX_CIPHERTEXT_BYTES;
use crate::message::{Message, message};

#[wasm_bindgen]
extern "C" {
    /// Far quicker on a long ciphertext than wasm-bindgen's own copying, which is a loop in JavaScript.
    type TextEncoder;

    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;

    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsString) -> Uint8Array;
}

#[derive(Debug)]
pub enum ArgumentFault {
    Type(Message),
    Surrogate(Message),
    TooLong(Message),
}

impl Fault for ArgumentFault {
    fn code(&self) -> &'static str {
        match self {
            Self::Type(_) => "argument",
            Self::Surrogate(_) => "not-text",
            Self::TooLong(_) => "too-long",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::Type(requirement) => requirement,
            Self::Surrogate(subject) => message!(argument::surrogate, subject),
            Self::TooLong(subject) => message!(argument::too_long, subject),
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

/// What was read from an argument, or else an error that states the `requirement`.
pub fn required<T>(read: Option<T>, requirement: Message) -> Result<T, Error> {
    read.ok_or_else(|| ArgumentFault::Type(requirement).error())
}

pub fn function(value: &JsValue) -> Result<Function, Error> {
    required(variant(value), message!(argument::function))
}

pub fn key(value: &JsValue) -> Result<Key, Error> {
    let field = |name: &str| Reflect::get(value, &name.into()).ok();
    let read = || {
        Some(Key {
            public_key: rows(&field("publicKey")?)?,
            private_key: rows(&field("privateKey")?)?,
            permutation: list(&field("permutation")?, whole_number)?,
            function: variant(&field("function")?)?,
        })
    };
    required(read(), message!(argument::key))
}

pub fn string(value: &JsValue, subject: Message) -> Result<String, Error> {
    let original: &JsString =
        required(value.dyn_ref(), message!(argument::string, subject = subject.clone()))?;
    if original.length() as usize > MAX_CIPHERTEXT_BYTES {
        return Err(ArgumentFault::TooLong(subject).error());
    }
    let text =
        String::from_utf8(TextEncoder::new().encode(original).to_vec()).expect("the encoder writes UTF-8");
    // Crossing the boundary turns a lone surrogate into U+FFFD, which would not decrypt to it.
    if !text.is_ascii() && text.contains('\u{fffd}') && *value != JsValue::from_str(&text) {
        return Err(ArgumentFault::Surrogate(subject).error());
    }
    Ok(text)
}
