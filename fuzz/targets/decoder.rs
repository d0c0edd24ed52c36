//! An unaltered ciphertext always decrypts, and an altered one never gives a wrong text.
//!
//! The first eight bytes choose the key and the alteration. The rest is the text.

#![no_main]

#[path = "../../tests/common/mod.rs"]
mod common;

use common::{FAMILIES, FUNCTIONS, family_key, rewrite};
use orthocipher::{decrypt, encrypt};

/// Small keys are the usual ones, and the quickest to try.
const SIZES: [usize; 12] = [2, 2, 3, 3, 4, 4, 4, 5, 6, 8, 11, 16];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some((choices, text)) = bytes.split_first_chunk::<8>() else { return };
    let [family, size, function, seed, alteration, block, place, amount] = choices.map(usize::from);
    let (size, text) = (SIZES[size % SIZES.len()], String::from_utf8_lossy(text));
    let key = family_key(family % FAMILIES, size, FUNCTIONS[function % FUNCTIONS.len()], seed as u64);
    let ciphertext = encrypt(&text, &key).unwrap();
    assert_eq!(decrypt(&ciphertext, &key).as_deref(), Ok(&*text));

    let target = (block % ciphertext.lines().count().max(1), place % size);
    let is_only_rounded = alteration % 4 < 2;
    let altered = rewrite(&ciphertext, |block, place, number| match alteration % 4 {
        0 => format!("{:.*e}", amount % 20, number.parse::<f64>().unwrap()),
        1 => format!("{:.*}", amount % 7, number.parse::<f64>().unwrap()),
        _ if (block, place) != target => number.into(),
        2 => number.strip_prefix('-').map_or_else(|| format!("-{number}"), String::from),
        _ => change_digit(number, amount),
    });
    match decrypt(&altered, &key) {
        // Under a key such as the identity, a change can give another text's true ciphertext.
        Ok(found) => assert!(found == text || encrypt(&found, &key).unwrap() == altered, "{found:?}"),
        Err(error) => assert!(!is_only_rounded || error.code() == "needs-digits", "{error}"),
    }
});

fn change_digit(number: &str, which: usize) -> String {
    let mut bytes = number.as_bytes().to_vec();
    let digits: Vec<usize> = (0..bytes.len()).filter(|&i| bytes[i].is_ascii_digit()).collect();
    bytes[digits[which % digits.len()]] ^= 1;
    String::from_utf8(bytes).unwrap()
}
