//! The search for whole a and b with a · f(b) equal to a given number.

use std::ops::Range;

use orthocipher::Function;
use orthocipher::internals::{Code, FUNCTIONS, MAX_CODE, Real, letters, stretches};
use serde::Serialize;
use tsify::Tsify;

/// A sum of two codes, which is the most that the paper's key makes of a.
pub const MAX_MULTIPLE: usize = 2 * MAX_CODE as usize;
/// A code is skipped if the tolerance is this large a share of f(code), as numbers would match it by chance.
const MAX_CHANCE: f64 = 1e-3;
/// More than the relative error of the comparison in doubles.
const DOUBLE_ERROR: f64 = 1e-14;

/// `multiple` · f(`code`).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Multiple {
    pub multiple: usize,
    pub code: Code,
    pub letter: String,
}

/// f of every code, in millionths, both at full precision and in doubles.
pub struct Table {
    pub function: Function,
    precise: Vec<Real>,
    doubles: Vec<f64>,
}

impl Table {
    /// For exp, sinh and cosh, in that order.
    pub fn all() -> [Self; 3] {
        FUNCTIONS.map(Self::new)
    }

    fn new(function: Function) -> Self {
        let precise = stretches(function);
        let doubles = precise.iter().map(Real::to_f64).collect();
        Self { function, precise, doubles }
    }

    /// The multiple within `tolerance` of ±`value`. Both are in millionths.
    pub fn find(&self, value: &Real, tolerance: f64) -> Option<Multiple> {
        let size = value.to_f64().abs();
        for code in self.possible_codes(size) {
            let f = self.doubles[code];
            let multiple = libm::round(size / f);
            let is_significant = tolerance < MAX_CHANCE * f;
            // Doubles rule out nearly every code, and are much quicker than full precision.
            let is_near = (size - multiple * f).abs() <= tolerance + DOUBLE_ERROR * size;
            if is_significant && is_near && self.distance(value, multiple, code) <= tolerance {
                let code = code as Code;
                return Some(Multiple { multiple: multiple as usize, code, letter: letters(&[code]) });
            }
        }
        None
    }

    /// The codes for which `size` / f(code) rounds to a multiple from 1 to [`MAX_MULTIPLE`].
    fn possible_codes(&self, size: f64) -> Range<usize> {
        let start = self.doubles.partition_point(|&f| f * (MAX_MULTIPLE as f64 + 0.5) < size);
        let end = self.doubles.partition_point(|&f| f < 2.0 * size);
        start.max(1)..end
    }

    /// How far |`value`| is from `multiple` · f(`code`), computed at full precision.
    fn distance(&self, value: &Real, multiple: f64, code: usize) -> f64 {
        let product = &Real::from_f64(multiple) * &self.precise[code];
        (&value.abs() - &product).to_f64().abs()
    }
}
