//! Step 2: a dictionary attack, with the keys that people are likeliest to use.

use std::f64::consts::FRAC_1_SQRT_2;

use super::candidate::Candidate;
use super::context::Context;
use super::dense::{self, identity};
use super::evaluation::Evaluator;
use super::permutations::rotation;
use super::ranking::Ranking;
use crate::attack::Recovered;
use crate::key::Permutation;

/// Up to this size there are at most 24 permutations, so a fit can start from each.
const MAX_SMALL_SIZE: usize = 4;
/// Above it a fit costs more, and starts only from this many of the best-ranked permutations.
const RANKED_STARTS: usize = 2;

/// Tries the paper's matrix, the identity, the reflection along (1, …, 1), Hadamard's matrix and the page's
/// two layers of rotations, with each of the `permutations`.
pub async fn try_well_known<'a>(
    context: &'a Context,
    evaluator: &mut Evaluator<'a>,
    permutations: &[Permutation],
) -> Option<Recovered> {
    let n = context.size;
    let mut matrices = vec![paper_matrix(n), identity(n), reflection(n)];
    if n.is_power_of_two() {
        matrices.push(hadamard(n));
    }
    for candidate in candidates(context, &matrices, permutations) {
        if let Some(recovered) = evaluator.try_exact(candidate).await {
            return Some(recovered);
        }
    }
    if n <= MAX_SMALL_SIZE {
        // A fit finds this one, and needs fewer blocks than refining it does.
        return None;
    }
    for candidate in candidates(context, &[layered_rotations(n)], permutations) {
        if let Some(recovered) = evaluator.try_rounded(candidate).await {
            return Some(recovered);
        }
    }
    None
}

/// The key may also be the paper's matrix or the identity with a digit changed, which a fit that starts
/// there will find.
pub async fn try_near_well_known<'a>(
    context: &'a Context,
    evaluator: &mut Evaluator<'a>,
    ranking: &Ranking,
) -> Option<Recovered> {
    let n = context.size;
    let ranked = if n <= MAX_SMALL_SIZE { ranking.count() } else { RANKED_STARTS };
    let permutations = with_usual_permutations(n, ranking.permutations().take(ranked));
    for candidate in candidates(context, &[paper_matrix(n), identity(n)], &permutations) {
        if let Some(recovered) = evaluator.try_rough(candidate).await {
            return Some(recovered);
        }
    }
    None
}

/// No permutation, the paper's, and then the `others`.
pub fn with_usual_permutations<'a>(
    n: usize,
    others: impl IntoIterator<Item = &'a Permutation>,
) -> Vec<Permutation> {
    let mut permutations = vec![rotation(0, n), rotation(1, n)];
    permutations.extend(others.into_iter().cloned());
    permutations
}

fn candidates<'a>(
    context: &'a Context,
    matrices: &[Vec<f64>],
    permutations: &[Permutation],
) -> Vec<Candidate<'a>> {
    let mut candidates = Vec::new();
    for c in matrices {
        for permutation in permutations {
            candidates.push(Candidate::new(context, permutation, c.clone()));
        }
    }
    candidates
}

/// Turns each pair of coordinates, from `first` on, by one angle. A coordinate with no partner stays as it is.
fn pair_rotations(n: usize, cos: f64, sin: f64, first: usize) -> Vec<f64> {
    let mut c = identity(n);
    for a in (first..n - 1).step_by(2) {
        let b = a + 1;
        c[a * n + a] = cos;
        c[a * n + b] = -sin;
        c[b * n + a] = sin;
        c[b * n + b] = cos;
    }
    c
}

fn paper_matrix(n: usize) -> Vec<f64> {
    pair_rotations(n, FRAC_1_SQRT_2, FRAC_1_SQRT_2, 0)
}

/// Turns by 30°, times turns of the pairs in between by the angle of a 3-4-5 triangle.
fn layered_rotations(n: usize) -> Vec<f64> {
    dense::product(&pair_rotations(n, libm::sqrt(0.75), 0.5, 0), &pair_rotations(n, 0.6, 0.8, 1), n)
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
