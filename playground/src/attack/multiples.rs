//! The search for whole a and b with a · f(b) equal to a given number.

use orthocipher::Function;
use orthocipher::internals::{Code, FUNCTIONS, MAX_CODE, Real, letters, stretches};
use serde::Serialize;
use tsify::Tsify;

/// A sum of two codes, which is the most that the paper's key makes of a.
pub const MAX_MULTIPLE: usize = 2 * MAX_CODE as usize;
/// A match is not believed if a number drawn at random would have a better chance of one.
const RISK: f64 = 1e-3;

/// `multiple` · f(`code`).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Multiple {
    pub multiple: usize,
    pub code: Code,
    pub letter: String,
}

/// f in millionths, wide and in doubles.
pub struct Table {
    pub function: Function,
    wide: Vec<Real>,
    doubles: Vec<f64>,
}

impl Table {
    /// For exp, sinh and cosh, in that order.
    pub fn all() -> [Self; 3] {
        FUNCTIONS.map(|function| {
            let wide = stretches(function);
            Self { function, doubles: wide.iter().map(Real::to_f64).collect(), wide }
        })
    }

    /// The multiple within `tolerance` of ±`value`. Both are in millionths.
    pub fn find(&self, value: &Real, tolerance: f64) -> Option<Multiple> {
        let size = value.to_f64().abs();
        let first = self.doubles.partition_point(|f| f * (MAX_MULTIPLE as f64 + 0.5) < size).max(1);
        let near = self.doubles.iter().enumerate().skip(first).take_while(|&(_, f)| *f < 2.0 * size);
        for (code, f) in near.filter(|&(_, f)| tolerance < RISK * f) {
            let multiple = libm::round(size / f);
            // Doubles rule out nearly everything, and only the rest is worth wide arithmetic.
            if (size - multiple * f).abs() <= tolerance + 1e-14 * size {
                let miss = &value.abs() - &(&Real::from_f64(multiple) * &self.wide[code]);
                if miss.to_f64().abs() <= tolerance {
                    let code = code as Code;
                    return Some(Multiple { multiple: multiple as usize, code, letter: letters(&[code]) });
                }
            }
        }
        None
    }
}
