//! The two directions of one block, before the permutation, at one width of arithmetic.

use super::powers::Powers;
use crate::alphabet::Code;
use crate::limits::MAX_SIZE;
use crate::real::{Fraction, Matrix, Millionths, Real};

/// |U| = |X| is at most 257 √16, which is below 2^11.
const U_BITS: u32 = 11;

/// What a code multiplies its entry of U by, in millionths.
///
/// 10^6 · f(code) = `mantissa` · 2^`exponent`, with the mantissa below 1.
pub struct ScaleFactor {
    mantissa: Real,
    exponent: u32,
}

impl ScaleFactor {
    pub fn new(value: &Real) -> Self {
        let millionths = value * &Real::integer(1_000_000);
        let exponent = millionths.bits().saturating_sub(Real::PLACES);
        Self { mantissa: &millionths >> exponent, exponent: exponent as u32 }
    }

    /// If this is a block's highest code, the length of Y is below 2^this millionths.
    pub fn length_bits(&self) -> u32 {
        self.exponent + U_BITS
    }
}

/// A result is off by fewer than 2^this units of its last place.
///
/// A truncated product is off by under 16 units, so a product of matrices adds under 16n² to the norm of
/// the error, and C's own last place adds n. C^k takes at most k such products. It is applied twice, but
/// to a vector of length about 1/2, which makes under 18kn² in all.
/// The other steps add under 144n² = 18 · 8n².
pub fn error_bits(size: usize, k: usize) -> u32 {
    (18 * (k as u64 + 8) * (size * size) as u64).ilog2() + 1
}

/// A block's arithmetic, with the number of limbs hidden so that it can be chosen at run time.
pub trait Width: Send {
    /// Sets `y` to Qᵀ f(X) Q X, where Q = C^`k`.
    ///
    /// Returns false if a number is so near a tie that its rounding is uncertain.
    fn forward(&mut self, k: usize, x: &[Code], y: &mut [Millionths]) -> bool;

    /// The same Y, counted in millionths and not rounded.
    fn unrounded(&mut self, k: usize, x: &[Code]) -> Vec<Real>;

    /// Sets `q` to Q = C^`k`, and `t` to Q Y. The length of Y must be below 2^`length_bits` millionths.
    fn backward(&mut self, k: usize, y: &[Millionths], length_bits: u32, t: &mut [f64], q: &mut [f64]);
}

/// A [`ScaleFactor`] truncated to one width.
struct FixedScaleFactor<const LIMBS: usize> {
    mantissa: Fraction<LIMBS>,
    exponent: u32,
}

struct FixedWidth<const LIMBS: usize> {
    powers: Powers<LIMBS>,
    /// Indexed by the code.
    scale_factors: Vec<FixedScaleFactor<LIMBS>>,
    /// Two vectors that every block reuses. Each step reads one and writes the other.
    buffers: [[Fraction<LIMBS>; MAX_SIZE]; 2],
}

pub fn new_width<const LIMBS: usize>(c: &Matrix, scale_factors: &[ScaleFactor]) -> Box<dyn Width> {
    let truncate = |factor: &ScaleFactor| FixedScaleFactor {
        mantissa: Fraction::from_real(&factor.mantissa),
        exponent: factor.exponent,
    };
    Box::new(FixedWidth::<LIMBS> {
        powers: Powers::new(c),
        scale_factors: scale_factors.iter().map(truncate).collect(),
        buffers: [[Fraction::ZERO; MAX_SIZE]; 2],
    })
}

impl<const LIMBS: usize> FixedWidth<LIMBS> {
    /// Gives Y in millionths, as fractions and the power of two that they are to be multiplied by.
    fn encrypt(&mut self, k: usize, x: &[Code]) -> (&[Fraction<LIMBS>], u32) {
        let n = x.len();
        let (large, small) = self.powers.factors(k);
        let [a, b] = &mut self.buffers;

        // b = U = Q X. A fraction must be below 1, so it is held divided by 2^U_BITS.
        let mut max_exponent = 0;
        for i in 0..n {
            a[i] = Fraction::dot_integers(small.row(i), x, U_BITS);
            max_exponent = max_exponent.max(self.scale_factors[usize::from(x[i])].exponent);
        }
        large.apply(a, b);

        // a = T = f(X) U, in millionths, and divided by 2^max_exponent as well.
        for i in 0..n {
            let factor = &self.scale_factors[usize::from(x[i])];
            a[i] = b[i].mul(&factor.mantissa, max_exponent - factor.exponent);
        }

        // a = Y = Qᵀ T.
        large.apply_transpose(a, b);
        small.apply_transpose(b, a);
        (&a[..n], max_exponent + U_BITS)
    }
}

impl<const LIMBS: usize> Width for FixedWidth<LIMBS> {
    fn forward(&mut self, k: usize, x: &[Code], y: &mut [Millionths]) -> bool {
        let error_bits = error_bits(x.len(), k);
        let (fractions, exponent) = self.encrypt(k, x);
        let mut is_certain = true;
        for (fraction, number) in fractions.iter().zip(y) {
            is_certain &= fraction.round(exponent, error_bits, number);
        }
        is_certain
    }

    fn unrounded(&mut self, k: usize, x: &[Code]) -> Vec<Real> {
        let (fractions, exponent) = self.encrypt(k, x);
        fractions.iter().map(|fraction| &fraction.to_real() << exponent as usize).collect()
    }

    fn backward(&mut self, k: usize, y: &[Millionths], length_bits: u32, t: &mut [f64], q: &mut [f64]) {
        let n = y.len();
        let (large, small) = self.powers.factors(k);
        let [a, b] = &mut self.buffers;

        // a = T = Q Y, in millionths and divided by 2^length_bits.
        for i in 0..n {
            a[i] = Fraction::from_millionths(&y[i], length_bits);
        }
        small.apply(a, b);
        large.apply(b, a);

        let scale = libm::ldexp(1e-6, length_bits as i32);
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
