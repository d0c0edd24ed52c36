//! The dot products within a product of matrices, which are most of the work of setting up a key.
//!
//! Each number is cut into signed digits of 24 bits. A sum of thousands of their products still fits an
//! `i64`, so a whole column of the long multiplication is one plain dot product, with no carry until its end.

use num_bigint::BigInt;

use super::Real;

const DIGIT_BYTES: usize = 3;
const DIGIT_BITS: usize = 8 * DIGIT_BYTES;
/// The lowest column of the long multiplication that is computed.
/// Those below it would add less than 2^−15 of the last place.
const FIRST_COLUMN: usize = Real::PLACES / DIGIT_BITS - 2;

/// A vector of numbers, as the first digit of each, then the second digit of each, and so on.
pub struct Digits {
    /// How many numbers there are.
    width: usize,
    lowest_first: Vec<i32>,
    highest_first: Vec<i32>,
}

impl Digits {
    pub fn new(numbers: &[Real]) -> Self {
        let width = numbers.len();
        let digit_count = numbers.iter().map(Real::bits).max().unwrap_or(0).div_ceil(DIGIT_BITS).max(1);
        let mut lowest_first = vec![0; digit_count * width];
        for (i, number) in numbers.iter().enumerate() {
            let sign = if number.is_negative() { -1 } else { 1 };
            for (place, bytes) in number.units().magnitude().to_bytes_le().chunks(DIGIT_BYTES).enumerate() {
                let digit = bytes.iter().rfold(0, |digit, &byte| (digit << 8) | i32::from(byte));
                lowest_first[place * width + i] = sign * digit;
            }
        }
        let highest_first = lowest_first.rchunks(width).flatten().copied().collect();
        Self { width, lowest_first, highest_first }
    }

    fn digit_count(&self) -> usize {
        self.lowest_first.len() / self.width
    }

    /// The same as [`Real::dot`], to within a unit of the last place, and several times as fast.
    pub fn dot(&self, other: &Self) -> Real {
        let mut bytes = Vec::with_capacity(DIGIT_BYTES * (self.digit_count() + other.digit_count()));
        let mut carry = 0;
        for column in FIRST_COLUMN..self.digit_count() + other.digit_count() - 1 {
            carry += self.column_sum(other, column);
            let [low, middle, high, ..] = carry.to_le_bytes();
            bytes.extend([low, middle, high]);
            carry >>= DIGIT_BITS;
        }
        bytes.extend(carry.to_le_bytes());
        Real::from_units(BigInt::from_signed_bytes_le(&bytes) >> (Real::PLACES - DIGIT_BITS * FIRST_COLUMN))
    }

    /// The sum of digit i here times digit j of `other`, over all i + j = `column` and over all the numbers.
    fn column_sum(&self, other: &Self, column: usize) -> i64 {
        let highest_j = other.digit_count() - 1;
        let first_i = column.saturating_sub(highest_j);
        let skipped_js = highest_j.saturating_sub(column);
        let ours = &self.lowest_first[first_i * self.width..];
        let theirs = &other.highest_first[skipped_js * self.width..];
        let length = ours.len().min(theirs.len());
        integer_dot(&ours[..length], &theirs[..length])
    }
}

/// It takes four terms at a time, because the release build unrolls no loop.
fn integer_dot(a: &[i32], b: &[i32]) -> i64 {
    let times = |a: i32, b: i32| i64::from(a) * i64::from(b);
    let (a_fours, a_rest) = a.as_chunks::<4>();
    let (b_fours, b_rest) = b.as_chunks::<4>();
    let mut sum = a_rest.iter().zip(b_rest).map(|(&a, &b)| times(a, b)).sum();
    for (a, b) in a_fours.iter().zip(b_fours) {
        sum += times(a[0], b[0]) + times(a[1], b[1]) + times(a[2], b[2]) + times(a[3], b[3]);
    }
    sum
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
        for turn in 0..numbers.len() {
            let rotated = [&numbers[turn..], &numbers[..turn]].concat();
            let repeated = vec![numbers[turn].clone(); 16];
            for other in [rotated, repeated] {
                for row in [&numbers, &other] {
                    let error =
                        &Digits::new(row).dot(&Digits::new(&other)) - &Real::dot(row.iter().zip(&other));
                    assert!(error.bits() <= 1, "{turn}");
                }
            }
        }
    }
}
