//! What num-bigint's integers lack.

use num_bigint::BigInt;

/// How many bits the absolute value of `x` has.
pub fn bit_length(x: &BigInt) -> usize {
    x.bits() as usize
}

/// `x` / 2^`bits` to the nearest integer, with a tie going up.
pub fn shift_rounding(x: &BigInt, bits: usize) -> BigInt {
    (x + ((BigInt::ONE << bits) >> 1)) >> bits
}

/// The square root of `x`, rounded down. `x` must not be negative.
///
/// num-bigint's `sqrt` takes every step at full length, which makes it ten times as slow.
pub fn square_root(x: &BigInt) -> BigInt {
    if let Ok(small) = u64::try_from(x) {
        return small.isqrt().into();
    }
    // From the root of the upper half, one step of Newton's method is at most 1 too high.
    let shift = bit_length(x) / 4;
    let guess: BigInt = (square_root(&(x >> (2 * shift))) + 1) << shift;
    let root: BigInt = (x / &guess + guess) >> 1;
    if &root * &root > *x { root - 1 } else { root }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_agree_with_the_crates_on_both_sides_of_a_square() {
        for base in [2, 3, 7] {
            for exponent in 0..400 {
                let power = BigInt::from(base).pow(exponent);
                for x in [&power - 1, &power + 1, (&power + 1u8).pow(2) - 1, power] {
                    assert_eq!(square_root(&x), x.sqrt());
                }
            }
        }
    }
}
