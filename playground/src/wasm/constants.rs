//! What the page must know before any wasm has started. scripts/protocol.mjs writes it out as TypeScript.

use orthocipher::Function;
use orthocipher::internals::{Code, FUNCTIONS, MAX_FILE_BYTES, MAX_SIZE, MIN_SIZE, Needs, PADDING, needs};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::cipher::bytes_of_codes;
use super::typed;
use crate::exercise::Kind;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub struct Constants {
    min_size: usize,
    max_size: usize,
    max_file_bytes: usize,
    padding: Code,
    #[tsify(type = "FunctionName[]")]
    functions: &'static [Function],
    exercises: &'static [Kind],
    /// For each block size, from the smallest.
    needs: Vec<Needs>,
    alphabet: Vec<i16>,
}

#[wasm_bindgen]
pub fn constants() -> Ts<Constants> {
    typed(&Constants {
        min_size: MIN_SIZE,
        max_size: MAX_SIZE,
        max_file_bytes: MAX_FILE_BYTES,
        padding: PADDING,
        functions: &FUNCTIONS,
        exercises: &Kind::ALL,
        needs: (MIN_SIZE..=MAX_SIZE).map(needs).collect(),
        alphabet: bytes_of_codes(),
    })
}
