//! What an attack has found, in the form that people read.

use serde::Serialize;

use crate::alphabet::{self, Code, PADDING};
use crate::key::{Function, Key};
use crate::real::{Matrix, Real};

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
    let write = |matrix: &Matrix| {
        let entry = |value: &Real| {
            value.to_decimal(places.max(1)).trim_end_matches('0').trim_end_matches('.').to_owned()
        };
        (0..c.size()).map(|i| matrix.row(i).iter().map(entry).collect()).collect()
    };
    Key {
        public_key: write(c),
        private_key: write(&Matrix::identity(c.size())),
        permutation: permutation.into(),
        function,
    }
}

/// Padding is left out. Code 0, which stands for a letter not yet read, becomes U+FFFD,
/// and so does a part of a character.
pub fn letters(codes: &[Code]) -> String {
    let shown = codes.iter().filter(|&&code| code != PADDING);
    let bytes: Vec<u8> = shown.map(|&code| alphabet::byte(code).unwrap_or(0xff)).collect();
    String::from_utf8_lossy(&bytes).into_owned()
}

/// f(code) in millionths, the unit of a ciphertext.
pub fn stretches(function: Function) -> Vec<Real> {
    let million = Real::integer(1_000_000);
    function.table().iter().map(|value| value * &million).collect()
}
