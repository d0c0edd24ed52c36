//! A block of ciphertext: first as a line of text, then as the numbers that the decoder works from.

use crate::notation::Numeral;
use crate::real::Millionths;

/// How far an entry of T may be from its true value when Y has all six places.
///
/// Rounding moves Y, and so T, by at most √16 half-millionths. The remainder allows for our own arithmetic.
pub const ROUNDING_ERROR: f64 = 2.5e-6;

/// One line of a ciphertext.
pub struct Line<'a> {
    /// The number of the block, counted from 1.
    pub k: usize,
    /// In the plain form: the numbers, separated by spaces.
    pub text: &'a str,
    /// Whether six-place numbers may have come from a program that computes in doubles.
    /// This is decided for the ciphertext as a whole.
    pub own_form_may_be_doubles: bool,
}

impl<'a> Line<'a> {
    pub fn numerals(&self) -> impl Iterator<Item = Numeral<'a>> {
        Numeral::in_line(self.text)
    }
}

/// A block's numbers, ready for the exact or the approximate match.
pub struct Received<'a> {
    /// The number of the block, counted from 1.
    pub k: usize,
    /// The numbers received, with the permutation undone.
    pub y: &'a [Millionths],
    /// T = Q Y.
    pub t: &'a [f64],
    /// Q = C^k, row by row.
    pub q: &'a [f64],
}
