//! How much English the attacks need. docs/attacks.md has the rates that these lengths come from.

use serde::Serialize;

use crate::limits::{MAX_SIZE, MIN_SIZE};

/// Lengths in characters of prose, at which most random keys fall. Less often does, too.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Needs {
    /// Of the message, for the ciphertext-only attack.
    pub ciphertext: usize,
    /// Of its known beginning, for the known-plaintext attack.
    pub beginning: usize,
}

const fn lengths(ciphertext: usize, beginning: usize) -> Needs {
    Needs { ciphertext, beginning }
}

/// For each block size, from the smallest.
const NEEDS: [Needs; MAX_SIZE - MIN_SIZE + 1] = [
    lengths(6, 4),
    lengths(12, 9),
    lengths(25, 16),
    lengths(200, 40),
    lengths(400, 60),
    lengths(1000, 100),
    lengths(2000, 150),
    lengths(10_000, 300),
    lengths(12_000, 500),
    lengths(16_000, 700),
    lengths(20_000, 1000),
    lengths(22_000, 1300),
    lengths(25_000, 1800),
    lengths(28_000, 2400),
    lengths(30_000, 3000),
];

/// Panics unless `size` is a block size.
pub fn needs(size: usize) -> Needs {
    NEEDS[size - MIN_SIZE]
}
