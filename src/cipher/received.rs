//! A block of ciphertext as both the exact and the approximate match take it.

use crate::real::Millionths;

/// Rounding to six places moves Y, and so T, by at most √16 half-millionths. The rest is for the arithmetic.
pub const ROUNDING_ERROR: f64 = 2.5e-6;

/// Block `k` with its permutation undone, and T = Q Y.
pub struct Received<'a> {
    pub k: usize,
    pub y: &'a [Millionths],
    pub t: &'a [f64],
    pub q: &'a [f64],
}
