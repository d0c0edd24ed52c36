//! Newton's method for C, on blocks that have been read.
//!
//! Each step solves the linearised equations for a skew Ω, and turns C into (I + Ω) C. While C is rough,
//! the equations of long blocks have large second-order terms, and are weighted down. Least squares is not
//! enough at the end, since the key must round to every received number: [`relaxation`] makes the last step.

use super::jacobian::{self, Equation};
use super::normal::NormalEquations;
use super::relaxation::{self, MARGIN, MAX_RESIDUAL};
use crate::attack::found::stretches;
use crate::attack::norm;
use crate::attack::recovery::budget::REAL_PRODUCT_WORK;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::progress::Stage;
use crate::error::Error;
use crate::real::{Matrix, Real};

/// Each step doubles the digits, so a fit that converges needs far fewer.
const MAX_STEPS: usize = 24;
/// A fit usually takes about this many. It scales the progress report.
const TYPICAL_STEPS: f64 = 4.0;
/// In radians. After a longer step the linear model means nothing, and the blocks were misread.
const MAX_STEP_LENGTH: f64 = 0.1;
/// The damping lets C move by this many times its supposed error, and by `MIN_FREE_MOVE` in any case.
const FREE_MOVE_IN_ERRORS: f64 = 100.0;
const MIN_FREE_MOVE: f64 = 1e-12;
/// The error of C is given as this many times what the largest residual would cause.
const ERROR_MARGIN: f64 = 4.0;
/// In millionths. A number with six decimals has a rounding of 0.5, and one with fewer has far more.
const MAX_FULL_PRECISION_ROUNDING: f64 = 0.6;

pub struct Newton {
    pub c: Matrix,
    /// f of each code, in millionths.
    f_values: Vec<Real>,
    /// Holds C still in any direction that the blocks say nothing of.
    damping: Real,
    /// The numbers of the blocks in the fit.
    blocks: Vec<usize>,
    /// The matrix at which `equations` were linearised. It moves only when they no longer hold.
    base: Matrix,
    /// n for each block, in the same order. Those of the last blocks may not have been made yet.
    equations: Vec<Equation>,
    /// How far the base may still be from the least-squares answer.
    base_error: f64,
}

impl Newton {
    pub fn new(candidate: &Candidate<'_>) -> Self {
        let c = candidate.wide_c();
        let free_move = (FREE_MOVE_IN_ERRORS * candidate.error).clamp(MIN_FREE_MOVE, 1.0);
        Self {
            base: c.clone(),
            c,
            f_values: stretches(candidate.function),
            damping: Real::from_f64((1.0 / (free_move * free_move)).max(1.0)),
            blocks: Vec::new(),
            equations: Vec::new(),
            base_error: candidate.error,
        }
    }

    pub fn has_block(&self, k: usize) -> bool {
        self.blocks.contains(&k)
    }

    /// Fits C to the blocks so far and to `new_blocks`. True if it then rounds to all their numbers.
    pub async fn fit(&mut self, candidate: &mut Candidate<'_>, new_blocks: &[usize]) -> Result<bool, Error> {
        for &k in new_blocks {
            if !self.has_block(k) {
                self.blocks.push(k);
            }
        }
        let context = candidate.context;
        // Once the relaxation has begun, a plain least-squares step would only undo it.
        let mut is_relaxing = false;
        // Once the weighted fit has converged, weighting again would pull C back to it, for ever.
        let mut has_converged = false;
        for iteration in 0..MAX_STEPS {
            context.report(Stage::Refining, iteration as f64 / TYPICAL_STEPS);
            self.linearise_new_blocks(candidate).await?;
            let system = self.weighted_system();
            let mut step = self.least_squares_step(candidate, &system, is_relaxing).await;

            let mut rounds_correctly = false;
            if !system.is_weighted && self.is_linear_over(&step.omega) {
                is_relaxing = true;
                rounds_correctly = step.relax(candidate, &system).await;
            }
            let step_length = length(&step.omega);
            self.base_error = if is_relaxing || has_converged { 0.0 } else { step_length };
            if step_length > MAX_STEP_LENGTH {
                break;
            }
            self.take_step(candidate, &step).await;

            if self.equations_hold_after(&step.omega) {
                has_converged = true;
                if is_relaxing || self.lacks_decimals() {
                    return Ok(rounds_correctly);
                }
            } else {
                self.base = self.c.clone();
                self.equations.clear();
            }
        }
        Ok(false)
    }

    /// Makes the equations of each block that has none at the present base.
    async fn linearise_new_blocks(&mut self, candidate: &Candidate<'_>) -> Result<(), Error> {
        let linearised = self.equations.len() / candidate.context.size;
        for &k in &self.blocks[linearised..] {
            self.equations.extend(jacobian::equations(candidate, &self.base, &self.f_values, k).await?);
        }
        Ok(())
    }

    /// Divides each equation by a power of two, so that its error is about 1/2.
    fn weighted_system(&self) -> System {
        let mut system = System::default();
        for equation in &self.equations {
            // This is 1 for a number with six decimals and a negligible second-order term.
            let divisor = 2.0 * equation.rounding * self.nonlinearity(equation).max(1.0);
            let shift = nearest_exponent_of_two(divisor);
            system.rows.push(equation.slopes.iter().map(|slope| slope >> shift).collect());
            system.residuals.push(&equation.residual >> shift);
            system.is_weighted |= shift > 0;
        }
        system
    }

