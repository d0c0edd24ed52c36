//! Numbers between −1 and 1 in a fixed number of limbs: the arithmetic of one block.

use crypto_bigint::{Limb, Uint, Word};
use num_bigint::{BigInt, Sign};

use super::limbs::{Sum, upper_product, upper_product_by_limb, word_at_bit};
use super::{Millionths, Real};

/// The highest bit of a word. In the first word after the binary point, it stands for one half.
const HALF: Word = 1 << (Word::BITS - 1);

/// The value is ±`magnitude` · 2^−[`Self::BITS`].
///
/// Each product is truncated, not rounded, which costs less than `LIMBS` units of the last place.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fraction<const LIMBS: usize> {
    negative: bool,
    magnitude: Uint<LIMBS>,
}

impl<const LIMBS: usize> Fraction<LIMBS> {
    pub const BITS: u32 = Uint::<LIMBS>::BITS;
    pub const ZERO: Self = Self { negative: false, magnitude: Uint::ZERO };

    /// A magnitude of 1 does not fit, and becomes the largest fraction.
    pub fn from_real(value: &Real) -> Self {
        let truncated = value.units().magnitude() >> (Real::PLACES - Self::BITS as usize);
        let magnitude = if truncated.bits() > Self::BITS.into() {
            Uint::MAX
        } else {
            Uint::from_le_slice_truncated(&truncated.to_bytes_le(), Self::BITS)
        };
        Self { negative: value.is_negative(), magnitude }
    }

    /// The count of millionths in `value`, times 2^−`exponent`. That must be below 1 and lose no bits.
    pub fn from_millionths(value: &Millionths, exponent: u32) -> Self {
        let shift = exponent as i32 - Self::BITS as i32;
        let mut magnitude = Uint::ZERO;
        shift_right(value.size().as_words(), shift, magnitude.as_mut_words());
        Self { negative: value.is_negative(), magnitude }
    }

    /// Sets `nearest` to the nearest integer to this times 2^`exponent`.
    ///
    /// Returns whether that would still be the nearest after an error of 2^`error_bits`
    /// units of the last place.
    pub fn round(&self, exponent: u32, error_bits: u32, nearest: &mut Millionths) -> bool {
        let words = self.magnitude.as_words();
        let fraction_bits = Self::BITS - exponent;
        let after_point = word_at_bit(words, fraction_bits as i32 - Word::BITS as i32);

        nearest.set(self.negative, |whole| {
            let whole = &mut whole[..(exponent / Word::BITS + 1) as usize];
            shift_right(words, fraction_bits as i32, whole);
            let mut carry = after_point >= HALF;
            for word in whole {
                (*word, carry) = word.overflowing_add(carry.into());
            }
        });

        // In two's complement, a small difference of either sign starts with a long run of equal bits.
        let difference_from_tie = after_point.wrapping_sub(HALF);
        let bits_like_tie = difference_from_tie.leading_zeros().max(difference_from_tie.leading_ones());
        let reliable_bits = (fraction_bits - error_bits).min(Word::BITS);
        bits_like_tie < reliable_bits
    }

    pub fn to_real(self) -> Real {
        let sign = if self.negative { Sign::Minus } else { Sign::Plus };
        let units = BigInt::from_bytes_le(sign, &self.magnitude.to_le_bytes());
        Real::from_units(units << (Real::PLACES - Self::BITS as usize))
    }

    pub fn to_f64(self) -> f64 {
        const LIMB_UNIT: f64 = 1.0 / (1u128 << Word::BITS) as f64;
        let mut magnitude = 0.0;
        for &word in self.magnitude.as_words() {
            magnitude = (magnitude + word as f64) * LIMB_UNIT;
        }
        if self.negative { -magnitude } else { magnitude }
    }

    /// This times `other` · 2^−`exponent`.
    pub fn mul(&self, other: &Self, exponent: u32) -> Self {
        let mut product = Self::dot(std::slice::from_ref(self), std::slice::from_ref(other));
        let unshifted = product.magnitude;
        shift_right(unshifted.as_words(), exponent as i32, product.magnitude.as_mut_words());
        product
    }

    /// The dot product. A magnitude of 1 or more saturates at the largest fraction.
    #[inline(never)]
    pub fn dot(row: &[Self], vector: &[Self]) -> Self {
        let mut sum = Sum::ZERO;
        for i in 0..row.len().min(vector.len()) {
            let is_negative = row[i].negative != vector[i].negative;
            sum.add(is_negative, &upper_product(&row[i].magnitude, &vector[i].magnitude));
        }
        let (negative, magnitude) = sum.finish();
        Self { negative, magnitude }
    }

    /// The dot product of `row` and `integers`, times 2^−`exponent`.
    pub fn dot_integers(row: &[Self], integers: &[u16], exponent: u32) -> Self {
        let mut sum = Sum::ZERO;
        for i in 0..row.len().min(integers.len()) {
            // The integer times 2^−exponent, as a fraction of one limb.
            let factor = Limb(Word::from(integers[i]) << (Word::BITS - exponent));
            sum.add(row[i].negative, &upper_product_by_limb(&row[i].magnitude, factor));
        }
        let (negative, magnitude) = sum.finish();
        Self { negative, magnitude }
    }
}

/// Fills `result` with `words` shifted right by `shift` bits. A negative shift goes left.
fn shift_right(words: &[Word], shift: i32, result: &mut [Word]) {
    let mut start = shift;
    for word in result {
        *word = word_at_bit(words, start);
        start += Word::BITS as i32;
    }
}
