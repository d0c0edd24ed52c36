//! Ciphertext with fewer digits than the cipher writes.

use orthocipher::internals::{Cipher, Verdict, evaluate};
use orthocipher::{Function, Key, decrypt, encrypt, random_key};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::common::{FAMILIES, PROSE, blocks, family_key, key_from, matrix, paper_key, rewrite, verdicts};

fn each_number(text: &str, key: &Key, print: impl Fn(&str) -> String) -> String {
    rewrite(&encrypt(text, key).unwrap(), |_, _, number| print(number))
}

fn two_places(number: &str) -> String {
    evaluate(number).unwrap().to_decimal(2)
}

fn double(number: &str) -> f64 {
    number.parse().unwrap()
}

#[test]
fn two_places_are_enough() {
    for size in [2, 3, 4, 7, 12, 16] {
        for family in 0..FAMILIES {
            let key = family_key(family, size, Function::Exp, size as u64);
            let rough = each_number(PROSE, &key, two_places);
            assert_eq!(decrypt(&rough, &key).as_deref(), Ok(PROSE), "n = {size}, family {family}");
        }
    }
}

#[test]
fn rough_blocks_are_marked_and_others_are_not() {
    let key = paper_key([2, 3, 4, 1]);
    let mixed = rewrite(&encrypt("CRYPTOGRAPHY", &key).unwrap(), |block, _, number| match block {
        0 => two_places(number),
        1 => format!("{number}000"),
        _ => number.into(),
    });
    assert_eq!(verdicts(&mixed, &key), [Verdict::Approximate, Verdict::Exact, Verdict::Exact]);
}

#[test]
fn doubles_decrypt_however_they_are_printed() {
    let printers: [fn(f64) -> String; 5] = [
        |y| format!("{y}"),
        |y| format!("{y:e}"),
        |y| format!("{y:.6}"),
        |y| format!("{y:.18e}"),
        |y| format!("{y:.14E}"),
    ];
    let (text, key) = ("orthogonalmatrices keep lengths", random_key(4, "doubles").unwrap());
    for print in printers {
        // A program in doubles errs in its last few bits.
        let rough = each_number(text, &key, |number| print(double(number) * (1.0 + 8.0 * f64::EPSILON)));
        assert_eq!(decrypt(&rough, &key).as_deref(), Ok(text), "{rough}");
    }
}

#[test]
fn doubles_that_lose_a_code_need_more_digits() {
    // The second pair's numbers are far below the rounding error that the first pair's allow.
    let key = paper_key([1, 2, 3, 4]);
    let rough = each_number("CRYP~~AB", &key, |number| format!("{:e}", double(number)));
    assert_eq!(verdicts(&rough, &key), [Verdict::Approximate, Verdict::NeedsDigits]);
    let error = decrypt(&rough, &key).unwrap_err();
    assert_eq!((error.code(), error.block()), ("needs-digits", Some(2)));
}

#[test]
fn any_precision_gives_the_right_codes_or_asks_for_digits() {
    let mut outcomes = Vec::new();
    for size in 2..=5 {
        for family in 0..FAMILIES {
            let mut cipher = Cipher::new(&family_key(family, size, Function::Sinh, 3)).unwrap();
            let ciphertext = cipher.encrypt_from(1, b"A Cab, 7 zebras: ok?");
            let exact = blocks(&ciphertext, &mut cipher);
            for digits in [0, 2, 5, 15] {
                let rough = rewrite(&ciphertext, |_, _, number| format!("{:.digits$e}", double(number)));
                for ((verdict, found), (_, codes)) in blocks(&rough, &mut cipher).into_iter().zip(&exact) {
                    assert!(found == *codes || verdict == Verdict::NeedsDigits, "{rough}: {verdict:?}");
                    outcomes.push(verdict);
                }
            }
        }
    }
    assert!(outcomes.contains(&Verdict::Approximate) && outcomes.contains(&Verdict::NeedsDigits));
}

#[test]
fn a_single_digit_is_no_evidence() {
    let identity = key_from(matrix(2, |i, j| u8::from(i == j)));
    assert_eq!(verdicts("2.72 14.78\n3 15", &identity), [Verdict::Approximate, Verdict::NeedsDigits]);
}

#[test]
fn rough_numbers_under_a_wrong_key_match_nothing() {
    for size in [2, 4, 9] {
        let rough = each_number(PROSE, &random_key(size, "right").unwrap(), two_places);
        let wrong = verdicts(&rough, &random_key(size, "wrong").unwrap());
        assert_eq!(wrong, vec![Verdict::NoMatch; PROSE.len().div_ceil(size)]);
    }
}
