//! Graduated non-convexity: fits C again at finer and finer scales.

use super::gauss_newton::{GaussNewton, Problem, Quality};
use crate::attack::recovery::candidate::Candidate;

/// The scale at which the multistart search ends, and annealing begins.
pub const COARSEST_SCALE: f64 = 0.03;
/// A wrong C leaves too few small entries to reach this scale.
pub const CONVINCING_SCALE: f64 = 3e-4;
/// The error of C^k in doubles.
pub const FINEST_SCALE: f64 = 1e-14;
/// Small enough that each fit starts within reach of the next, which then takes only a few steps.
const SCALE_RATIO: f64 = 4.0;
const STEPS_PER_SCALE: usize = 3;
/// In any text, `COMMON_SHARE` of the codes are 5 or more below the largest of their block.
/// Under the true C, their entries are below `COMMON_SCALE`.
const COMMON_SHARE: f64 = 0.1;
const COMMON_SCALE: f64 = 0.005;
/// Every scale fits at least this times n blocks, as the last round of the multistart search does.
const MIN_BLOCKS_PER_SIZE: usize = 12;
/// An error in C grows with k, so a later block k joins the fit only when k times the scale is about this.
const MAX_POWER_ERROR: f64 = 0.3;

/// Fits C at finer and finer scales, from `scale` down, for as long as the blocks support it.
/// Gives the last scale at which they did.
pub async fn anneal(candidate: &mut Candidate<'_>, mut scale: f64) -> Option<f64> {
    let mut solver = GaussNewton::new(candidate.context.size);
    let mut finest_reached = None;
    while scale >= FINEST_SCALE {
        let Some(c) = fit_at_scale(&mut solver, candidate, scale).await else { break };
        candidate.estimate.note_trial(&c);
        candidate.c = c;
        finest_reached = Some(scale);
        scale /= SCALE_RATIO;
    }
    let scale = finest_reached?;
    solver.improve(candidate, scale);
    let error_of_c = solver.power_errors(&candidate.c, 1)[0];
    candidate.set_error(error_of_c);
    Some(scale)
}

/// The C of `candidate` after a few steps at `scale`, if the blocks then support it.
async fn fit_at_scale(solver: &mut GaussNewton, candidate: &Candidate<'_>, scale: f64) -> Option<Vec<f64>> {
    let context = candidate.context;
    let later_blocks = ((MAX_POWER_ERROR / scale) as usize).min(context.leading_blocks());
    let blocks = context.leading_blocks().min(MIN_BLOCKS_PER_SIZE * context.size + later_blocks);
    let mut c = candidate.c.clone();
    let mut is_supported = false;
    for _ in 0..STEPS_PER_SCALE {
        let quality = solver.step(&Problem::of(candidate), &mut c, blocks, scale);
        is_supported = quality.is_overdetermined && has_common_share(&quality, scale);
        context.budget.spend(solver.step_work(blocks)).await;
    }
    is_supported.then_some(c)
}

/// Whether there are as many small entries as any text has. At fine scales, a text may have few.
fn has_common_share(quality: &Quality, scale: f64) -> bool {
    scale < COMMON_SCALE || quality.small_share > COMMON_SHARE
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_truth_to_two_digits_gains_six_more() {
        let truth = Truth::new(4, 400);
        let mut candidate = truth.candidate(0.01);
        let scale = block_on(anneal(&mut candidate, COARSEST_SCALE)).unwrap();
        assert!(scale < CONVINCING_SCALE && truth.error_of(&candidate.c) < 1e-8);
    }
}
