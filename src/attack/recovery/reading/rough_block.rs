//! One block, as a C that is only roughly known shows it.
//!
//! An error in C spills the large entries of T into the small ones. An entry that stands well above its
//! error is *clear*, and gives an equation for the codes. Any other is *hidden*, and gives only a bound.

use crate::attack::dot;
use crate::cipher::decoder::Equations;

/// The relative error of an equation that is checked in doubles.
pub const DOUBLE_ERROR: f64 = 1e-12;
/// The same as an absolute error in U, whose entries are of the order of 100.
pub const DOUBLE_ERROR_IN_U: f64 = 100.0 * DOUBLE_ERROR;
/// The error in C^k reaches T through Y, and again through U = C^k X, where |X|/|U\[i\]| is
/// seldom above this.
const U_ERROR_FACTOR: f64 = 8.0;

pub struct RoughBlock {
    /// C^k, row by row.
    pub q: Vec<f64>,
    /// T = C^k P^−k R.
    pub t: Vec<f64>,
    /// |Y|.
    pub length: f64,
    /// How far C^k and the direction of Y may be from the truth.
    pub error: f64,
}

impl RoughBlock {
    /// From the direction `z`, which is Z(k).
    pub fn new(q: Vec<f64>, z: &[f64], length: f64, error: f64) -> Self {
        let t = q.chunks(z.len()).map(|row| dot(row, z) * length).collect();
        Self { q, t, length, error }
    }

    /// How far each entry of T may be from the truth.
    pub fn errors_in_t(&self) -> Vec<f64> {
        self.t.iter().map(|t| self.error * (self.length + U_ERROR_FACTOR * t.abs())).collect()
    }
}

/// Whether entry `i` of T is clear.
pub fn is_clear(equations: &Equations<'_>, i: usize) -> bool {
    equations.t[i].abs() > 2.0 * equations.error[i]
}
