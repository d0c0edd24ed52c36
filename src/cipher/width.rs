//! The two directions of one block, before the permutation, at one width of arithmetic.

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
        let exponent = millionths.bits().saturating_sub(Real::PLACES);
        Self { mantissa: &millionths >> exponent, exponent: exponent as u32 }
    }

    /// A block with no higher code has fewer than 2^this millionths in its length.
    pub fn block_bits(&self) -> u32 {
        self.exponent + U_BITS
    }
}

/// A result is off by fewer than 2^this units of its last place.
///
/// A cut product is off by under 16 units, so a product of matrices adds under 16n² to the norm of
/// the error, and C's own last place adds n. C^k takes at most k products, and is applied twice
/// to a vector about half as long as a fraction allows. The rest adds under 144n².
pub fn error_bits(size: usize, k: usize) -> u32 {
    (18 * (k as u64 + 8) * (size * size) as u64).ilog2() + 1
}

pub trait Width: Send {
    /// Y = Qᵀ f(X) Q X with Q = C^`k`. False if a number is too near a tie to round surely.
    fn forward(&mut self, k: usize, x: &[Code], y: &mut [Millionths]) -> bool;

    /// T = Q Y and Q itself, as doubles. Y has fewer than 2^`bits` millionths in its length.
    fn backward(&mut self, k: usize, y: &[Millionths], bits: u32, t: &mut [f64], q: &mut [f64]);
}

struct FixedWidth<const LIMBS: usize> {
    powers: Powers<LIMBS>,
    stretches: Vec<(Fraction<LIMBS>, u32)>,
    /// Each step of a block reads one and writes the other.
    vectors: [[Fraction<LIMBS>; MAX_SIZE]; 2],
}

pub fn at_width<const LIMBS: usize>(c: &Matrix, stretches: &[Stretch]) -> Box<dyn Width> {
    let narrow = |stretch: &Stretch| (Fraction::from_real(&stretch.mantissa), stretch.exponent);
    Box::new(FixedWidth::<LIMBS> {
        powers: Powers::new(c),
        stretches: stretches.iter().map(narrow).collect(),
        vectors: [[Fraction::ZERO; MAX_SIZE]; 2],
    })
}

impl<const LIMBS: usize> Width for FixedWidth<LIMBS> {
    fn forward(&mut self, k: usize, x: &[Code], y: &mut [Millionths]) -> bool {
        let (large, small) = self.powers.factors(k);
        let ([a, b], n) = (&mut self.vectors, x.len());
        let mut top = 0;
        for i in 0..n {
            a[i] = Fraction::dot_integers(small.row(i), x, U_BITS);
            top = top.max(self.stretches[usize::from(x[i])].1);
        }
        large.apply(a, b);
        for i in 0..n {
            let (mantissa, exponent) = &self.stretches[usize::from(x[i])];
            a[i] = b[i].mul(mantissa, top - exponent);
        }
        large.undo(a, b);
        small.undo(b, a);

        let (error_bits, mut all_sure) = (error_bits(n, k), true);
        for i in 0..n {
            all_sure &= a[i].round(top + U_BITS, error_bits, &mut y[i]);
        }
        all_sure
    }

    fn backward(&mut self, k: usize, y: &[Millionths], bits: u32, t: &mut [f64], q: &mut [f64]) {
        let (large, small) = self.powers.factors(k);
        let ([a, b], n) = (&mut self.vectors, y.len());
        for i in 0..n {
            a[i] = Fraction::from_millionths(&y[i], bits);
        }
        small.apply(a, b);
        large.apply(b, a);
        let scale = libm::ldexp(1e-6, bits as i32);
        for i in 0..n {
            t[i] = a[i].to_f64() * scale;
        }
        multiply(n, &large.doubles, &small.doubles, q);
    }
}

/// The product of two matrices of doubles, all row by row.
fn multiply(n: usize, left: &[f64], right: &[f64], product: &mut [f64]) {
    for i in 0..n {
        let row = &left[i * n..][..n];
        for j in 0..n {
            product[i * n + j] = (0..n).fold(0.0, |sum, m| sum + row[m] * right[m * n + j]);
        }
    }
}
