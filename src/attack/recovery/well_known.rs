//! Step 2: a dictionary attack, with the keys that people are likeliest to use.

use std::f64::consts::FRAC_1_SQRT_2;

use super::candidate::Candidate;
use super::context::Context;
use super::dense;
use super::evaluation::Evaluator;
use super::permutations::{LARGEST_SIZE, rotation};
use super::progress::Method;
use super::ranking::Ranking;
use crate::attack::Recovered;

/// Up to this size there are at most 24 permutations, so a fit can start from each.
const MAX_SMALL_SIZE: usize = 4;
/// Above it a fit costs more, and starts only from this many of the best-ranked permutations.
const RANKED_STARTS: usize = 2;

/// Tries the paper's matrix, the identity, the reflection along (1, …, 1) and Hadamard's matrix.
pub async fn try_well_known<'a>(
    context: &'a Context,
    evaluator: &mut Evaluator<'a>,
    ranking: &Ranking,
) -> Option<(Recovered, Method)> {
    let n = context.size;
    let mut matrices = vec![paper_matrix(n), identity(n), reflection(n)];
    if n.is_power_of_two() {
        matrices.push(hadamard(n));
    }
    for candidate in candidates(context, &matrices, ranking, ranking.count()) {
        if let Some(recovered) = evaluator.try_exact(candidate).await {
            return Some((recovered, Method::WellKnown));
        }
    }
    if n > LARGEST_SIZE {
        return None;
    }

    // The key may also be one of these two with a digit changed, which a fit that starts there will find.
    let starts = [paper_matrix(n), identity(n)];
    let ranked = if n <= MAX_SMALL_SIZE { ranking.count() } else { RANKED_STARTS };
    for candidate in candidates(context, &starts, ranking, ranked) {
        if let Some(recovered) = evaluator.try_rough(candidate).await {
            return Some((recovered, Method::Fitted));
        }
    }
    None
}

/// Each of the `matrices` with no permutation, with the paper's, and with the first
/// `ranked` of the `ranking`.
fn candidates<'a>(
    context: &'a Context,
    matrices: &[Vec<f64>],
    ranking: &Ranking,
    ranked: usize,
) -> Vec<Candidate<'a>> {
    let mut permutations = vec![rotation(0, context.size), rotation(1, context.size)];
    permutations.extend(ranking.permutations().take(ranked).cloned());
    let mut candidates = Vec::new();
    for c in matrices {
        for permutation in &permutations {
            candidates.push(Candidate::new(context, permutation, c.clone()));
        }
    }
    candidates
}

/// Turns each pair of coordinates by 45°. If `n` is odd, the last coordinate stays as it is.
fn paper_matrix(n: usize) -> Vec<f64> {
    let mut c = identity(n);
    for first in (0..n - 1).step_by(2) {
        let second = first + 1;
        c[first * n + first] = FRAC_1_SQRT_2;
        c[first * n + second] = -FRAC_1_SQRT_2;
        c[second * n + first] = FRAC_1_SQRT_2;
        c[second * n + second] = FRAC_1_SQRT_2;
    }
    c
}

fn identity(n: usize) -> Vec<f64> {
    dense::from_fn(n, |row, column| f64::from(row == column))
}

/// The reflection along (1, …, 1).
fn reflection(n: usize) -> Vec<f64> {
    dense::from_fn(n, |row, column| f64::from(row == column) - 2.0 / n as f64)
}

/// Sylvester's form of Hadamard's matrix, for an `n` that is a power of two.
fn hadamard(n: usize) -> Vec<f64> {
    dense::from_fn(n, |row, column| {
        let shared_bits = (row & column).count_ones();
        let sign = if shared_bits % 2 == 0 { 1.0 } else { -1.0 };
        sign / libm::sqrt(n as f64)
    })
}
