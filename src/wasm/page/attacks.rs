//! The attacks that are given a ciphertext.

use wasm_bindgen::prelude::*;

use crate::attack::recovery::Recovery;
use crate::attack::weak::WeakBlocks;
use crate::attack::{leak, paper};
use crate::error::Error;
use crate::wasm::results::to_js;

enum Running {
    Weak(Box<WeakBlocks>),
    Recovery(Recovery),
}

/// An attack that the page advances a step at a time.
#[wasm_bindgen]
pub struct Attack(Running);

#[wasm_bindgen]
impl Attack {
    pub fn weak(ciphertext: &str) -> Result<Self, Error> {
        Ok(Self(Running::Weak(Box::new(WeakBlocks::new(ciphertext)?))))
    }

    pub fn recovery(ciphertext: &str, beginning: Option<String>) -> Result<Self, Error> {
        Ok(Self(Running::Recovery(match beginning {
            Some(beginning) => Recovery::with_known_text(ciphertext, &beginning)?,
            None => Recovery::new(ciphertext)?,
        })))
    }

    /// False once there is nothing left to do.
    pub fn step(&mut self) -> Result<bool, Error> {
        match &mut self.0 {
            Running::Weak(attack) => attack.step(),
            Running::Recovery(attack) => Ok(attack.step()),
        }
    }

    pub fn report(&self) -> JsValue {
        match &self.0 {
            Running::Weak(attack) => to_js(attack.report()),
            Running::Recovery(attack) => to_js(&attack.progress()),
        }
    }
}

#[wasm_bindgen(js_name = lengthLeak)]
pub fn length_leak(ciphertext: &str) -> Result<JsValue, Error> {
    Ok(to_js(&leak::length_leak(ciphertext)?))
}

#[wasm_bindgen(js_name = paperAttack)]
pub fn paper_attack(ciphertext: &str, block: usize) -> Result<JsValue, Error> {
    Ok(to_js(&paper::paper_attack(ciphertext, block)?))
}
