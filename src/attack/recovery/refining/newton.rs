//! Newton's method for C, on blocks that have been read.
//!
//! Least squares is not enough. The key must round to every received number, so each residual has
//! to be under half a millionth, and a last small step looks for a point where all of them are.

use super::jacobian::{self, Equation};
use super::normal::Normal;
use crate::attack::found::stretches;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::pace::{Pace, WIDE};
use crate::attack::recovery::progress::{Method, Stage};
use crate::attack::{dot, norm};
use crate::error::Error;
use crate::real::{Matrix, Real};

/// Each step doubles the digits, so a fit that converges needs far fewer.
const MAX_STEPS: usize = 24;
/// The relaxation never ends if no point exists, as when a digit was altered.
const MAX_REFLECTIONS: usize = 20_000;
/// In millionths: room for the second-order term, and for writing the key in decimals.
const MARGIN: f64 = 1e-6;
/// The error of a well-known key: that of wide arithmetic, with room for its powers.
const EXACT: f64 = 1e-150;
/// In radians. After a longer step the linear model means nothing, and the blocks were misread.
const LONGEST_STEP: f64 = 0.1;
/// In millionths. Rounding cannot leave a least-squares fit this far out.
const HOPELESS_MISS: f64 = 10.0;
/// The relaxation converges for any factor under 2, and fastest near it.
const OVERSHOOT: f64 = 1.9;

pub struct Newton {
    pub c: Matrix,
    /// A well-known key is exact already, and is only checked.
    is_fixed: bool,
    stretches: Vec<Real>,
    /// Holds C still in any direction that the blocks say nothing of.
    damping: Real,
    blocks: Vec<usize>,
    /// The point at which `equations` were taken. It moves only when they no longer hold.
    base: Matrix,
    equations: Vec<Equation>,
    /// How far the base may still be from the least-squares answer.
    last_step: f64,
}

impl Newton {
    pub fn new(candidate: &mut Candidate<'_>, method: Method) -> Self {
        let (n, is_fixed) = (candidate.case.size, method == Method::WellKnown);
        let c = Matrix::from_fn(n, |i, j| Real::from_f64(candidate.c[i * n + j])).polar_factor();
        let reach = (100.0 * candidate.error).clamp(1e-12, 1.0);
        if is_fixed {
            candidate.error = EXACT;
        }
        Self {
            base: c.clone(),
            c,
            is_fixed,
            stretches: stretches(candidate.function),
            damping: Real::from_f64((1.0 / (reach * reach)).max(1.0)),
            blocks: Vec::new(),
            equations: Vec::new(),
            last_step: candidate.error,
        }
    }

    pub fn is_fixed(&self) -> bool {
        self.is_fixed
    }

    pub fn has(&self, k: usize) -> bool {
        self.blocks.contains(&k)
    }

