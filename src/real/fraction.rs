//! Numbers between −1 and 1 in a fixed number of limbs: the arithmetic of one block.

use crypto_bigint::{Limb, Uint, Word};

use super::limbs::{Sum, upper_product, upper_product_by_limb, window};
use super::{Millionths, Real};

/// The value is ±`size` · 2^−[`Self::BITS`]. Each product is cut, not rounded,
/// which costs less than `LIMBS` units of that last place.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fraction<const LIMBS: usize> {
    negative: bool,
    size: Uint<LIMBS>,
}

impl<const LIMBS: usize> Fraction<LIMBS> {
    pub const BITS: u32 = Uint::<LIMBS>::BITS;
    pub const ZERO: Self = Self { negative: false, size: Uint::ZERO };

    /// A size of 1 becomes the largest fraction.
    pub fn from_real(value: &Real) -> Self {
        let size = value.units().magnitude() >> (Real::PLACES - Self::BITS as usize);
        Self {
            negative: value.is_negative(),
            size: if size.bits() > Self::BITS.into() {
                Uint::MAX
            } else {
                Uint::from_le_slice_truncated(&size.to_bytes_le(), Self::BITS)
            },
        }
    }

    /// `value` · 2^−`exponent`, which must be below 1 and lose no bits.
    pub fn from_millionths(value: &Millionths, exponent: u32) -> Self {
        let mut size = Uint::ZERO;
        shift_down(value.size().as_words(), exponent as i32 - Self::BITS as i32, size.as_mut_words());
        Self { negative: value.is_negative(), size }
    }

    /// Sets `nearest` to the nearest integer to this times 2^`exponent`. True if that
    /// is sure to stay the nearest under an error of 2^`error_bits` units.
    pub fn round(&self, exponent: u32, error_bits: u32, nearest: &mut Millionths) -> bool {
        let spare = Self::BITS - exponent;
        let dropped = window(self.size.as_words(), spare as i32 - Word::BITS as i32);
        nearest.set(self.negative, |words| {
            let words = &mut words[..(exponent / Word::BITS + 1) as usize];
            shift_down(self.size.as_words(), spare as i32, words);
            let mut carry = dropped >> (Word::BITS - 1) == 1;
            for word in words {
                (*word, carry) = word.overflowing_add(carry.into());
            }
        });
        let from_tie = dropped ^ 1 << (Word::BITS - 1);
        from_tie.leading_zeros().max(from_tie.leading_ones()) < (spare - error_bits).min(Word::BITS)
    }

    pub fn to_f64(self) -> f64 {
        const LIMB_UNIT: f64 = 1.0 / (1u128 << Word::BITS) as f64;
        let words = self.size.as_words().iter();
        let size = words.fold(0.0, |lower, &word| (lower + word as f64) * LIMB_UNIT);
        if self.negative { -size } else { size }
    }

    /// This times `other` · 2^−`exponent`.
    pub fn mul(&self, other: &Self, exponent: u32) -> Self {
        let mut product = Self::dot(std::slice::from_ref(self), std::slice::from_ref(other));
        let unshifted = product.size;
        shift_down(unshifted.as_words(), exponent as i32, product.size.as_mut_words());
        product
    }

    /// Stops at the largest fraction, which stands for 1.
    #[inline(never)]
    pub fn dot(row: &[Self], vector: &[Self]) -> Self {
        let mut sum = Sum::ZERO;
        for i in 0..row.len().min(vector.len()) {
            let (a, b) = (&row[i], &vector[i]);
            sum.add(a.negative != b.negative, &upper_product(&a.size, &b.size));
        }
        let (negative, size) = sum.finish();
        Self { negative, size }
    }

    /// `row` · `integers` · 2^−`exponent`.
    pub fn dot_integers(row: &[Self], integers: &[u16], exponent: u32) -> Self {
        let mut sum = Sum::ZERO;
        for i in 0..row.len().min(integers.len()) {
            let factor = Limb(Word::from(integers[i]) << (Word::BITS - exponent));
            sum.add(row[i].negative, &upper_product_by_limb(&row[i].size, factor));
        }
        let (negative, size) = sum.finish();
        Self { negative, size }
    }
}

/// Fills `result` with `words` · 2^−`bits`.
fn shift_down(words: &[Word], mut bits: i32, result: &mut [Word]) {
    for word in result {
        *word = window(words, bits);
        bits += Word::BITS as i32;
    }
}
