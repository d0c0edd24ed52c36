//! Reading, making and examining keys.

use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::error::Error;
use crate::key::Key;
use crate::message::message;
use crate::notation;
use crate::real::Matrix;
use crate::wasm::arguments::{self, required};
use crate::wasm::results::{to_js, typed};
use crate::workshop::{self, Diagnosis, Planes};

#[wasm_bindgen(js_name = randomKey)]
pub fn random_key(size: usize, seed: &str) -> Result<Ts<Key>, Error> {
    Ok(typed(&crate::random_key(size, seed)?))
}

#[wasm_bindgen(js_name = readMatrix, unchecked_return_type = "Reading<Rows>")]
pub fn read_matrix(text: &str) -> Result<JsValue, Error> {
    Ok(to_js(&notation::read_matrix(text)?))
}

#[wasm_bindgen(js_name = readPermutation, unchecked_return_type = "Reading<number[]>")]
pub fn read_permutation(text: &str, size: usize) -> Result<JsValue, Error> {
    Ok(to_js(&notation::read_permutation(text, size)?))
}

/// A written matrix, worked out once for all the keys that it is part of.
#[wasm_bindgen]
pub struct Factor(Diagnosis);

#[wasm_bindgen]
impl Factor {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Rows")] matrix: &JsValue) -> Result<Self, Error> {
        let rows = required(arguments::rows(matrix), message!(argument::rows))?;
        Ok(Self(workshop::diagnose(&rows)))
    }

    pub fn diagnosis(&self) -> Ts<Diagnosis> {
        typed(&self.0)
    }

    pub fn planes(&self) -> Result<Ts<Planes>, Error> {
        Ok(typed(&Planes::of(&self.used()?)))
    }
}

impl Factor {
    pub(super) fn used(&self) -> Result<Matrix, Error> {
        required(self.0.used.clone(), message!(argument::faulty_matrix))
    }
}

#[wasm_bindgen(js_name = factorAgain)]
pub fn factor_again(
    #[wasm_bindgen(unchecked_param_type = "Key")] key: &JsValue,
    seed: &str,
) -> Result<Ts<Key>, Error> {
    Ok(typed(&workshop::factor_again(&arguments::key(key)?, seed)?))
}

#[wasm_bindgen(js_name = writePlanes, unchecked_return_type = "Rows")]
pub fn write_planes(size: usize, degrees: Vec<i32>, reflect: bool) -> Result<JsValue, Error> {
    Ok(to_js(&Planes { size, degrees, reflect }.write()?))
}
