//! The dot products within a product of matrices, which are most of the work of setting up a key.

use num_bigint::{BigInt, BigUint};

use super::Real;

/// The lowest column of limbs that is worked out. Those below it would add less than 2^−20 of the last place.
const FIRST_COLUMN: usize = Real::PLACES / 32 - 2;

/// A number as its limbs, which num-bigint lends only one at a time.
pub struct Limbs {
    negative: bool,
    size: Vec<u32>,
}

impl From<&Real> for Limbs {
    fn from(value: &Real) -> Self {
        Self { negative: value.is_negative(), size: value.units().magnitude().to_u32_digits() }
    }
}

/// [`Real::dot`] to within a unit of the last place, in half the products and with no number made for each.
pub fn dot(row: &[Limbs], column: &[Limbs]) -> Real {
    let longest = |numbers: &[Limbs]| numbers.iter().map(|number| number.size.len()).max().unwrap_or(0);
    let width = (longest(row) + longest(column) + 1).saturating_sub(FIRST_COLUMN);
    let mut sums = [vec![0; width], vec![0; width]];
    for (a, b) in row.iter().zip(column) {
        let sum = &mut sums[usize::from(a.negative != b.negative)];
        for i in 0..a.size.len() {
            let (first, factor) = (FIRST_COLUMN.saturating_sub(i), u64::from(a.size[i]));
            if factor == 0 || first >= b.size.len() {
                continue;
            }
            let (mut at, mut carry) = (i + first - FIRST_COLUMN, 0);
            for &limb in &b.size[first..] {
                carry += factor * u64::from(limb) + u64::from(sum[at]);
                (sum[at], carry, at) = (carry as u32, carry >> 32, at + 1);
            }
            while carry > 0 {
                carry += u64::from(sum[at]);
                (sum[at], carry, at) = (carry as u32, carry >> 32, at + 1);
            }
        }
    }
    let [positive, negative] = sums.map(|sum| BigInt::from(BigUint::new(sum)));
    Real::from_units((positive - negative) >> (Real::PLACES - 32 * FIRST_COLUMN))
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
            for other in [[&numbers[turn..], &numbers[..turn]].concat(), vec![numbers[turn].clone(); 16]] {
                for row in [&numbers, &other] {
                    let error = &dot(&limbs(row), &limbs(&other)) - &Real::dot(row.iter().zip(&other));
                    assert!(error.bits() <= 1, "{turn}");
                }
            }
        }
    }
}
