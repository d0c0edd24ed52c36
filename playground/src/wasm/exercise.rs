//! Exercises, and the table that some of them call for.

use orthocipher::internals::arguments::{self, required, variant};
use orthocipher::internals::{message, to_js};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::typed;
use crate::exercise::{Exercise, Mark, MarkScheme, Statement};
use crate::refusal::Refusal;
use crate::working::{Match, Table};

fn draw(kind: &JsValue, seed: &str) -> Result<Exercise, Refusal> {
    let kind = required(variant(kind), message!(argument::kind))?;
    Ok(Exercise::new(kind, seed))
}

fn table(function: &JsValue) -> Result<Table, Refusal> {
    let function = arguments::function(function)?;
    Ok(Table::new(function))
}

#[wasm_bindgen]
pub fn exercise(
    #[wasm_bindgen(unchecked_param_type = "Kind")] kind: &JsValue,
    seed: &str,
) -> Result<Ts<Statement>, Refusal> {
    Ok(typed(&draw(kind, seed)?.statement))
}

#[wasm_bindgen]
pub fn mark(
    #[wasm_bindgen(unchecked_param_type = "Kind")] kind: &JsValue,
    seed: &str,
    fields: Vec<String>,
) -> Result<Ts<Mark>, Refusal> {
    let mark = draw(kind, seed)?.mark(&fields)?;
    Ok(typed(&mark))
}

#[wasm_bindgen(js_name = markScheme)]
pub fn mark_scheme(
    #[wasm_bindgen(unchecked_param_type = "Kind")] kind: &JsValue,
    seed: &str,
) -> Result<Ts<MarkScheme>, Refusal> {
    Ok(typed(&draw(kind, seed)?.scheme()))
}

#[wasm_bindgen(js_name = tableEntries, unchecked_return_type = "string[][]")]
pub fn table_entries(
    #[wasm_bindgen(unchecked_param_type = "FunctionName")] name: &JsValue,
) -> Result<JsValue, Refusal> {
    Ok(to_js(&table(name)?.entries()))
}

#[wasm_bindgen(js_name = searchTable)]
pub fn search_table(
    #[wasm_bindgen(unchecked_param_type = "FunctionName")] name: &JsValue,
    query: &str,
) -> Result<Ts<Match>, Refusal> {
    let nearest = table(name)?.search(query)?;
    Ok(typed(&nearest))
}
