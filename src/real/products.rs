//! The dot products within a product of matrices, which are most of the work of setting up a key.

use num_bigint::{BigInt, BigUint};

use super::Real;

const LIMB_BITS: usize = u32::BITS as usize;
/// The lowest column of the long multiplication that is computed.
/// Those below it would add less than 2^−20 of the last place.
const FIRST_COLUMN: usize = Real::PLACES / LIMB_BITS - 2;

/// A number with its limbs copied out, since num-bigint gives access to them only through an iterator.
pub struct Limbs {
    negative: bool,
    /// The lowest limb comes first.
    magnitude: Vec<u32>,
}

impl From<&Real> for Limbs {
    fn from(value: &Real) -> Self {
        Self { negative: value.is_negative(), magnitude: value.units().magnitude().to_u32_digits() }
    }
}

/// The same as [`Real::dot`], to within a unit of the last place.
///
/// It is faster because it skips the lower half of each product, and allocates nothing for a term.
pub fn dot(row: &[Limbs], column: &[Limbs]) -> Real {
    let length = (max_limbs(row) + max_limbs(column) + 1).saturating_sub(FIRST_COLUMN);
    let mut positive_sum = vec![0; length];
    let mut negative_sum = vec![0; length];
    for (a, b) in row.iter().zip(column) {
        let sum = if a.negative == b.negative { &mut positive_sum } else { &mut negative_sum };
        add_upper_product(sum, &a.magnitude, &b.magnitude);
    }
    let total = BigInt::from(BigUint::new(positive_sum)) - BigInt::from(BigUint::new(negative_sum));
    Real::from_units(total >> (Real::PLACES - LIMB_BITS * FIRST_COLUMN))
}

fn max_limbs(numbers: &[Limbs]) -> usize {
    numbers.iter().map(|number| number.magnitude.len()).max().unwrap_or(0)
}

/// Adds `a` · `b` to `sum` by long multiplication. The first limb of `sum` is column [`FIRST_COLUMN`].
fn add_upper_product(sum: &mut [u32], a: &[u32], b: &[u32]) {
    for (i, &factor) in a.iter().enumerate() {
        // a[i] · b[j] belongs to column i + j.
        let first_j = FIRST_COLUMN.saturating_sub(i);
        if factor != 0 && first_j < b.len() {
            add_multiple(&mut sum[i + first_j - FIRST_COLUMN..], factor, &b[first_j..]);
        }
    }
}

/// Adds `factor` · `limbs` to `sum`, which must be long enough for the last carry.
fn add_multiple(sum: &mut [u32], factor: u32, limbs: &[u32]) {
    let mut position = 0;
    let mut carry = 0;
    for &limb in limbs {
        carry += u64::from(factor) * u64::from(limb) + u64::from(sum[position]);
        sum[position] = carry as u32;
        carry >>= LIMB_BITS;
        position += 1;
    }
    while carry > 0 {
        carry += u64::from(sum[position]);
        sum[position] = carry as u32;
        carry >>= LIMB_BITS;
        position += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_within_a_unit_of_the_whole_product() {
        let all_ones = |bits: usize| Real::from_units((BigInt::ONE << bits) - 1);
        let scrambled = |power: u32| Real::from_units(BigInt::from(-3).pow(power));
        let numbers: Vec<Real> =
            [0, 1, 32, 300, 576, 640].map(all_ones).into_iter().chain((350..360).map(scrambled)).collect();
        let limbs = |numbers: &[Real]| numbers.iter().map(Limbs::from).collect::<Vec<_>>();
        for turn in 0..numbers.len() {
            let rotated = [&numbers[turn..], &numbers[..turn]].concat();
            let repeated = vec![numbers[turn].clone(); 16];
            for other in [rotated, repeated] {
                for row in [&numbers, &other] {
                    let error = &dot(&limbs(row), &limbs(&other)) - &Real::dot(row.iter().zip(&other));
                    assert!(error.bits() <= 1, "{turn}");
                }
            }
        }
    }
}
