//! Reads and checks what JavaScript passes in.
//!
//! serde-wasm-bindgen could do this, but its error messages would not say what a caller should have passed.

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
    /// The argument has the wrong type. The message says what is required.
    Type(Message),
    /// A string holds a lone surrogate. The message names the argument.
    Surrogate(Message),
    /// A string is too long. The message names the argument.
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

/// Reads each item of an array or other iterable. `None` if `value` is not one, or any item cannot be read.
fn list<T>(value: &JsValue, read_item: fn(&JsValue) -> Option<T>) -> Option<Vec<T>> {
    let Ok(Some(items)) = js_sys::try_iter(value) else {
        return None;
    };
    items.map(|item| read_item(&item.ok()?)).collect()
}

/// A matrix, as rows of strings.
pub fn rows(value: &JsValue) -> Option<Vec<Vec<String>>> {
    list(value, |row| list(row, JsValue::as_string))
}

pub fn whole_number(value: &JsValue) -> Option<usize> {
    let number = value.as_f64()?;
    let is_whole = number.fract() == 0.0;
    let is_in_range = (0.0..=f64::from(u32::MAX)).contains(&number);
    (is_whole && is_in_range).then_some(number as usize)
}

/// The variant of an enum that `value` names.
pub fn variant<T: DeserializeOwned>(value: &JsValue) -> Option<T> {
    let name = value.as_string()?;
    T::deserialize(StrDeserializer::<de::value::Error>::new(&name)).ok()
}

/// What was read from an argument, or else an error that states the `requirement`.
pub fn required<T>(read: Option<T>, requirement: Message) -> Result<T, Error> {
    read.ok_or_else(|| ArgumentFault::Type(requirement).error())
}

pub fn function(value: &JsValue) -> Result<Function, Error> {
    required(variant(value), message!(argument::function))
}

pub fn key(value: &JsValue) -> Result<Key, Error> {
    required(read_key(value), message!(argument::key))
}

fn read_key(value: &JsValue) -> Option<Key> {
    let field = |name: &str| Reflect::get(value, &name.into()).ok();
    Some(Key {
        public_key: rows(&field("publicKey")?)?,
        private_key: rows(&field("privateKey")?)?,
        permutation: list(&field("permutation")?, whole_number)?,
        function: variant(&field("function")?)?,
    })
}

/// The `beginning` in the options of `recover`, if they have one.
pub fn beginning(options: &JsValue) -> Result<Option<String>, Error> {
    // `ciphertexts.map(recover)` passes an index in the place of the options.
    if options.is_null_or_undefined() || options.as_f64().is_some() {
        return Ok(None);
    }
    let value = required(Reflect::get(options, &"beginning".into()).ok(), message!(argument::options))?;
    if value.is_undefined() { Ok(None) } else { string(&value, message!(subject::beginning)).map(Some) }
}

/// A string of valid Unicode. `subject` names the argument in an error.
pub fn string(value: &JsValue, subject: Message) -> Result<String, Error> {
    let original: &JsString =
        required(value.dyn_ref(), message!(argument::string, subject = subject.clone()))?;
    if original.length() as usize > MAX_CIPHERTEXT_BYTES {
        return Err(ArgumentFault::TooLong(subject).error());
    }
    let bytes = TextEncoder::new().encode(original).to_vec();
    let text = String::from_utf8(bytes).expect("the encoder writes UTF-8");
    if had_lone_surrogate(value, &text) {
        return Err(ArgumentFault::Surrogate(subject).error());
    }
    Ok(text)
}

/// Encoding as UTF-8 turns a lone surrogate into U+FFFD, so such a string would not decrypt to itself.
fn had_lone_surrogate(original: &JsValue, encoded: &str) -> bool {
    // The quicker tests come first: the last one copies the whole text back to JavaScript.
    !encoded.is_ascii()
        && encoded.contains(char::REPLACEMENT_CHARACTER)
        && *original != JsValue::from_str(encoded)
}
