//! Numbers between −1 and 1 in a fixed number of limbs: the arithmetic of one block.

use crypto_bigint::{Limb, Uint, Word};
use dashu_int::ops::{BitTest, UnsignedAbs};

use super::{Millionths, Real};

/// The value is ±`size` · 2^−[`Self::BITS`]. Each product is cut, not rounded,
/// which costs less than one unit of that last place.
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
        let size = value.units().unsigned_abs() >> (Real::PLACES - Self::BITS as usize);
        Self {
            negative: value.is_negative(),
            size: if size.bit_len() > Self::BITS as usize {
                Uint::MAX
            } else {
                Uint::from_le_slice_truncated(&size.to_le_bytes(), Self::BITS)
            },
        }
    }

    /// `value` · 2^−`exponent`, which must be below 1 and lose no bits.
    pub fn from_millionths(value: &Millionths, exponent: u32) -> Self {
        Self { negative: value.is_negative(), size: value.size().resize().shl_vartime(Self::BITS - exponent) }
    }

    /// The nearest integer to this times 2^`exponent`, and whether it is sure
    /// to stay the nearest under an error of 2^`error_bits` units.
    pub fn round(&self, exponent: u32, error_bits: u32) -> (Millionths, bool) {
        let spare = Self::BITS - exponent;
        let raised = self.size.wrapping_add(&Uint::ONE.shl_vartime(spare - 1));
        let trusted = (spare - error_bits).min(Word::BITS);
        let remainder = raised.shl_vartime(exponent).as_words()[LIMBS - 1];
        let sure = remainder.leading_zeros().max(remainder.leading_ones()) < trusted;
        let whole = raised.shr_vartime(spare).resize();
        (Millionths::new(self.negative, whole), sure)
    }

    pub fn to_f64(self) -> f64 {
        const LIMB_UNIT: f64 = 1.0 / (1u128 << Word::BITS) as f64;
        let words = self.size.as_words().iter();
        let size = words.fold(0.0, |lower, &word| (lower + word as f64) * LIMB_UNIT);
        if self.negative { -size } else { size }
    }

    pub fn shr(&self, bits: u32) -> Self {
        Self { negative: self.negative, size: self.size.unbounded_shr_vartime(bits) }
    }

    /// Stops at the largest fraction.
    pub fn doubled(&self) -> Self {
        Self { negative: self.negative, size: self.size.saturating_add(&self.size) }
    }

    pub fn mul(&self, other: &Self) -> Self {
        Self { negative: self.negative != other.negative, size: self.size.widening_mul(&other.size).1 }
    }

    /// The sum of the products' sizes must stay below 1.
    pub fn dot(row: &[Self], vector: &[Self]) -> Self {
        Self::sum(row.iter().zip(vector).map(|(a, b)| a.mul(b)))
    }

    /// `row` · `integers` · 2^−`exponent`.
    pub fn dot_integers(row: &[Self], integers: &[u16], exponent: u32) -> Self {
        Self::sum(row.iter().zip(integers).map(|(entry, &integer)| {
            let factor = Uint::<1>::from_word(Word::from(integer) << (Word::BITS - exponent));
            Self { negative: entry.negative, size: factor.widening_mul(&entry.size).1 }
        }))
    }

    fn sum(terms: impl Iterator<Item = Self>) -> Self {
        // Indexing by sign avoids a branch that no processor could predict.
        let mut sums = [Uint::ZERO; 2];
        for term in terms {
            let sum = &mut sums[usize::from(term.negative)];
            *sum = term.size.wrapping_add(sum);
        }
        let (difference, borrow) = sums[0].borrowing_sub(&sums[1], Limb::ZERO);
        let negative = borrow.0 != 0;
        Self { negative, size: [difference, difference.wrapping_neg()][usize::from(negative)] }
    }
}
