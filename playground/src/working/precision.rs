//! Encrypts and rotates back in arithmetic with too few digits, to see which letters survive.

use nalgebra::DVector;
use orthocipher::internals::{Code, Evaluated, Matrix, Millionths, Real};
use serde::Serialize;
use tsify::Tsify;

use super::Steps;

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

fn rounded_round_trip(steps: &Steps, bits: usize) -> Vec<Real> {
    let times = |a: &Real, b: &Real| (&a.rounded(bits) * b).rounded(bits);
    let apply = |matrix: &Matrix, vector: &[Real]| -> Vec<Real> {
        let dot = |row: &[Real]| {
            row.iter().zip(vector).fold(Real::ZERO, |sum, (a, b)| (&sum + &times(a, b)).rounded(bits))
        };
        (0..vector.len()).map(|i| dot(matrix.row(i))).collect()
    };
    let t: Vec<_> = steps.stretch.iter().zip(&apply(&steps.q, &steps.x)).map(|(f, u)| times(f, u)).collect();
    apply(&steps.q, &apply(&steps.q.transpose(), &t))
}

fn round_trip_in_doubles(steps: &Steps) -> Vec<Real> {
    let vector = |values: &[Real]| DVector::from_iterator(values.len(), values.iter().map(Real::to_f64));
    let q = steps.q.to_f64();
    let t = vector(&steps.stretch).component_mul(&(&q * vector(&steps.x)));
    (&q * (q.transpose() * t)).iter().map(|&entry| Real::from_f64(entry)).collect()
}

/// The first codes of a text, with every operation rounded to `digits`, or done in real doubles.
pub fn at_precision(key: &Evaluated, bytes: &[u8], digits: Option<usize>) -> Vec<Survival> {
    let mut letters = Vec::new();
    for steps in Steps::of_text(key, bytes) {
        let computed = match digits {
            Some(digits) => {
                rounded_round_trip(&steps, (digits as f64 * std::f64::consts::LOG2_10).ceil() as usize)
            }
            None => round_trip_in_doubles(&steps),
        };
        for (i, computed) in computed.iter().enumerate() {
            // Where T[i] is zero, 1% of it is no yardstick.
            let yardstick = if steps.u[i].is_below(64) { steps.stretch[i].clone() } else { steps.t[i].abs() };
            letters.push(Survival {
                code: steps.codes[i],
                truth: steps.t[i].to_decimal(Millionths::PLACES),
                computed: computed.to_decimal(Millionths::PLACES),
                lost: &(computed - &steps.t[i]).abs() * &Real::integer(100) > yardstick,
            });
        }
    }
    letters
}
