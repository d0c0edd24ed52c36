//! Encrypts and rotates back in arithmetic with too few digits, to see which letters survive.

use std::f64::consts::LOG2_10;

use nalgebra::DVector;
use orthocipher::internals::{Code, Evaluated, Matrix, Millionths, Real};
use serde::Serialize;
use tsify::Tsify;

use super::steps::Steps;

/// A letter is lost if its entry of T is off by more than one part in this many.
const LOSS_RATIO: usize = 100;
/// An entry of U below 2^−`ZERO_BITS` counts as zero.
const ZERO_BITS: usize = 64;

/// Whether one letter survives the rounding.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Survival {
    pub code: Code,
    /// T\[i\] as the sender made it.
    pub truth: String,
    /// T\[i\] as the receiver gets it back.
    pub computed: String,
    /// Whether those differ by more than 1%.
    pub lost: bool,
}

/// The first codes of a text, with every operation rounded to `digits`, or done in doubles if that is `None`.
pub fn at_precision(key: &Evaluated, bytes: &[u8], digits: Option<usize>) -> Vec<Survival> {
    let mut letters = Vec::new();
    for steps in Steps::of_text(key, bytes) {
        let computed_t = match digits {
            Some(digits) => RoundedArithmetic::new(digits).round_trip(&steps),
            None => round_trip_in_doubles(&steps),
        };
        for (i, computed) in computed_t.iter().enumerate() {
            letters.push(survival(&steps, i, computed));
        }
    }
    letters
}

/// Compares T\[`i`\] with the value that was `computed` for it.
fn survival(steps: &Steps, i: usize, computed: &Real) -> Survival {
    let truth = &steps.t[i];
    let error = (computed - truth).abs();
    // An error cannot be relative to zero, so there it is taken relative to f(code).
    let scale = if steps.u[i].is_below(ZERO_BITS) { steps.stretch[i].clone() } else { truth.abs() };
    Survival {
        code: steps.codes[i],
        truth: truth.to_decimal(Millionths::PLACES),
        computed: computed.to_decimal(Millionths::PLACES),
        lost: &error * &Real::integer(LOSS_RATIO) > scale,
    }
}

/// T as the receiver gets it back, if both sides compute in doubles.
fn round_trip_in_doubles(steps: &Steps) -> Vec<Real> {
    let q = steps.q.to_f64();
    let u = &q * vector_of_doubles(&steps.x);
    let t = vector_of_doubles(&steps.stretch).component_mul(&u);
    let y = q.transpose() * t;
    (&q * y).iter().map(|&entry| Real::from_f64(entry)).collect()
}

fn vector_of_doubles(values: &[Real]) -> DVector<f64> {
    DVector::from_iterator(values.len(), values.iter().map(Real::to_f64))
}

/// Floating-point arithmetic that keeps only so many significant `bits`.
struct RoundedArithmetic {
    bits: usize,
}

impl RoundedArithmetic {
    fn new(digits: usize) -> Self {
        Self { bits: (digits as f64 * LOG2_10).ceil() as usize }
    }

    /// T as the receiver gets it back, if both sides compute in this arithmetic.
    fn round_trip(&self, steps: &Steps) -> Vec<Real> {
        let u = self.apply(&steps.q, &steps.x);
        let t: Vec<_> = steps.stretch.iter().zip(&u).map(|(f, u)| self.multiply(f, u)).collect();
        let y = self.apply(&steps.q.transpose(), &t);
        self.apply(&steps.q, &y)
    }

    fn apply(&self, matrix: &Matrix, vector: &[Real]) -> Vec<Real> {
        (0..vector.len()).map(|i| self.dot(matrix.row(i), vector)).collect()
    }

    fn dot(&self, row: &[Real], vector: &[Real]) -> Real {
        let mut sum = Real::ZERO;
        for (a, b) in row.iter().zip(vector) {
            sum = (&sum + &self.multiply(a, b)).rounded(self.bits);
        }
        sum
    }

    /// `constant` is an entry of Q or a value of f, which comes at full precision and is rounded first.
    fn multiply(&self, constant: &Real, value: &Real) -> Real {
        (&constant.rounded(self.bits) * value).rounded(self.bits)
    }
}
