//! The longest text, where the error of C^k is greatest.

use orthocipher::internals::Cipher;
use orthocipher::{decrypt, encrypt, random_key};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

const LIMIT: usize = 1 << 20;

/// The last line for `unit` repeated to the limit, from scripts/reference.py.
#[derive(serde::Deserialize)]
struct Case {
    seed: String,
    size: usize,
    unit: String,
    line: String,
}

fn cases() -> Vec<Case> {
    serde_json::from_str(include_str!("../vectors/long.json")).unwrap()
}

#[test]
fn the_last_block_agrees_with_mpmath_at_each_size() {
    assert_eq!(cases().len(), 8);
    for Case { seed, size, unit, line } in cases() {
        let (text, last) = (unit.repeat(LIMIT / unit.len()), LIMIT.div_ceil(size));
        let mut cipher = Cipher::new(&random_key(size, &seed).unwrap()).unwrap();
        assert_eq!(cipher.encrypt_from(last, &text.as_bytes()[(last - 1) * size..]), line, "n = {size}");
    }
}

#[test]
fn the_whole_text_ends_in_that_block_and_decrypts() {
    for Case { seed, size, unit, line } in cases().into_iter().filter(|case| case.size <= 4) {
        let (text, key) = (unit.repeat(LIMIT / unit.len()), random_key(size, &seed).unwrap());
        let ciphertext = encrypt(&text, &key).unwrap();
        assert_eq!(ciphertext.lines().next_back(), Some(line.as_str()), "n = {size}");
        assert!(decrypt(&ciphertext, &key).unwrap() == text, "n = {size}");
    }
}

#[test]
fn the_longest_ciphertext_can_be_read_back() {
    let (text, key) = ("\x7f".repeat(LIMIT), random_key(2, "longest").unwrap());
    let decrypted = decrypt(&encrypt(&text, &key).unwrap(), &key).unwrap();
    assert!(decrypted == text, "the texts differ, and are too long to print");
}

#[test]
fn one_byte_more_is_refused() {
    let key = random_key(4, "limit").unwrap();
    for text in ["A".repeat(LIMIT + 1), "é".repeat(LIMIT / 2 + 1)] {
        assert_eq!(encrypt(&text, &key).unwrap_err().code(), "too-long");
    }
}
