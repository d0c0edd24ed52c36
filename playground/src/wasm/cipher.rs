//! A key in use, and a decryption that the page advances a few blocks at a time.

use orthocipher::internals::arguments::{self, string};
use orthocipher::internals::{
    self, Code, Evaluated, MAX_CODE, Reading, Real, Verdict, alphabet, check_length, decode_file, message,
    read_ciphertext, to_js,
};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::keys::Factor;
use super::typed;
use crate::attack::chosen::{ChosenReport, chosen_plaintext};
use crate::refusal::Refusal;
use crate::working::{self, Forward, Lookup, Pipeline, Survival, Table};
use crate::workshop::{self, Analysis};

#[wasm_bindgen]
pub struct Cipher(internals::Cipher);

#[wasm_bindgen]
impl Cipher {
    #[wasm_bindgen(constructor)]
    pub fn new(
        public_key: &Factor,
        private_key: &Factor,
        permutation: &[usize],
        #[wasm_bindgen(unchecked_param_type = "FunctionName")] function: &JsValue,
    ) -> Result<Self, Refusal> {
        let function = arguments::function(function)?;
        let key = Evaluated::new(public_key.matrix()?, private_key.matrix()?, permutation, function)?;
        Ok(Self(key.into()))
    }

    #[wasm_bindgen(getter)]
    pub fn size(&self) -> usize {
        self.0.size()
    }

    /// The lines of ciphertext for a part of a text that starts at block `first`.
    pub fn encrypt(&mut self, first: usize, bytes: &[u8]) -> String {
        self.0.encrypt_from(first, bytes)
    }

    /// C, row by row.
    pub fn product(&self) -> Vec<f64> {
        self.0.key().c.entries().iter().map(Real::to_f64).collect()
    }

    pub fn pipeline(&mut self, k: usize, codes: &[Code]) -> Ts<Pipeline> {
        typed(&working::pipeline(&mut self.0, k, codes))
    }

    pub fn forward(&self, k: usize, codes: &[Code]) -> Ts<Forward> {
        typed(&working::forward(self.0.key(), k, codes))
    }

    #[wasm_bindgen(unchecked_return_type = "Backward | null")]
    pub fn backward(&self, k: usize, line: &str, codes: Option<Vec<Code>>) -> JsValue {
        to_js(&working::backward(self.0.key(), k, line, codes.as_deref()))
    }

    /// The attack is given a way to encrypt, and not the key.
    #[wasm_bindgen(js_name = chosenPlaintext)]
    pub fn chosen_plaintext(&mut self) -> Result<Ts<ChosenReport>, Refusal> {
        let mut oracle = |message: &str| self.0.encrypt_from(1, message.as_bytes());
        Ok(typed(&chosen_plaintext(&mut oracle)?))
    }

    pub fn analyse(&self) -> Ts<Analysis> {
        typed(&workshop::analyse(self.0.key()))
    }

    #[wasm_bindgen(js_name = atPrecision)]
    pub fn at_precision(&self, bytes: &[u8], digits: Option<usize>) -> Vec<Ts<Survival>> {
        working::at_precision(self.0.key(), bytes, digits).iter().map(typed).collect()
    }

    #[wasm_bindgen(js_name = lookUp)]
    pub fn look_up(&self, bytes: &[u8]) -> Vec<Ts<Lookup>> {
        Table::read(self.0.key(), bytes).iter().map(typed).collect()
    }
}

#[wasm_bindgen]
pub struct Decryption(internals::Decryption<'static>);

#[wasm_bindgen]
impl Decryption {
    /// `known` holds the codes of any first blocks that need not be decrypted again.
    #[wasm_bindgen(constructor)]
    pub fn new(ciphertext: String, size: usize, known: &[Code]) -> Result<Self, Refusal> {
        let reading = read_ciphertext(ciphertext.into(), Some(size))?;
        Ok(Self(internals::Decryption::after(reading.value, known)))
    }

    /// Decrypts up to `blocks` more blocks, and stops early after a failure, which may have been slow.
    /// Returns how many blocks are done in all.
    pub fn advance(&mut self, cipher: &mut Cipher, blocks: usize) -> usize {
        for _ in 0..blocks {
            let verdict = self.0.step(&mut cipher.0);
            if !verdict.is_some_and(Verdict::is_read) {
                break;
            }
        }
        self.0.verdicts().len()
    }

    /// Equal verdicts share one JavaScript string.
    #[wasm_bindgen(unchecked_return_type = "Verdict[]")]
    pub fn verdicts(&self) -> JsValue {
        to_js(&self.0.verdicts())
    }

    pub fn codes(&self) -> Vec<Code> {
        self.0.codes().to_vec()
    }

    pub fn text(&self) -> Result<String, Refusal> {
        Ok(self.0.text()?)
    }
}

/// A ciphertext in the plain form, and its block size.
#[derive(Serialize, Tsify)]
struct PlainCiphertext<'a> {
    text: &'a str,
    size: usize,
}

#[wasm_bindgen(js_name = readCiphertext, unchecked_return_type = "Reading<PlainCiphertext>")]
pub fn read_plain(text: String, size: Option<usize>) -> Result<JsValue, Refusal> {
    let Reading { value, notes } = read_ciphertext(text.into(), size)?;
    let plain = PlainCiphertext { text: value.as_str(), size: value.size() };
    Ok(to_js(&Reading { value: plain, notes }))
}

#[wasm_bindgen(js_name = messageBytes)]
pub fn message_bytes(
    #[wasm_bindgen(unchecked_param_type = "string")] message: &JsValue,
) -> Result<Vec<u8>, Refusal> {
    let text = string(message, message!(subject::message))?;
    check_length(text.len())?;
    Ok(text.into_bytes())
}

/// The codes of `bytes`, padded to whole blocks of `size`.
#[wasm_bindgen(js_name = codesOf)]
pub fn codes_of(bytes: &[u8], size: usize) -> Vec<Code> {
    let mut codes = vec![0; bytes.len().next_multiple_of(size)];
    alphabet::fill_block(bytes, &mut codes);
    codes
}

/// The byte of each code, or −1 where it has none.
#[wasm_bindgen(js_name = alphabet)]
pub fn bytes_of_codes() -> Vec<i16> {
    (0..=MAX_CODE).map(|code| alphabet::byte(code).map_or(-1, i16::from)).collect()
}

#[wasm_bindgen(js_name = decodeFile, unchecked_return_type = "Reading<string>")]
pub fn decode(bytes: &[u8]) -> Result<JsValue, Refusal> {
    Ok(to_js(&decode_file(bytes)?))
}
