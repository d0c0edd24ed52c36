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

/// |`residual` + `gradient` · step| must be below 1.
#[derive(Clone)]
pub struct Constraint {
    pub gradient: Vec<f64>,
    pub residual: f64,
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
    let whitened = raise_bound(&constraints, unknowns, budget).await;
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

async fn raise_bound(constraints: &[Constraint], unknowns: usize, budget: &Budget) -> Outcome {
    let mut residuals: Vec<f64> = constraints.iter().map(|constraint| constraint.residual).collect();
    let mut step = vec![0.0; unknowns];
    let mut gap = 1.0;
    let mut system = LeastSquares::new(unknowns);
    let mut resistance = None;
    for _ in 0..MAX_STEPS {
        let bound = 1.0 - gap;
        add_excesses(&mut system, constraints, &residuals, bound, budget).await;
        let Some(solution) = system.solve(0.0) else { break };
        let changes: Vec<f64> =
            constraints.iter().map(|each| long_dot(&each.gradient, &solution.step)).collect();
        let share = share_to_take(&residuals, &changes, bound);
        add_multiple(&mut step, share, &solution.step);
        add_multiple(&mut residuals, share, &changes);
        budget.spend(system.work(0) + constraints.len() * unknowns).await;
        if residuals.iter().all(|residual| residual.abs() < 1.0 - 4.0 * MARGIN) {
            return Outcome { step, is_feasible: true };
        }

        // The first system has every constraint. A little of it keeps later steps from breaking those left out.
        let few_over_all = unknowns as f64 / constraints.len() as f64;
        system = resistance.get_or_insert(system).as_damping(RESISTANCE * gap * few_over_all);
        gap = MIN_GAP.max(gap * GAP_RATIO);
    }
    Outcome { step, is_feasible: false }
}

/// The part of `residual` that lies beyond ±`bound`.
fn excess(residual: f64, bound: f64) -> f64 {
    residual - residual.clamp(-bound, bound)
}

async fn add_excesses(
    system: &mut LeastSquares,
    constraints: &[Constraint],
    residuals: &[f64],
    bound: f64,
    budget: &Budget,
) {
    for (constraint, &residual) in constraints.iter().zip(residuals) {
        if residual.abs() >= bound {
            system.add(&constraint.gradient, excess(residual, bound), 1.0);
            budget.spend(constraint.gradient.len().pow(2) / 2).await;
        }
    }
}

/// Halves the step until it lessens the squared excesses, since it may push other residuals past the bound.
fn share_to_take(residuals: &[f64], changes: &[f64], bound: f64) -> f64 {
    let cost = |share: f64| -> f64 {
        let moved = residuals.iter().zip(changes).map(|(residual, change)| residual + share * change);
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

        constraints[0].residual += 5.0;
        assert!(!block_on(find_step(constraints.clone(), 30, &Budget::default())).is_feasible);
    }
}
