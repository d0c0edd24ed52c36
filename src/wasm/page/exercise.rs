//! Exercises, and the table that some of them call for.

use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::exercise::Exercise;
use crate::message::message;
use crate::wasm::arguments::{self, required, variant};
use crate::wasm::results::to_js;
use crate::working::Table;

fn draw(kind: &JsValue, seed: &str) -> Result<Exercise, Error> {
    Ok(Exercise::new(required(variant(kind), message!(argument::kind))?, seed))
}

fn table(function: &JsValue) -> Result<Table, Error> {
    Ok(Table::new(arguments::function(function)?))
}

#[wasm_bindgen]
pub fn exercise(kind: &JsValue, seed: &str) -> Result<JsValue, Error> {
    Ok(to_js(&draw(kind, seed)?.statement))
}

#[wasm_bindgen]
pub fn mark(kind: &JsValue, seed: &str, fields: Vec<String>) -> Result<JsValue, Error> {
    Ok(to_js(&draw(kind, seed)?.mark(&fields)?))
}

#[wasm_bindgen(js_name = tableEntries)]
pub fn table_entries(name: &JsValue) -> Result<JsValue, Error> {
    Ok(to_js(&table(name)?.entries()))
}

#[wasm_bindgen(js_name = searchTable)]
pub fn search_table(name: &JsValue, query: &str) -> Result<JsValue, Error> {
    Ok(to_js(&table(name)?.search(query)?))
}
