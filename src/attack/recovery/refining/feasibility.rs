//! Finds a step after which every one of thousands of residuals lies between −1 and 1.
//!
//! Least squares would leave a few of them outside. So only the part of a residual beyond a bound is
//! counted, and the bound rises from 0 towards 1. Fewer and fewer residuals then take part, until only
//! those that hem the answer in are left.

use nalgebra::{DMatrix, DVector, DVectorViewMut};

use super::relaxation::MARGIN;
use crate::attack::recovery::budget::Budget;
use crate::attack::recovery::dense::{add_multiple, long_dot};
use crate::attack::recovery::least_squares::LeastSquares;

/// The gap between the bound and 1 shrinks by this at each step, which one Newton step can follow.
const GAP_RATIO: f64 = 0.7;
/// The best step leaves each residual about (unknowns / equations) inside 1, which is more than this.
const MIN_GAP: f64 = 1e-4;
/// The gap has long reached its least by then, so there is no such step: a digit was altered.
const MAX_STEPS: usize = 60;
/// At first, all the constraints together resist a step as much as this share of the few that hem the
/// answer in. The resistance then shrinks with the gap.
const RESISTANCE: f64 = 0.5;
const MAX_HALVINGS: usize = 20;
/// A little inside 1, so that the error of the linear model does not undo the step.
const LIMIT: f64 = 1.0 - 2.0 * MARGIN;
/// The answer moves a residual from its least-squares value by less than this many standard errors.
const REACH_IN_SPREADS: f64 = 10.0;
/// A constraint that can move further than this is strong enough as it is.
const MAX_MAGNIFIED_REACH: f64 = 0.1;

/// |`residual` + `gradient` · step| must be below 1.
#[derive(Clone)]
pub struct Constraint {
    pub gradient: Vec<f64>,
    pub residual: f64,
}

impl Constraint {
    fn is_met(&self) -> bool {
        self.residual.abs() < LIMIT
    }

    /// A short block's number can lie on the very edge of its rounding, where a long block lets it move by
    /// only about `spread`. It would then be too weak to be heard, so this zooms in on that edge.
    fn magnify(&mut self, spread: f64) {
        let reach = REACH_IN_SPREADS * spread;
        if reach < MAX_MAGNIFIED_REACH {
            let edge = LIMIT.copysign(self.residual);
            self.residual = edge + (self.residual - edge) / reach;
            self.gradient.iter_mut().for_each(|entry| *entry /= reach);
        }
    }
}

pub struct Outcome {
    pub step: Vec<f64>,
    pub is_feasible: bool,
}

/// The `constraints` must between them limit the step in every direction.
pub async fn find_step(mut constraints: Vec<Constraint>, unknowns: usize, budget: &Budget) -> Outcome {
    let Some(lower) = whiten(&mut constraints, unknowns, budget).await else {
        return Outcome { step: vec![0.0; unknowns], is_feasible: false };
    };
    let whitened = raise_bound(&mut constraints, unknowns, budget).await;
    let step = lower.tr_solve_lower_triangular_unchecked(&DVector::from_vec(whitened.step));
    Outcome { step: step.data.into(), ..whitened }
}

/// Some constraints are 10^12 times as steep as others, and normal equations would square that. So each
/// gradient g becomes L⁻¹ g, which makes them about equally steep. Gives L, a rough Cholesky factor.
async fn whiten(constraints: &mut [Constraint], unknowns: usize, budget: &Budget) -> Option<DMatrix<f64>> {
    let mut system = LeastSquares::new(unknowns);
    for constraint in &*constraints {
        system.add(&constraint.gradient, 0.0, 1.0);
        budget.spend(unknowns * unknowns / 2).await;
    }
    let lower = system.solve(0.0)?.cholesky.unpack();
    for constraint in constraints {
        let mut gradient = DVectorViewMut::from_slice(&mut constraint.gradient, unknowns);
        lower.solve_lower_triangular_unchecked_mut(&mut gradient);
        budget.spend(unknowns * unknowns / 2).await;
    }
    Some(lower)
}

