//! What an attack has found, in the form that people read.

use serde::Serialize;

use crate::alphabet::{self, Code, PADDING};
use crate::key::{Function, Key};
use crate::real::{Matrix, Real};

/// UTF-8 never uses this byte, so it is shown as U+FFFD.
const INVALID_BYTE: u8 = 0xff;

/// A key and a text that encrypt to the ciphertext, digit for digit.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Recovered {
    /// Its public key is C or −C and its private key the identity: a ciphertext shows only the product.
    pub key: Key,
    /// The whole message.
    pub text: String,
}

/// The key whose C is `c`, rounded to `places` decimals.
pub fn write_key(c: &Matrix, places: usize, permutation: &[usize], function: Function) -> Key {
    Key {
        public_key: write_rows(c, places),
        private_key: write_rows(&Matrix::identity(c.size()), places),
        permutation: permutation.into(),
        function,
    }
}

fn write_rows(matrix: &Matrix, places: usize) -> Vec<Vec<String>> {
    let write_row = |i| matrix.row(i).iter().map(|entry| write_entry(entry, places)).collect();
    (0..matrix.size()).map(write_row).collect()
}

/// Rounded to `places` decimals, without trailing zeros.
fn write_entry(entry: &Real, places: usize) -> String {
    // With at least one place there is a point, which stops the trimming short of the whole part.
    let decimal = entry.to_decimal(places.max(1));
    decimal.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// The text of a message that may be only partly read.
///
/// Padding is left out. Code 0, which stands for a letter not yet read, becomes U+FFFD,
/// and so does an incomplete character.
pub fn letters(codes: &[Code]) -> String {
    let shown = codes.iter().filter(|&&code| code != PADDING);
    let bytes: Vec<u8> = shown.map(|&code| alphabet::byte(code).unwrap_or(INVALID_BYTE)).collect();
    String::from_utf8_lossy(&bytes).into_owned()
}

/// f(code) for each code, in millionths, the unit of a ciphertext.
pub fn stretches(function: Function) -> Vec<Real> {
    let million = Real::integer(1_000_000);
    function.table().iter().map(|value| value * &million).collect()
}
