//! Reading, making and examining keys.

use orthocipher::internals::arguments::{self, required};
use orthocipher::internals::{self, Matrix, message, to_js};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::typed;
use crate::refusal::Refusal;
use crate::workshop::{self, Diagnosis, Planes};

/// The library's `randomKey`, but with errors that the page can translate.
#[wasm_bindgen(js_name = seededKey, unchecked_return_type = "Key")]
pub fn seeded_key(size: usize, seed: &str) -> Result<JsValue, Refusal> {
    Ok(to_js(&orthocipher::random_key(size, seed)?))
}

#[wasm_bindgen(js_name = readMatrix, unchecked_return_type = "Reading<Rows>")]
pub fn read_matrix(text: &str) -> Result<JsValue, Refusal> {
    Ok(to_js(&internals::read_matrix(text)?))
}

#[wasm_bindgen(js_name = readPermutation, unchecked_return_type = "Reading<number[]>")]
pub fn read_permutation(text: &str, size: usize) -> Result<JsValue, Refusal> {
    Ok(to_js(&internals::read_permutation(text, size)?))
}

/// One of the two factors of C: a public or private key. It is evaluated once, and used in many ciphers.
#[wasm_bindgen]
pub struct Factor(Diagnosis);

#[wasm_bindgen]
impl Factor {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Rows")] matrix: &JsValue) -> Result<Self, Refusal> {
        let rows = required(arguments::rows(matrix), message!(argument::rows))?;
        Ok(Self(workshop::diagnose(&rows)))
    }

    pub fn diagnosis(&self) -> Ts<Diagnosis> {
        typed(&self.0)
    }

    pub fn planes(&self) -> Result<Ts<Planes>, Refusal> {
        let matrix = self.matrix()?;
        Ok(typed(&Planes::of(&matrix)))
    }
}

impl Factor {
    /// The orthogonal matrix, or an error if the written one was refused.
    pub(super) fn matrix(&self) -> Result<Matrix, Refusal> {
        Ok(required(self.0.used.clone(), message!(argument::faulty_matrix))?)
    }
}

#[wasm_bindgen(js_name = fitAround, unchecked_return_type = "Rows | null")]
pub fn fit_around(
    #[wasm_bindgen(unchecked_param_type = "Rows")] matrix: &JsValue,
    row: usize,
    column: usize,
) -> Result<JsValue, Refusal> {
    let rows = required(arguments::rows(matrix), message!(argument::rows))?;
    Ok(to_js(&workshop::fit_around(&rows, (row, column))))
}

#[wasm_bindgen(js_name = factorAgain, unchecked_return_type = "Key")]
pub fn factor_again(
    #[wasm_bindgen(unchecked_param_type = "Key")] key: &JsValue,
    seed: &str,
) -> Result<JsValue, Refusal> {
    let key = arguments::key(key)?;
    Ok(to_js(&workshop::factor_again(&key, seed)?))
}

#[wasm_bindgen(js_name = writePlanes, unchecked_return_type = "Rows")]
pub fn write_planes(size: usize, degrees: Vec<i32>, reflect: bool) -> Result<JsValue, Refusal> {
    let planes = Planes { size, degrees, reflect };
    Ok(to_js(&planes.write()?))
}
