//! Graduated non-convexity: fits C again at finer and finer scales.

use super::gauss_newton::Fit;
use crate::attack::recovery::candidate::Candidate;

/// A scale is the size below which an entry of C^k P^−k Y/|Y| counts as zero. The search ends at this one.
pub const COARSEST_SCALE: f64 = 0.03;
/// The error of C^k in doubles.
pub const FINEST_SCALE: f64 = 1e-14;
/// Small enough that each fit starts within reach of the next, which then takes only a few steps.
const SCALE_RATIO: f64 = 4.0;
const STEPS_PER_SCALE: usize = 3;
/// A wrong C leaves too few entries below this.
pub const CONVINCING_SCALE: f64 = 3e-4;
/// In any text, this share of the codes is 5 or more below the largest of its block, and so under `COMMON_SCALE`.
const COMMON_SHARE: f64 = 0.1;
const COMMON_SCALE: f64 = 0.005;
/// An error in C grows with k, so block k waits until k times the scale is about this.
const REACH: f64 = 0.3;

/// Fits C at finer and finer scales, for as long as more entries vanish than C has freedom to
/// zero. Gives the last such scale.
pub async fn anneal(candidate: &mut Candidate<'_>, mut scale: f64) -> Option<f64> {
    let case = candidate.case;
    let mut fit = Fit::new(case.size);
    let (mut c, mut reached) = (candidate.c.clone(), None);
    while scale >= FINEST_SCALE {
        // An error in C grows with k, so far blocks wait for a fine scale.
        let blocks = case.horizon().min(12 * case.size + (REACH / scale).min(1e3) as usize);
        let mut is_supported = false;
        for _ in 0..STEPS_PER_SCALE {
            let quality = fit.step(&candidate.problem(), &mut c, blocks, scale);
            is_supported = quality.is_supported && (scale < COMMON_SCALE || quality.share > COMMON_SHARE);
            case.pace.spend(fit.cost(blocks)).await;
        }
        if !is_supported {
            break;
        }
        candidate.c.clone_from(&c);
        candidate.estimate.note_trial(&c);
        reached = Some(scale);
        scale /= SCALE_RATIO;
    }
    let scale = reached?;
    candidate.step(&mut fit, scale);
    candidate.set_error(fit.spreads(&candidate.c, 1)[0]);
    Some(scale)
}
