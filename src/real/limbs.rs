//! The inner loops of a block: truncated products of crypto-bigint's limbs, and sums of them.
//!
//! crypto-bigint's own product computes the lower half too, which a fraction would only throw away.

#![allow(clippy::inline_always, reason = "the limbs must stay in registers, even when optimising for size")]

use crypto_bigint::{Limb, Uint, WideWord, Word};

/// `unrolled!(i < end => { … })` is `for i in 0..end { … }` written out, for an `end` of at most 16.
///
/// The release build optimises for size, so the compiler would not unroll the loop itself.
macro_rules! unrolled {
    ($i:ident < $end:expr => $body:block) => {
        unrolled!($i < $end => $body 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($i:ident < $end:expr => $body:block $($value:literal)+) => {
        $(if $value < $end {
            // `identity` hides the constant, or the compiler would reject indices in branches that never run.
            let $i: usize = std::convert::identity($value);
            $body
        })+
    };
}

/// The upper half of `a` · `b`, too low by less than `LIMBS`.
#[inline(always)]
pub fn upper_product<const LIMBS: usize>(a: &Uint<LIMBS>, b: &Uint<LIMBS>) -> [Limb; LIMBS] {
    const { assert!(LIMBS <= 16) };
    let a = a.as_limbs();
    let b = b.as_limbs();
    let mut upper = [Limb::ZERO; LIMBS];
    // The highest column of the lower half is kept only for its carries.
    let mut guard = Limb::ZERO;
    unrolled!(i < LIMBS => {
        let mut carry;
        (guard, carry) = a[i].carrying_mul_add(b[LIMBS - 1 - i], guard, Limb::ZERO);
        unrolled!(j < i => {
            (upper[j], carry) = a[i].carrying_mul_add(b[LIMBS - i + j], upper[j], carry);
        });
        upper[i] = carry;
    });
    // The guard's last value is dropped on purpose.
    let _ = guard;
    upper
}

/// `a` · `factor` without its lowest limb.
#[inline(always)]
pub fn upper_product_by_limb<const LIMBS: usize>(a: &Uint<LIMBS>, factor: Limb) -> [Limb; LIMBS] {
    let mut upper = [Limb::ZERO; LIMBS];
    let (_, mut carry) = a.as_limbs()[0].carrying_mul_add(factor, Limb::ZERO, Limb::ZERO);
    unrolled!(i < LIMBS - 1 => {
        (upper[i], carry) = a.as_limbs()[i + 1].carrying_mul_add(factor, Limb::ZERO, carry);
    });
    upper[LIMBS - 1] = carry;
    upper
}

/// A sum of signed terms, with no branch on a term's sign and no carry until the end.
///
/// A negative term is added in two's complement:
/// its bits are inverted at once, and the 1 is added at the end.
pub struct Sum<const LIMBS: usize> {
    /// The sum of the terms' limbs at each position, in double width so that it cannot overflow.
    columns: [WideWord; LIMBS],
    negative_terms: WideWord,
}

impl<const LIMBS: usize> Sum<LIMBS> {
    pub const ZERO: Self = Self { columns: [0; LIMBS], negative_terms: 0 };

    #[inline(always)]
    pub fn add(&mut self, negative: bool, magnitude: &[Limb; LIMBS]) {
        let mask = ones_if(negative);
        self.negative_terms += WideWord::from(negative);
        unrolled!(i < LIMBS => {
            self.columns[i] += WideWord::from(magnitude[i].0 ^ mask);
        });
    }

    /// Whether the sum is negative, and its magnitude, which saturates at the largest that fits.
    #[inline(always)]
    pub fn finish(&self) -> (bool, Uint<LIMBS>) {
        // Propagate the carries, starting with the 1 that each negative term still needs.
        let mut limbs = [Limb::ZERO; LIMBS];
        let mut carry = self.negative_terms;
        unrolled!(i < LIMBS => {
            carry += self.columns[i];
            limbs[i].0 = carry as Word;
            carry >>= Word::BITS;
        });

        // Each negative term also stands for −1 in the limb above the highest.
        let negative = carry < self.negative_terms;
        let limb_above = carry.wrapping_sub(self.negative_terms) as Word;

        // Negate a negative sum: invert its bits, and add 1.
        let mask = ones_if(negative);
        carry = WideWord::from(negative);
        unrolled!(i < LIMBS => {
            carry += WideWord::from(limbs[i].0 ^ mask);
            limbs[i].0 = carry as Word;
            carry >>= Word::BITS;
        });

        // The magnitude fits if the limb above holds only the sign, and negating carried nothing into it.
        let fits = limb_above == mask && carry == 0;
        (negative, if fits { Uint::new(limbs) } else { Uint::MAX })
    }
}

/// A word of all ones if `condition` holds, and otherwise zero.
#[inline(always)]
fn ones_if(condition: bool) -> Word {
    Word::from(condition).wrapping_neg()
}

/// One word's worth of bits from bit `start` up, with zeros beyond both ends of `words`.
#[inline(always)]
pub fn word_at_bit(words: &[Word], start: i32) -> Word {
    // A negative index becomes a huge one, so it too is out of range.
    let word = |index: i32| WideWord::from(words.get(index as usize).copied().unwrap_or(0));
    // A shift rounds down even when `start` is negative, which a division would not.
    let index = start >> Word::BITS.ilog2();
    let offset = start as u32 % Word::BITS;
    let two_words = (word(index + 1) << Word::BITS) | word(index);
    (two_words >> offset) as Word
}

#[cfg(test)]
mod tests {
    use crypto_bigint::U512;

    use super::*;

    fn samples() -> impl Iterator<Item = U512> + Clone {
        let scrambled = std::iter::successors(Some(U512::from_u8(3)), |x| Some(x.wrapping_square())).skip(7);
        scrambled.take(20).chain([U512::ZERO, U512::ONE, U512::MAX])
    }

    #[test]
    fn a_truncated_product_is_a_little_below_the_whole_one() {
        for (a, b) in samples().flat_map(|a| samples().map(move |b| (a, b))) {
            let shortfall = a.widening_mul(&b).1.wrapping_sub(&Uint::new(upper_product(&a, &b)));
            assert!(shortfall < U512::from_u8(U512::LIMBS as u8));
        }
    }

    #[test]
    fn a_sum_has_the_right_sign_and_saturates() {
        let sum = |terms: [(bool, U512); 2]| {
            let mut sum = Sum::ZERO;
            for (negative, size) in terms {
                sum.add(negative, size.as_limbs());
            }
            sum.finish()
        };
        for (a, b) in samples().flat_map(|a| samples().map(move |b| (a, b))) {
            assert_eq!(sum([(false, a), (true, b)]), (a < b, a.max(b).wrapping_sub(&a.min(b))));
            assert_eq!(sum([(false, a), (false, b)]), (false, a.saturating_add(&b)));
            assert_eq!(sum([(true, a), (true, b)]).1, a.saturating_add(&b));
        }
    }
}
