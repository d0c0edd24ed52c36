//! The inner loops of a block: cut products of crypto-bigint's limbs, and sums of them.
//!
//! The crate's own product works out the lower half too, only for a fraction to drop it.

#![allow(clippy::inline_always, reason = "the limbs must stay in registers, even when optimising for size")]

use crypto_bigint::{Limb, Uint, WideWord, Word};

/// `for $i in 0..$end`, up to 16, written out: optimising for size unrolls no loop.
macro_rules! unrolled {
    ($i:ident < $end:expr => $body:block) => {
        unrolled!($i < $end => $body 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($i:ident < $end:expr => $body:block $($value:literal)+) => {
        $(if $value < $end {
            let $i: usize = std::convert::identity($value);
            $body
        })+
    };
}

/// The upper half of `a` · `b`, too low by less than `LIMBS`.
#[inline(always)]
pub fn upper_product<const LIMBS: usize>(a: &Uint<LIMBS>, b: &Uint<LIMBS>) -> [Limb; LIMBS] {
    const { assert!(LIMBS <= 16) };
    let (a, b) = (a.as_limbs(), b.as_limbs());
    // The highest column of the lower half is kept only for its carries.
    let (mut guard, mut upper) = (Limb::ZERO, [Limb::ZERO; LIMBS]);
    unrolled!(i < LIMBS => {
        let mut carry;
        (guard, carry) = a[i].carrying_mul_add(b[LIMBS - 1 - i], guard, Limb::ZERO);
        unrolled!(j < i => {
            (upper[j], carry) = a[i].carrying_mul_add(b[LIMBS - i + j], upper[j], carry);
        });
        upper[i] = carry;
    });
    let _ = guard;
    upper
}

/// `a` · `factor` without its lowest limb.
#[inline(always)]
pub fn upper_product_by_limb<const LIMBS: usize>(a: &Uint<LIMBS>, factor: Limb) -> [Limb; LIMBS] {
    let mut upper = [Limb::ZERO; LIMBS];
    let mut carry = a.as_limbs()[0].carrying_mul_add(factor, Limb::ZERO, Limb::ZERO).1;
    unrolled!(i < LIMBS - 1 => {
        (upper[i], carry) = a.as_limbs()[i + 1].carrying_mul_add(factor, Limb::ZERO, carry);
    });
    upper[LIMBS - 1] = carry;
    upper
}

/// A sum in two's complement, with no branch on a term's sign and no carry until the end.
pub struct Sum<const LIMBS: usize> {
    columns: [WideWord; LIMBS],
    negatives: WideWord,
}

impl<const LIMBS: usize> Sum<LIMBS> {
    pub const ZERO: Self = Self { columns: [0; LIMBS], negatives: 0 };

    #[inline(always)]
    pub fn add(&mut self, negative: bool, size: &[Limb; LIMBS]) {
        let mask = Word::from(negative).wrapping_neg();
        self.negatives += WideWord::from(negative);
        unrolled!(i < LIMBS => {
            self.columns[i] += WideWord::from(size[i].0 ^ mask);
        });
    }

    /// Whether it is negative, and its size, which stops at the largest that fits.
    #[inline(always)]
    pub fn finish(&self) -> (bool, Uint<LIMBS>) {
        let (mut limbs, mut carry) = ([Limb::ZERO; LIMBS], self.negatives);
        unrolled!(i < LIMBS => {
            carry += self.columns[i];
            (limbs[i].0, carry) = (carry as Word, carry >> Word::BITS);
        });
        let (negative, excess) = (carry < self.negatives, carry.wrapping_sub(self.negatives) as Word);
        let mask = Word::from(negative).wrapping_neg();
        carry = WideWord::from(negative);
        unrolled!(i < LIMBS => {
            carry += WideWord::from(limbs[i].0 ^ mask);
            (limbs[i].0, carry) = (carry as Word, carry >> Word::BITS);
        });
        (negative, if excess == mask && carry == 0 { Uint::new(limbs) } else { Uint::MAX })
    }
}

/// One limb's worth of bits from bit `start` up, with zeros beyond both ends of `words`.
#[inline(always)]
pub fn window(words: &[Word], start: i32) -> Word {
    let word = |index: i32| WideWord::from(words.get(index as usize).copied().unwrap_or(0));
    let index = start >> Word::BITS.ilog2();
    ((word(index + 1) << Word::BITS | word(index)) >> (start as u32 % Word::BITS)) as Word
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
    fn a_cut_product_is_a_little_below_the_whole_one() {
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
