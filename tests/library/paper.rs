//! The paper's worked example, against its closed forms.

use orthocipher::internals::evaluate;
use orthocipher::{decrypt, encrypt};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::common::paper_key;

const MESSAGE: &str = "CRYPTOGRAPHY";

const Y: [[&str; 4]; 3] = [
    [
        "(21*exp(18) - 15*exp(3))/2",
        "(21*exp(18) + 15*exp(3))/2",
        "(41*exp(16) + 9*exp(25))/2",
        "(41*exp(16) - 9*exp(25))/2",
    ],
    ["20*exp(15)", "15*exp(20)", "7*exp(18)", "18*exp(7)"],
    [
        "(17*exp(1) - 15*exp(16))/2",
        "(17*exp(1) + 15*exp(16))/2",
        "(33*exp(8) - 17*exp(25))/2",
        "(33*exp(8) + 17*exp(25))/2",
    ],
];

/// The closed forms, each block's in the given order, by arithmetic that the cipher's blocks do not use.
fn closed_forms(orders: [[usize; 4]; 3]) -> String {
    let line = |k: usize| orders[k].map(|i| evaluate(Y[k][i - 1]).unwrap().to_decimal(6)).join(" ");
    [0, 1, 2].map(line).join("\n")
}

#[test]
fn the_plain_blocks_are_the_papers() {
    let (key, ciphertext) = (paper_key([1, 2, 3, 4]), closed_forms([[1, 2, 3, 4]; 3]));
    assert_eq!(encrypt(MESSAGE, &key).unwrap(), ciphertext);
    assert_eq!(decrypt(&ciphertext, &key).unwrap(), MESSAGE);
}

#[test]
fn the_permuted_blocks_are_the_papers() {
    let key = paper_key([2, 3, 4, 1]);
    let ciphertext = closed_forms([[2, 3, 4, 1], [3, 4, 1, 2], [4, 1, 2, 3]]);
    assert_eq!(encrypt(MESSAGE, &key).unwrap(), ciphertext);
    assert_eq!(decrypt(&ciphertext, &key).unwrap(), MESSAGE);
}
