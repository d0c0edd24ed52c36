//! The numbers of a text that could not be read, and the grid that the reader makes of them.

use orthocipher::internals::arguments::{self, required};
use orthocipher::internals::{evaluate, message, to_js};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::typed;
use crate::refusal::Refusal;
use crate::salvage::{self, FoundNumbers};

#[wasm_bindgen(js_name = findNumbers)]
pub fn find_numbers(text: &str, decimal_commas: Option<bool>) -> Ts<FoundNumbers> {
    typed(&salvage::find_numbers(text, decimal_commas))
}

/// The value of one entry, if it has one.
#[wasm_bindgen(js_name = entryValue)]
pub fn entry_value(entry: &str) -> Option<f64> {
    Some(evaluate(entry).ok()?.to_f64())
}

#[wasm_bindgen(js_name = scaledMatrix, unchecked_return_type = "Rows")]
pub fn scaled_matrix(
    #[wasm_bindgen(unchecked_param_type = "Rows")] matrix: &JsValue,
    factor: &str,
) -> Result<JsValue, Refusal> {
    let rows = required(arguments::rows(matrix), message!(argument::rows))?;
    Ok(to_js(&salvage::scaled_matrix(&rows, factor)?))
}
