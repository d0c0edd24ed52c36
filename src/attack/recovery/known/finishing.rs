//! Takes a C that the descent has brought near the truth, and converges on it by Gauss–Newton.

use nalgebra::DMatrix;

use super::equations::{Equation, Lag, residual};
use crate::attack::dot;
use crate::attack::recovery::budget::Budget;
use crate::attack::recovery::dense::{self, add_multiple, apply, planes, rotate, transpose};
use crate::attack::recovery::eigenspaces::{Basis, eigenspaces};
use crate::attack::recovery::least_squares::LeastSquares;

/// Near the truth, longer lags than the descent can use help too.
const LAGS: usize = 6;
/// Enough to shed the descent's noise, so that the planes of C stand still.
const SETTLING_STEPS: usize = 3;
/// Enough to come near a minimum of the rough equations.
const ROUGH_STEPS: usize = 4;
/// Each step on the exact equations doubles the digits, once there are one or two.
const EXACT_STEPS: usize = 8;
/// A random C leaves residuals of about 1/√n. One that leaves less than this share of that is worth finishing.
const PROMISING_SHARE: f64 = 0.4;
/// Only the true C meets the exact equations this closely.
const MAX_EXACT_RESIDUAL: f64 = 1e-9;
/// Keeps the normal equations solvable once the residuals, which otherwise damp the step, have vanished.
const MIN_DAMPING: f64 = 1e-12;
/// The two eigenvalues of C + Cᵀ in one plane differ only by rounding.
const SAME_EIGENVALUE: f64 = 1e-9;

/// The true C, if `start` is near it or differs from it in the signs of some planes.
pub async fn finish(start: &[f64], lags: &[Lag], n: usize, budget: &Budget) -> Option<Vec<f64>> {
    let rough = |count: usize| lags.iter().take(count).map(|lag| lag.equations.as_slice()).collect();
    let short = System { n, lags: rough(LAGS) };
    let mut c = start.to_vec();
    short.converge(&mut c, SETTLING_STEPS, budget).await;
    short.mend_signs(&mut c, budget).await;
    short.converge(&mut c, ROUGH_STEPS, budget).await;
    if short.typical_residual(&c) > PROMISING_SHARE / libm::sqrt(n as f64) {
        return None;
    }

    let longer = System { n, lags: rough(2 * LAGS) };
    longer.converge(&mut c, ROUGH_STEPS, budget).await;
    let exact = System { n, lags: lags.iter().map(|lag| lag.exact(n)).collect() };
    exact.converge(&mut c, EXACT_STEPS, budget).await;
    (exact.typical_residual(&c) < MAX_EXACT_RESIDUAL).then_some(c)
}

/// Some equations of each lag, from lag 1 on.
struct System<'a> {
    n: usize,
    lags: Vec<&'a [Equation]>,
}

impl System<'_> {
    fn equation_count(&self) -> usize {
        self.lags.iter().map(|equations| equations.len()).sum()
    }

    fn misfit(&self, c: &[f64]) -> f64 {
        let mut sum = 0.0;
        for (equations, power) in self.lags.iter().zip(dense::powers(c, self.n)) {
            sum += equations.iter().map(|equation| residual(equation, &power).powi(2)).sum::<f64>();
        }
        sum
    }

    /// The root of the mean square.
    fn typical_residual(&self, c: &[f64]) -> f64 {
        libm::sqrt(self.misfit(c) / self.equation_count() as f64)
    }

    async fn converge(&self, c: &mut [f64], steps: usize, budget: &Budget) {
        let n = self.n;
        for _ in 0..steps {
            let inverse = transpose(c, n);
            let mut system = LeastSquares::new(planes(n).len());
            for ((d, equations), power) in (1..).zip(&self.lags).zip(dense::powers(c, n)) {
                for equation in *equations {
                    system.add(&gradient(equation, d, &power, &inverse), residual(equation, &power), 1.0);
                }
                budget.spend(system.work(equations.len()) + 4 * d * n * n * equations.len()).await;
            }
            // A step is the more cautious, the further C is from fitting.
            let damping = self.misfit(c) / n as f64 + MIN_DAMPING;
            let Some(solution) = system.solve(damping) else { return };
            rotate(c, &solution.step, n);
        }
    }

    /// The usual false minimum has the wrong sign on one plane or axis, which the even lags cannot see.
    async fn mend_signs(&self, c: &mut Vec<f64>, budget: &Budget) {
        let n = self.n;
        let matrix = DMatrix::from_row_slice(n, n, c);
        let mut least_misfit = self.misfit(c);
        for basis in eigenspaces(&matrix + matrix.transpose(), SAME_EIGENVALUE).unwrap_or_default() {
            let trial = negated_on(c, &basis, n);
            let misfit = self.misfit(&trial);
            if misfit < least_misfit {
                least_misfit = misfit;
                *c = trial;
            }
            budget.spend(2 * n * n * self.equation_count()).await;
        }
    }
}

/// The gradient of an equation's residual by Ω, where C turns into (I + Ω) C. `power` is C^`d`.
///
/// Each of the d factors of the power adds (C^−j p) · Ω (C^−j C^d q), for j from 0 to d − 1.
fn gradient(equation: &Equation, d: usize, power: &[f64], inverse: &[f64]) -> Vec<f64> {
    let planes = planes(equation.p.len());
    let mut gradient = vec![0.0; planes.len()];
    let mut left = equation.p.clone();
    let mut right = apply(power, &equation.q);
    for _ in 0..d {
        for (slope, &(a, b)) in gradient.iter_mut().zip(&planes) {
            *slope += equation.weight * (left[a] * right[b] - left[b] * right[a]);
        }
        left = apply(inverse, &left);
        right = apply(inverse, &right);
    }
    gradient
}

/// C, with its sign changed on the space that `basis` spans.
fn negated_on(c: &[f64], basis: &Basis, n: usize) -> Vec<f64> {
    let mut negated = c.to_vec();
    for row in negated.chunks_mut(n) {
        for vector in basis {
            add_multiple(row, -2.0 * dot(row, vector), vector);
        }
    }
    negated
}

#[cfg(test)]
mod tests {
    use super::super::{KnownText, equations};
    use super::*;
    use crate::attack::recovery::truth::{Truth, assert_gradient, block_on};

    fn lags_of(truth: &Truth) -> Vec<Lag> {
        let known = KnownText::new(&truth.context).unwrap();
        block_on(equations::by_lag(&truth.context, &known.blocks, &truth.permutation))
    }

    #[test]
    fn the_gradient_agrees_with_finite_differences() {
        let n = 5;
        let d = 4;
        let truth = Truth::new(n, 200).knowing(200);
        let lags = lags_of(&truth);
        let power_of = |c: &[f64]| dense::powers(c, n).nth(d - 1).unwrap();
        for equation in &lags[d - 1].equations {
            let gradient = gradient(equation, d, &power_of(&truth.c), &transpose(&truth.c, n));
            assert_gradient(&gradient, &truth.c, |c| residual(equation, &power_of(c)));
        }
    }

    #[test]
    fn the_truth_with_one_plane_negated_is_mended() {
        let n = 9;
        let truth = Truth::new(n, 600).knowing(600);
        let matrix = DMatrix::from_row_slice(n, n, &truth.c);
        let spaces = eigenspaces(&matrix + matrix.transpose(), SAME_EIGENVALUE).unwrap();
        let start = negated_on(&truth.c, &spaces[2], n);
        let c = block_on(finish(&start, &lags_of(&truth), n, &truth.context.budget)).unwrap();
        assert!(truth.error_of(&start) > 0.1 && truth.error_of(&c) < 1e-12);
    }
}
