//! The two directions of one block, before the permutation, at one width of arithmetic.

use dashu_int::ops::BitTest;

use super::powers::Powers;
use crate::alphabet::Code;
use crate::limits::MAX_SIZE;
use crate::real::{Fraction, Matrix, Millionths, Real};

/// |U| = |X| is at most 257 √16, which is below 2^11.
const U_BITS: u32 = 11;

/// 10^6 · f(code) = `mantissa` · 2^`exponent`, with the mantissa below 1.
pub struct Stretch {
    mantissa: Real,
    exponent: u32,
}

impl Stretch {
    pub fn new(value: &Real) -> Self {
        let millionths = value * &Real::integer(1_000_000);
        let exponent = millionths.units().bit_len().saturating_sub(Real::PLACES);
        Self { mantissa: &millionths >> exponent, exponent: exponent as u32 }
    }

    /// A block with no higher code has fewer than 2^this millionths in its length.
    pub fn block_bits(&self) -> u32 {
        self.exponent + U_BITS
    }
}

/// A result is off by fewer than 2^this units of its last place.
///
/// Each multiplication by C adds under 3.5n² units to the norm of the error, C^k is applied
/// twice to a vector about half as long as a fraction allows, and the rest adds under 32n².
pub fn error_bits(size: usize, k: usize) -> u32 {
    (4 * (k as u64 + 8) * (size * size) as u64).ilog2() + 1
}

pub trait Width: Send {
    /// Y = Qᵀ f(X) Q X with Q = C^`k`. False if a number is too near a tie to round surely.
    fn forward(&mut self, k: usize, x: &[Code], y: &mut [Millionths]) -> bool;

    /// T = Q Y and Q itself, as doubles. Y has fewer than 2^`bits` millionths in its length.
    fn backward(&mut self, k: usize, y: &[Millionths], bits: u32, t: &mut [f64], q: &mut [f64]);
}

struct Sized<const LIMBS: usize> {
    powers: Powers<LIMBS>,
    stretches: Vec<(Fraction<LIMBS>, u32)>,
}

pub fn at_width<const LIMBS: usize>(c: &Matrix, stretches: &[Stretch]) -> Box<dyn Width> {
    let narrow = |stretch: &Stretch| (Fraction::from_real(&stretch.mantissa), stretch.exponent);
    Box::new(Sized::<LIMBS> { powers: Powers::new(c), stretches: stretches.iter().map(narrow).collect() })
}

fn apply<'a, const LIMBS: usize>(
    rows: impl Iterator<Item = &'a [Fraction<LIMBS>]>,
    vector: &[Fraction<LIMBS>],
    result: &mut [Fraction<LIMBS>],
) {
    for (entry, row) in result.iter_mut().zip(rows) {
        *entry = Fraction::dot(row, vector);
    }
}

impl<const LIMBS: usize> Width for Sized<LIMBS> {
    fn forward(&mut self, k: usize, x: &[Code], y: &mut [Millionths]) -> bool {
        let (large, small) = self.powers.factors(k);
        let [mut a, mut b] = [[Fraction::ZERO; MAX_SIZE]; 2];
        for (entry, row) in a.iter_mut().zip(small.rows()) {
            *entry = Fraction::dot_integers(row, x, U_BITS);
        }
        apply(large.rows(), &a, &mut b);

        let top = self.stretches[usize::from(x.iter().copied().max().unwrap_or(1))].1;
        for (u, &code) in b.iter_mut().zip(x) {
            let (mantissa, exponent) = &self.stretches[usize::from(code)];
            *u = u.mul(mantissa).shr(top - exponent);
        }
        apply(large.columns(), &b, &mut a);
        apply(small.columns(), &a, &mut b);

        let mut all_sure = true;
        for (number, fraction) in y.iter_mut().zip(&b) {
            let sure;
            (*number, sure) = fraction.round(top + U_BITS, error_bits(x.len(), k));
            all_sure &= sure;
        }
        all_sure
    }

    fn backward(&mut self, k: usize, y: &[Millionths], bits: u32, t: &mut [f64], q: &mut [f64]) {
        let (large, small) = self.powers.factors(k);
        let [mut a, mut b] = [[Fraction::ZERO; MAX_SIZE]; 2];
        for (entry, number) in a.iter_mut().zip(y) {
            *entry = Fraction::from_millionths(number, bits);
        }
        apply(small.rows(), &a, &mut b);
        apply(large.rows(), &b, &mut a);
        let scale = libm::ldexp(1e-6, bits as i32);
        for (entry, fraction) in t.iter_mut().zip(&a) {
            *entry = fraction.to_f64() * scale;
        }

        let n = y.len();
        q.fill(0.0);
        for (row, left) in q.chunks_exact_mut(n).zip(large.doubles.chunks_exact(n)) {
            for (weight, right) in left.iter().zip(small.doubles.chunks_exact(n)) {
                for (entry, term) in row.iter_mut().zip(right) {
                    *entry += weight * term;
                }
            }
        }
    }
}
