//! Ciphertexts from the independent mpmath encryptor.

use orthocipher::{Key, decrypt, encrypt};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

#[derive(serde::Deserialize)]
struct Case {
    name: String,
    text: String,
    #[serde(flatten)]
    key: Key,
    ciphertext: Vec<Vec<String>>,
}

fn cases() -> impl Iterator<Item = (Case, String)> {
    let cases: Vec<Case> = serde_json::from_str(include_str!("../vectors/cipher.json")).unwrap();
    assert_eq!(cases.len(), 38);
    cases.into_iter().map(|case| {
        let lines: Vec<_> = case.ciphertext.iter().map(|block| block.join(" ")).collect();
        (case, lines.join("\n"))
    })
}

#[test]
fn every_vector_encrypts_digit_for_digit() {
    for (case, ciphertext) in cases() {
        assert_eq!(encrypt(&case.text, &case.key), Ok(ciphertext), "{}", case.name);
    }
}

#[test]
fn every_vector_decrypts() {
    for (case, ciphertext) in cases() {
        assert_eq!(decrypt(&ciphertext, &case.key), Ok(case.text), "{}", case.name);
    }
}
