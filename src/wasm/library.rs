//! The public functions of `pkg/orthocipher.js`.

use wasm_bindgen::prelude::*;

use super::arguments::{self, ArgumentFault, required, string, whole_number};
use super::results::to_js;
use crate::error::{Error, Fault};
use crate::message::message;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = r#"
/** Each entry is an exact expression, such as "0.6", "3/5", "1/√2" or "cos(30°)". */
export type Key = {
    publicKey: string[][];
    privateKey: string[][];
    /** Counted from 1: entry i of P y is entry permutation[i] of y. */
    permutation: number[];
    function: "exp" | "sinh" | "cosh";
};

/** What every function throws. Rows, columns and blocks are counted from 1. */
export interface CipherError extends Error {
    /** The same in every release. */
    code: string;
    field?: "publicKey" | "privateKey" | "permutation";
    row?: number;
    column?: number;
    block?: number;
}
"#;

/// Encrypts text: one block a line, each number its true value rounded to six places.
#[wasm_bindgen]
pub fn encrypt(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Key")] key: &JsValue,
) -> Result<String, Error> {
    let text = string(text, message!(subject::text))?;
    let key = arguments::key(key)?;
    crate::encrypt(&text, &key)
}

/// Decrypts a ciphertext. Throws unless every block decrypts.
#[wasm_bindgen]
pub fn decrypt(
    #[wasm_bindgen(unchecked_param_type = "string")] ciphertext: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Key")] key: &JsValue,
) -> Result<String, Error> {
    let ciphertext = string(ciphertext, message!(subject::ciphertext))?;
    let key = arguments::key(key)?;
    crate::decrypt(&ciphertext, &key)
}

/// Finds the key and reads the message from the ciphertext alone. Throws unless the key found
/// encrypts the text to the ciphertext again; the error says what was learnt and what would help.
/// Where several texts give the ciphertext, the one most like English is returned.
/// With the `beginning` of the message, it needs far less text.
#[wasm_bindgen(unchecked_return_type = "{ key: Key; text: string }")]
pub fn recover(
    #[wasm_bindgen(unchecked_param_type = "string")] ciphertext: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "{ beginning?: string } | number")] options: &JsValue,
) -> Result<JsValue, Error> {
    let ciphertext = string(ciphertext, message!(subject::ciphertext))?;
    let recovered = match arguments::beginning(options)? {
        Some(beginning) => crate::recover_with_beginning(&ciphertext, &beginning)?,
        None => crate::recover(&ciphertext)?,
    };
    Ok(to_js(&recovered))
}

/// A uniformly random key. A seed gives the same key everywhere; with none, the key is fresh.
#[wasm_bindgen(js_name = randomKey, unchecked_return_type = "Key")]
pub fn random_key(
    #[wasm_bindgen(unchecked_param_type = "number")] size: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "string")] seed: &JsValue,
) -> Result<JsValue, Error> {
    let seed = if seed.is_undefined() { fresh_seed()? } else { string(seed, message!(subject::seed))? };
    let key = crate::random_key(block_size(size)?, &seed)?;
    Ok(to_js(&key))
}

fn block_size(value: &JsValue) -> Result<usize, Error> {
    required(whole_number(value), message!(argument::size))
}

/// A seed of 256 random bits. Where the host has no Web Crypto, the error asks the caller for a seed.
fn fresh_seed() -> Result<String, Error> {
    let mut bytes = [0; 32];
    fill_randomly(&mut bytes).map_err(|_| ArgumentFault::Type(message!(argument::seed)).error())?;
    Ok(bytes.iter().copied().map(char::from).collect())
}

/// Calls `globalThis.crypto.getRandomValues`, which windows, workers and Node all have.
fn fill_randomly(bytes: &mut [u8]) -> Result<(), JsValue> {
    let crypto = js_sys::Reflect::get(&js_sys::global(), &"crypto".into())?;
    crypto.unchecked_into::<web_sys::Crypto>().get_random_values_with_u8_array(bytes)?;
    Ok(())
}

/// Reads a square matrix in any ordinary notation, keeping each entry exact.
#[wasm_bindgen(js_name = parseMatrix, unchecked_return_type = "string[][]")]
pub fn parse_matrix(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
) -> Result<JsValue, Error> {
    let text = string(text, message!(subject::matrix))?;
    let rows = crate::parse_matrix(&text)?;
    Ok(to_js(&rows))
}

/// Reads a permutation written as a list, as cycles or as a matrix. The result counts from 1.
#[wasm_bindgen(js_name = parsePermutation, unchecked_return_type = "number[]")]
pub fn parse_permutation(
    #[wasm_bindgen(unchecked_param_type = "string")] text: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] size: &JsValue,
) -> Result<JsValue, Error> {
    let text = string(text, message!(subject::permutation))?;
    let permutation = crate::parse_permutation(&text, block_size(size)?)?;
    Ok(to_js(&permutation))
}