async fn raise_bound(constraints: &mut [Constraint], unknowns: usize, budget: &Budget) -> Outcome {
    let mut step = vec![0.0; unknowns];
    let all = sum_excesses(LeastSquares::new(unknowns), constraints, 0.0, budget).await;
    let Some(least_squares) = all.solve(0.0) else { return Outcome { step, is_feasible: false } };
    take_step(constraints, &least_squares.step, 0.0, &mut step);

    let mut gap = 1.0;
    for _ in 0..MAX_STEPS {
        if constraints.iter().all(Constraint::is_met) {
            return Outcome { step, is_feasible: true };
        }
        for constraint in constraints.iter_mut().filter(|constraint| !constraint.is_met()) {
            constraint.magnify(least_squares.standard_error_of(&constraint.gradient));
            budget.spend(unknowns * unknowns).await;
        }
        gap = MIN_GAP.max(gap * GAP_RATIO);
        let bound = 1.0 - gap;
        // A little of every constraint keeps the step from breaking those that are left out.
        let resistance = all.as_damping(RESISTANCE * gap * unknowns as f64 / constraints.len() as f64);
        let system = sum_excesses(resistance, constraints, bound, budget).await;
        let Some(solution) = system.solve(0.0) else { break };
        take_step(constraints, &solution.step, bound, &mut step);
        budget.spend(system.work(0) + constraints.len() * unknowns).await;
    }
    Outcome { step, is_feasible: false }
}

/// Moves the residuals along `direction`, and adds that move to the `total`.
fn take_step(constraints: &mut [Constraint], direction: &[f64], bound: f64, total: &mut [f64]) {
    let changes: Vec<f64> = constraints.iter().map(|each| long_dot(&each.gradient, direction)).collect();
    let share = share_to_take(constraints, &changes, bound);
    add_multiple(total, share, direction);
    for (constraint, change) in constraints.iter_mut().zip(changes) {
        constraint.residual += share * change;
    }
}

/// The part of `residual` that lies beyond ±`bound`.
fn excess(residual: f64, bound: f64) -> f64 {
    residual - residual.clamp(-bound, bound)
}

/// Adds to `system` each constraint whose residual lies beyond the `bound`.
async fn sum_excesses(
    mut system: LeastSquares,
    constraints: &[Constraint],
    bound: f64,
    budget: &Budget,
) -> LeastSquares {
    for constraint in constraints.iter().filter(|constraint| constraint.residual.abs() >= bound) {
        system.add(&constraint.gradient, excess(constraint.residual, bound), 1.0);
        budget.spend(constraint.gradient.len().pow(2) / 2).await;
    }
    system
}

/// Halves the step until it lessens the squared excesses, since it may push other residuals past the bound.
fn share_to_take(constraints: &[Constraint], changes: &[f64], bound: f64) -> f64 {
    let cost = |share: f64| -> f64 {
        let moved = constraints.iter().zip(changes).map(|(each, change)| each.residual + share * change);
        moved.map(|residual| excess(residual, bound).powi(2)).sum()
    };
    let present_cost = cost(0.0);
    let mut share = 1.0;
    for _ in 0..MAX_HALVINGS {
        if cost(share) <= present_cost {
            break;
        }
        share /= 2.0;
    }
    share
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::dot;
    use crate::attack::recovery::truth::block_on;
    use crate::key::Random;

    /// Constraints that a hidden step meets, with residuals spread evenly from −1 to 1.
    fn rounded_measurements(count: usize, unknowns: usize) -> Vec<Constraint> {
        let mut random = Random::new("measurements");
        let hidden: Vec<f64> = (0..unknowns).map(|_| 100.0 * random.normal()).collect();
        let measure = |_| {
            let gradient: Vec<f64> = (0..unknowns).map(|_| random.normal()).collect();
            Constraint { residual: 2.0 * random.uniform() - 1.0 - dot(&gradient, &hidden), gradient }
        };
        (0..count).map(measure).collect()
    }

    #[test]
    fn it_meets_every_constraint_or_says_that_it_cannot() {
        let mut constraints = rounded_measurements(3000, 30);
        let outcome = block_on(find_step(constraints.clone(), 30, &Budget::default()));
        assert!(outcome.is_feasible);
        assert!(
            constraints.iter().all(|each| (each.residual + dot(&each.gradient, &outcome.step)).abs() < 1.0)
        );

        // This one is on its very edge, and a hundred thousand times too weak to pull by itself.
        let gradient = constraints[0].gradient.iter().map(|entry| entry * 1e-5).collect::<Vec<_>>();
        let residual = LIMIT + 1e-8 - dot(&gradient, &outcome.step);
        constraints.push(Constraint { gradient, residual });
        assert!(block_on(find_step(constraints.clone(), 30, &Budget::default())).is_feasible);

        constraints[0].residual += 5.0;
        assert!(!block_on(find_step(constraints.clone(), 30, &Budget::default())).is_feasible);
    }
}
