//! Step 2: a dictionary attack, with the keys that people are likeliest to use.

use std::f64::consts::FRAC_1_SQRT_2;

use super::candidate::Candidate;
use super::case::Case;
use super::evaluation::Evaluator;
use super::progress::Method;
use super::ranking::{LARGEST_SIZE, Ranking};
use crate::attack::Recovered;
use crate::key::Permutation;

/// Up to this size there are only 24 permutations, so each can start a fit.
const SMALL_SIZE: usize = 4;
/// Above it a fit is dear, and only the best few of the ranking do.
const RANKED_STARTS: usize = 2;

/// The paper's matrix, the identity, the reflection along (1, …, 1), and Hadamard's matrix where there is one.
pub async fn try_well_known<'a>(
    case: &'a Case,
    evaluator: &mut Evaluator<'a>,
    ranking: &Ranking,
) -> Option<(Recovered, Method)> {
    let n = case.size;
    let identity = |i: usize| f64::from(i / n == i % n);
    let eighth_turns = |i: usize| match (i / n, i % n) {
        (row, column) if row / 2 != column / 2 || row | 1 == n => identity(i),
        (row, column) if row < column => -FRAC_1_SQRT_2,
        _ => FRAC_1_SQRT_2,
    };
    let reflection = |i: usize| identity(i) - 2.0 / n as f64;
    let hadamard =
        |i: usize| [1.0, -1.0][((i / n) & (i % n)).count_ones() as usize % 2] / libm::sqrt(n as f64);
    let matrix = |entry: &dyn Fn(usize) -> f64| (0..n * n).map(entry).collect::<Vec<_>>();
    let starts = [matrix(&eighth_turns), matrix(&identity)];
    let mut matrices = starts.to_vec();
    matrices.push(matrix(&reflection));
    if n.is_power_of_two() {
        matrices.push(matrix(&hadamard));
    }
    // No permutation, and the paper's: each number moves up one place.
    let shifted = |shift| Permutation::new(&(0..n).map(|i| (i + shift) % n + 1).collect::<Vec<_>>(), n);
    let papers = [0, 1].map(shifted);
    let candidates = |matrices: &[Vec<f64>], ranked: usize| {
        let permutations: Vec<_> =
            papers.iter().flatten().chain(ranking.permutations().take(ranked)).collect();
        let with = |c: &Vec<f64>| {
            permutations
                .iter()
                .map(|permutation| Candidate::new(case, permutation, c.clone()))
                .collect::<Vec<_>>()
        };
        matrices.iter().flat_map(with).collect::<Vec<_>>()
    };
    for candidate in candidates(&matrices, usize::MAX) {
        if let Some(recovered) = evaluator.try_exact(candidate).await {
            return Some((recovered, Method::WellKnown));
        }
    }
    // A key may also be one of the `starts` with a digit changed.
    for candidate in candidates(&starts, if n <= SMALL_SIZE { usize::MAX } else { RANKED_STARTS })
        .into_iter()
        .filter(|_| n <= LARGEST_SIZE)
    {
        if let Some(recovered) = evaluator.try_rough(candidate).await {
            return Some((recovered, Method::Fitted));
        }
    }
    None
}
