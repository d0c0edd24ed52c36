//! The paper's table of f·e^c, with each value made by the cipher itself.

use orthocipher::internals::Cipher;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::common::{key_from, matrix};

/// Codes 1 to 65. Code 64 is padding, which no byte has.
const LETTERS: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz 0123456789_!";
const PADDING: usize = 64;

/// A key that swaps neighbours turns the codes (a, b) into the numbers (a·e^b, b·e^a).
fn multiple_of_power(swap: &mut Cipher, f: usize, c: usize) -> f64 {
    let (pair, place) = if f == PADDING { ([c, f], 3) } else { ([f, c], 2) };
    let codes = [1, 1].into_iter().chain(pair).filter(|&code| code != PADDING);
    let bytes: Vec<u8> = codes.map(|code| LETTERS[code - 1]).collect();
    swap.encrypt_from(1, &bytes).split(' ').nth(place).unwrap().parse().unwrap()
}

#[test]
fn every_value_is_right_to_its_last_printed_digit() {
    let mut swap = Cipher::new(&key_from(matrix(4, |i, j| u8::from(i ^ j == 1)))).unwrap();
    let rows: Vec<_> = include_str!("../vectors/appendix.tsv").lines().skip(1).collect();
    assert_eq!(rows.len(), 4160);
    for row in rows {
        let cells: Vec<_> = row.split('\t').collect();
        let value = multiple_of_power(&mut swap, cells[0].parse().unwrap(), cells[1].parse().unwrap());
        let printed = cells[2].replace(',', ".");
        let (mantissa, exponent) = printed.split_once('E').unwrap_or((&printed, "0"));
        let places = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        let unit = 10f64.powi(exponent.parse::<i32>().unwrap() - places as i32);
        let error = (value - printed.parse::<f64>().unwrap()).abs();
        assert!(error <= unit / 2.0 + value * f64::EPSILON, "{row}: the cipher gives {value}");
    }
}