    /// Fits C to the blocks so far and to `more`. True if it then rounds to all their numbers.
    pub async fn fit(&mut self, candidate: &mut Candidate<'_>, more: &[usize]) -> Result<bool, Error> {
        if self.is_fixed {
            return Ok(true);
        }
        for &k in more {
            if !self.has(k) {
                self.blocks.push(k);
            }
        }
        let (n, pace) = (candidate.case.size, &candidate.case.pace);
        // After the last small step, another least-squares step would only undo it.
        let mut is_settling = false;
        // Once the weighted fit has converged, weighting again would pull C back to it, for ever.
        let mut is_near = false;
        for iteration in 0..MAX_STEPS {
            candidate.case.enter(Stage::Refining, iteration as f64 / 4.0);
            for &k in &self.blocks[self.equations.len() / n..] {
                self.equations.extend(jacobian::equations(candidate, &self.base, &self.stretches, k).await?);
            }
            let (rows, mut residuals, is_weighted) = self.weighted_rows();
            let normal = Normal::new(&rows, candidate.case.freedom(), &self.damping, pace).await;
            let is_aimed_at = |residual: &&Real| !is_settling || residual.to_f64().abs() > 0.5;
            let pull = |j: usize| {
                -&Real::dot(
                    residuals.iter().zip(&rows).filter(|(r, _)| is_aimed_at(r)).map(|(r, row)| (r, &row[j])),
                )
            };
            let mut omega = normal.solve((0..candidate.case.freedom()).map(pull).collect());
            for (residual, row) in residuals.iter_mut().zip(&rows) {
                *residual = &*residual + &Real::dot(row.iter().zip(&omega));
            }
            pace.spend(WIDE * (3 * rows.len() * omega.len() + 12 * n * n * n)).await;
            let mut misses: Vec<f64> = residuals.iter().map(Real::to_f64).collect();
            let worst = misses.iter().fold(0.5, |worst, miss| miss.abs().max(worst));

            let mut rounds = false;
            if !is_weighted && self.is_linear(&omega) {
                is_settling = true;
                if let Some(step) = settle(&normal, &rows, &mut misses, pace).await {
                    omega = omega.iter().zip(&step).map(|(a, b)| a + b).collect();
                    rounds = true;
                }
            }
            self.last_step = if is_settling || is_near { 0.0 } else { size(&omega) };
            if size(&omega) > LONGEST_STEP {
                break;
            }
            self.c = jacobian::turned(&self.base, &omega);
            let is_done = self.is_linear(&omega) && self.equations.iter().all(|e| self.excess(e) <= 1.0);
            is_near |= is_done;
            candidate.c = self.c.entries().iter().map(Real::to_f64).collect();
            candidate.error = 4.0 * worst * normal.spread(pace).await;
            candidate.publish();
            if is_done && (is_settling || self.is_rounded()) {
                return Ok(rounds);
            } else if !is_done {
                self.base = self.c.clone();
                self.equations.clear();
            }
        }
        Ok(false)
    }

    /// How many times its rounding the second-order term of an equation may be.
    fn excess(&self, equation: &Equation) -> f64 {
        equation.curvature * self.last_step * self.last_step / equation.rounding
    }

    fn is_rounded(&self) -> bool {
        self.equations.iter().any(|equation| equation.rounding > 0.6)
    }

    fn is_linear(&self, omega: &[Real]) -> bool {
        self.equations.iter().all(|e| e.curvature * size(omega) * size(omega) < MARGIN * e.rounding)
    }

    /// Each equation scaled to an error of about 1/2, and whether any needed it.
    fn weighted_rows(&self) -> (Vec<Vec<Real>>, Vec<Real>, bool) {
        let (mut rows, mut residuals, mut is_weighted) = (Vec::new(), Vec::new(), false);
        for equation in &self.equations {
            let noise = 2.0 * equation.rounding * self.excess(equation).max(1.0);
            let shift = (libm::frexp(1.5 * noise).1 - 1).max(0) as usize;
            rows.push(equation.slopes.iter().map(|slope| slope >> shift).collect());
            residuals.push(&equation.residual >> shift);
            is_weighted |= shift > 0;
        }
        (rows, residuals, is_weighted)
    }
}

fn size(omega: &[Real]) -> f64 {
    norm(&omega.iter().map(Real::to_f64).collect::<Vec<_>>())
}

/// A step that brings every miss under a half, by Motzkin's relaxation: overshoot the worst one, and repeat.
async fn settle(normal: &Normal, rows: &[Vec<Real>], misses: &mut [f64], pace: &Pace) -> Option<Vec<Real>> {
    let mut whitened = Vec::new();
    for row in rows {
        whitened.push(normal.whiten(row));
        pace.spend(normal.cost()).await;
    }
    let mut point = vec![0.0; whitened.first()?.len()];
    for _ in 0..MAX_REFLECTIONS {
        let worst = (0..misses.len()).max_by(|&a, &b| misses[a].abs().total_cmp(&misses[b].abs()))?;
        let (excess, row) = (misses[worst].abs() - (0.5 - MARGIN), &whitened[worst]);
        if excess <= 0.0 {
            return Some(normal.unwhiten(&point));
        } else if excess > HOPELESS_MISS || norm(row) < 1e-9 {
            return None;
        }
        let stride = (OVERSHOOT * excess + MARGIN).min(excess + 0.5).copysign(-misses[worst]) / dot(row, row);
        for (entry, slope) in point.iter_mut().zip(row) {
            *entry += stride * slope;
        }
        for (miss, other) in misses.iter_mut().zip(&whitened) {
            *miss += stride * dot(other, row);
        }
        pace.spend(misses.len() * (row.len() + 4)).await;
    }
    None
}
