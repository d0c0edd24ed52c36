//! Exercises, and the table that some of them call for.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::exercise::{Exercise, Mark, MarkScheme, Statement};
use crate::message::message;
use crate::wasm::arguments::{self, required, variant};
use crate::wasm::results::{to_js, typed};
use crate::working::{Match, Table};

fn draw(kind: &JsValue, seed: &str) -> Result<Exercise, Error> {
    Ok(Exercise::new(required(variant(kind), message!(argument::kind))?, seed))
}

fn table(function: &JsValue) -> Result<Table, Error> {
    Ok(Table::new(arguments::function(function)?))
}

#[wasm_bindgen]
pub fn exercise(
    #[wasm_bindgen(unchecked_param_type = "Kind")] kind: &JsValue,
    seed: &str,
) -> Result<Ts<Statement>, Error> {
    Ok(typed(&draw(kind, seed)?.statement))
}

#[wasm_bindgen]
pub fn mark(
    #[wasm_bindgen(unchecked_param_type = "Kind")] kind: &JsValue,
    seed: &str,
    fields: Vec<String>,
) -> Result<Ts<Mark>, Error> {
    Ok(typed(&draw(kind, seed)?.mark(&fields)?))
}

#[wasm_bindgen(js_name = markScheme)]
pub fn mark_scheme(
    #[wasm_bindgen(unchecked_param_type = "Kind")] kind: &JsValue,
    seed: &str,
) -> Result<Ts<MarkScheme>, Error> {
    Ok(typed(&draw(kind, seed)?.scheme()))
}

#[wasm_bindgen(js_name = tableEntries, unchecked_return_type = "string[][]")]
pub fn table_entries(
    #[wasm_bindgen(unchecked_param_type = "FunctionName")] name: &JsValue,
) -> Result<JsValue, Error> {
    Ok(to_js(&table(name)?.entries()))
}

#[wasm_bindgen(js_name = searchTable)]
pub fn search_table(
    #[wasm_bindgen(unchecked_param_type = "FunctionName")] name: &JsValue,
    query: &str,
) -> Result<Ts<Match>, Error> {
    Ok(typed(&table(name)?.search(query)?))
}
