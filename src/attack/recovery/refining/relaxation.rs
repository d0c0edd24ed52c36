//! Motzkin's relaxation: finds a point at which every residual is under half a millionth.
//!
//! A key must round to every received number, and a least-squares fit can leave a few residuals too large.
//! The method is to correct the worst residual, by a little too much, and to repeat.

use super::normal::NormalEquations;
use crate::attack::recovery::budget::Budget;
use crate::attack::recovery::dense::add_multiple;
use crate::attack::{dot, norm};
use crate::real::Real;

/// In millionths: a number with a smaller residual rounds as received.
pub const MAX_RESIDUAL: f64 = 0.5;
/// In millionths: room for the second-order term, and for writing the key in decimals.
pub const MARGIN: f64 = 1e-6;
/// The method never ends if no such point exists, as when a digit was altered.
const MAX_ITERATIONS: usize = 20_000;
/// In millionths. Rounding cannot leave a least-squares fit this far out.
const HOPELESS_EXCESS: f64 = 10.0;
/// No step can correct the residual of a shorter row.
const MIN_ROW_LENGTH: f64 = 1e-9;
/// The method converges for any factor under 2, and fastest near it.
const OVERSHOOT: f64 = 1.9;

/// A step that brings all the `residuals` under a half, where each moves by its row of `rows` times the step.
pub async fn find_step(
    normal: &NormalEquations,
    rows: &[Vec<Real>],
    mut residuals: Vec<f64>,
    budget: &Budget,
) -> Option<Vec<Real>> {
    let mut whitened_rows = Vec::new();
    for row in rows {
        whitened_rows.push(normal.whiten(row));
        budget.spend(normal.whitening_work()).await;
    }
    let mut step = vec![0.0; whitened_rows.first()?.len()];
    for _ in 0..MAX_ITERATIONS {
        let worst =
            (0..residuals.len()).max_by(|&a, &b| residuals[a].abs().total_cmp(&residuals[b].abs()))?;
        let excess = residuals[worst].abs() - (MAX_RESIDUAL - MARGIN);
        if excess <= 0.0 {
            return Some(normal.unwhiten(&step));
        }
        let row = &whitened_rows[worst];
        if excess > HOPELESS_EXCESS || norm(row) < MIN_ROW_LENGTH {
            return None;
        }
        // The overshoot stops at a residual of zero.
        let correction = (OVERSHOOT * excess + MARGIN).min(excess + MAX_RESIDUAL);
        let multiple = correction.copysign(-residuals[worst]) / dot(row, row);
        add_multiple(&mut step, multiple, row);
        for (residual, other_row) in residuals.iter_mut().zip(&whitened_rows) {
            *residual += multiple * dot(other_row, row);
        }
        budget.spend(residuals.len() * (row.len() + 4)).await;
    }
    None
}