    /// With `only_outliers`, the step leaves alone each number that already rounds correctly.
    async fn least_squares_step(
        &self,
        candidate: &Candidate<'_>,
        system: &System,
        only_outliers: bool,
    ) -> Step {
        let context = candidate.context;
        let unknowns = context.degrees_of_freedom();
        let normal = NormalEquations::new(&system.rows, unknowns, &self.damping, &context.budget).await;
        let omega = normal.solve(system.right_side(unknowns, only_outliers));
        let residuals = system.residuals_after(&omega);
        let products = 3 * system.rows.len() * unknowns + 12 * context.size.pow(3);
        context.budget.spend(REAL_PRODUCT_WORK * products).await;
        Step { normal, omega, residuals }
    }

    /// Moves C from the base by `step`, and publishes it with its new error.
    async fn take_step(&mut self, candidate: &mut Candidate<'_>, step: &Step) {
        self.c = jacobian::rotated(&self.base, &step.omega);
        let largest_residual =
            step.residuals.iter().map(|residual| residual.abs()).fold(MAX_RESIDUAL, f64::max);
        let sensitivity = step.normal.sensitivity(&candidate.context.budget).await;
        candidate.c = self.c.entries().iter().map(Real::to_f64).collect();
        candidate.error = ERROR_MARGIN * largest_residual * sensitivity;
        candidate.publish();
    }

    /// How many times its rounding the second-order term of an equation may be.
    fn nonlinearity(&self, equation: &Equation) -> f64 {
        equation.curvature * self.base_error * self.base_error / equation.rounding
    }

    /// Whether every second-order term is negligible over the step `omega`.
    fn is_linear_over(&self, omega: &[Real]) -> bool {
        let length = length(omega);
        self.equations
            .iter()
            .all(|equation| equation.curvature * length * length < MARGIN * equation.rounding)
    }

    /// Whether the base is so near the answer that linearising again would gain nothing.
    fn equations_hold_after(&self, omega: &[Real]) -> bool {
        self.is_linear_over(omega) && self.equations.iter().all(|equation| self.nonlinearity(equation) <= 1.0)
    }

    /// Whether a number has fewer than six decimals, so that least squares is the best that can be done.
    fn lacks_decimals(&self) -> bool {
        self.equations.iter().any(|equation| equation.rounding > MAX_FULL_PRECISION_ROUNDING)
    }
}

/// The linear equations `residuals` + `rows` Ω = 0.
#[derive(Default)]
struct System {
    rows: Vec<Vec<Real>>,
    residuals: Vec<Real>,
    /// Whether any equation was scaled down.
    is_weighted: bool,
}

impl System {
    /// The right side of the normal equations, −Σ residual · row.
    fn right_side(&self, unknowns: usize, only_outliers: bool) -> Vec<Real> {
        let included: Vec<usize> = (0..self.rows.len())
            .filter(|&i| !only_outliers || self.residuals[i].to_f64().abs() > MAX_RESIDUAL)
            .collect();
        let entry = |j: usize| Real::dot(included.iter().map(|&i| (&self.residuals[i], &self.rows[i][j])));
        (0..unknowns).map(|j| -&entry(j)).collect()
    }

    fn residuals_after(&self, omega: &[Real]) -> Vec<f64> {
        let equations = self.residuals.iter().zip(&self.rows);
        equations.map(|(residual, row)| (residual + &Real::dot(row.iter().zip(omega))).to_f64()).collect()
    }
}

/// A solution of a [`System`].
struct Step {
    normal: NormalEquations,
    omega: Vec<Real>,
    /// Those that least squares leaves.
    residuals: Vec<f64>,
}

impl Step {
    /// Adjusts the step so that every number rounds correctly. False if no such adjustment was found.
    async fn relax(&mut self, candidate: &Candidate<'_>, system: &System) -> bool {
        let budget = &candidate.context.budget;
        let found = relaxation::find_step(&self.normal, &system.rows, self.residuals.clone(), budget).await;
        let Some(adjustment) = found else { return false };
        self.omega = self.omega.iter().zip(&adjustment).map(|(angle, change)| angle + change).collect();
        true
    }
}

fn length(omega: &[Real]) -> f64 {
    let doubles: Vec<f64> = omega.iter().map(Real::to_f64).collect();
    norm(&doubles)
}

/// The exponent of a power of two that is within a factor 1.5 of `value`, or 0 for a value below 1.
fn nearest_exponent_of_two(value: f64) -> usize {
    // `frexp` gives the exponent of the next power of two above its argument.
    let (_, exponent) = libm::frexp(1.5 * value);
    (exponent - 1).max(0) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn six_true_blocks_take_six_digits_of_c_to_twenty() {
        let truth = Truth::new(4, 24).knowing(24);
        let mut candidate = truth.candidate(1e-6);
        let mut newton = Newton::new(&candidate);
        assert!(block_on(newton.fit(&mut candidate, &[1, 2, 3, 4, 5, 6])).unwrap());
        assert!(truth.wide_error_of(&newton.c) < candidate.error && candidate.error < 1e-20);
    }
}
