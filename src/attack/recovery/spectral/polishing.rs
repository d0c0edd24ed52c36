//! Fits C so that C^k Z(k) lies on an axis for the clustered blocks, each trusted as far as it fits.

use super::coincidences::Clusters;
use super::points::Point;
use crate::attack::dot;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::dense::{self, apply, orthonormalise, rotate};
use crate::attack::recovery::least_squares::LeastSquares;
use crate::attack::recovery::linearisation::LinearisedPower;

/// Each step takes this times n blocks, those that fit best. The others would weigh next to nothing.
const BLOCKS_PER_SIZE: usize = 10;
/// Each step weighs the sharpest blocks more, as the others stop hiding them.
const STEPS: usize = 5;
/// What each multiplication by C adds to the error of C^k, in doubles.
const ERROR_PER_POWER: f64 = 1e-16;
/// The weights come from the residuals themselves, so the fit flatters itself by up to this.
const ERROR_MARGIN: f64 = 2.0;
/// A C that the blocks fit less closely than this is not the key.
const MAX_ERROR: f64 = 1e-7;

/// One point, and the gradient of each entry of C^k Z(k) but the largest.
struct Linearised<'a> {
    point: &'a Point,
    entries: Vec<(usize, Vec<f64>)>,
}

/// Leaves the `candidate` with no bound on its error, unless it fits.
pub async fn polish(candidate: &mut Candidate<'_>, points: &[Point], clusters: &Clusters) {
    let n = candidate.context.size;
    orthonormalise(&mut candidate.c, n);
    // C moves so little from here on that the gradients stay the same.
    let linearised = linearise(candidate, &clustered_blocks(points, clusters)).await;
    let mut error = f64::INFINITY;
    for _ in 0..STEPS {
        let Some(solution) = weighted_system(candidate, &linearised).await.solve(1.0) else { return };
        rotate(&mut candidate.c, &solution.step, n);
        error = ERROR_MARGIN * solution.standard_error();
    }
    if error < MAX_ERROR {
        candidate.set_error(error);
        candidate.fitted_powers = linearised.last().map_or(1, |block| block.point.k);
    }
}

/// In the order of the text.
fn clustered_blocks<'a>(points: &'a [Point], clusters: &Clusters) -> Vec<&'a Point> {
    let mut clustered = clusters.groups().concat();
    clustered.sort_unstable();
    clustered.iter().map(|&i| &points[i]).filter(|point| point.k > 0).collect()
}

async fn linearise<'a>(candidate: &Candidate<'_>, points: &[&'a Point]) -> Vec<Linearised<'a>> {
    let context = candidate.context;
    let n = context.size;
    let mut power = LinearisedPower::new(n);
    let mut linearised = Vec::new();
    for &point in points {
        power.advance_to(point.k, &candidate.c, &context.budget).await;
        let image = power.apply(&point.z);
        let peak = (0..n).max_by(|&a, &b| image[a].abs().total_cmp(&image[b].abs()));
        let mut entries = Vec::new();
        for i in (0..n).filter(|&i| Some(i) != peak) {
            let mut gradient = vec![0.0; context.degrees_of_freedom()];
            power.gradient(&image, i, &mut gradient);
            entries.push((i, gradient));
        }
        linearised.push(Linearised { point, entries });
    }
    linearised
}

/// How far one block is from its axis.
struct Misfit<'a> {
    block: &'a Linearised<'a>,
    /// One for each of the block's entries.
    residuals: Vec<f64>,
    variance: f64,
}

async fn misfits<'a>(candidate: &Candidate<'_>, linearised: &'a [Linearised<'a>]) -> Vec<Misfit<'a>> {
    let n = candidate.context.size;
    let mut powers = dense::powers(&candidate.c, n);
    let mut misfits = Vec::new();
    let mut last_k = 0;
    for block in linearised {
        let k = block.point.k;
        let Some(power) = powers.nth(k - last_k - 1) else { break };
        let image = apply(&power, &block.point.z);
        let residuals: Vec<f64> = block.entries.iter().map(|(i, _)| image[*i]).collect();
        let rounding = ERROR_PER_POWER * (k + n) as f64;
        let variance = dot(&residuals, &residuals) / residuals.len() as f64 + rounding * rounding;
        misfits.push(Misfit { block, residuals, variance });
        candidate.context.budget.spend((k - last_k) * n.pow(3)).await;
        last_k = k;
    }
    misfits
}

async fn weighted_system(candidate: &Candidate<'_>, linearised: &[Linearised<'_>]) -> LeastSquares {
    let context = candidate.context;
    let mut misfits = misfits(candidate, linearised).await;
    misfits.sort_by(|a, b| a.variance.total_cmp(&b.variance));
    let mut system = LeastSquares::new(context.degrees_of_freedom());
    for misfit in misfits.iter().take(BLOCKS_PER_SIZE * context.size) {
        for ((_, gradient), &residual) in misfit.block.entries.iter().zip(&misfit.residuals) {
            system.add(gradient, residual, 1.0 / misfit.variance);
        }
        context.budget.spend(context.size * context.degrees_of_freedom().pow(2) / 2).await;
    }
    system
}

#[cfg(test)]
mod tests {
    use super::super::coincidences::tests::true_clusters;
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_truth_to_seven_digits_gains_four_more() {
        let truth = Truth::new(9, 10_000);
        let (points, clusters) = true_clusters(&truth);
        let mut candidate = truth.candidate(1e-7);
        block_on(polish(&mut candidate, &points, &clusters));
        assert!(truth.error_of(&candidate.c) < 1e-11);
    }
}
