//! The attacks that are given a ciphertext.

use orthocipher::internals::{Recovery, RecoveryReport, arguments};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::typed;
use crate::attack::leak::{self, LeakReport};
use crate::attack::one_block::{self, OneBlockReport, PairMap};
use crate::attack::paper::{self, PaperReport};
use crate::attack::weak::{WeakBlocks, WeakReport};
use crate::refusal::Refusal;

/// The search for weak blocks, which the page advances a step at a time.
#[wasm_bindgen]
pub struct WeakAttack(WeakBlocks);

#[wasm_bindgen]
impl WeakAttack {
    #[wasm_bindgen(constructor)]
    pub fn new(ciphertext: &str) -> Result<Self, Refusal> {
        Ok(Self(WeakBlocks::new(ciphertext)?))
    }

    /// False once there is nothing left to do.
    pub fn step(&mut self) -> Result<bool, Refusal> {
        Ok(self.0.step()?)
    }

    pub fn report(&self) -> Ts<WeakReport> {
        typed(self.0.report())
    }
}

/// The search for the key, which the page advances a step at a time.
#[wasm_bindgen]
pub struct RecoveryAttack(Recovery);

#[wasm_bindgen]
impl RecoveryAttack {
    /// `beginning` is the start of the text, if that is known.
    #[wasm_bindgen(constructor)]
    pub fn new(ciphertext: &str, beginning: Option<String>) -> Result<Self, Refusal> {
        let recovery = match beginning {
            Some(beginning) => Recovery::with_known_text(ciphertext, &beginning)?,
            None => Recovery::new(ciphertext)?,
        };
        Ok(Self(recovery))
    }

    /// False once there is nothing left to do.
    pub fn step(&mut self) -> bool {
        self.0.step()
    }

    pub fn report(&self) -> Ts<RecoveryReport> {
        typed(&self.0.progress())
    }
}

#[wasm_bindgen(js_name = lengthLeak)]
pub fn length_leak(ciphertext: &str) -> Result<Ts<LeakReport>, Refusal> {
    Ok(typed(&leak::length_leak(ciphertext)?))
}

#[wasm_bindgen(js_name = paperAttack)]
pub fn paper_attack(ciphertext: &str, block: usize) -> Result<Ts<PaperReport>, Refusal> {
    Ok(typed(&paper::paper_attack(ciphertext, block)?))
}

#[wasm_bindgen(js_name = oneBlockAttack)]
pub fn one_block_attack(ciphertext: &str) -> Result<Ts<OneBlockReport>, Refusal> {
    Ok(typed(&one_block::one_block_attack(ciphertext)?))
}

#[wasm_bindgen(js_name = pairMap)]
pub fn pair_map(
    line: &str,
    #[wasm_bindgen(unchecked_param_type = "FunctionName")] function: &JsValue,
) -> Result<Ts<PairMap>, Refusal> {
    let function = arguments::function(function)?;
    Ok(typed(&one_block::pair_map(line, function)?))
}
