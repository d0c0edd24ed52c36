//! Starts that are already partly right, for block sizes where chance alone is too slow.
//!
//! When two blocks d apart have their largest code in the same place, C^d Z(k+d) = ±Z(k). Call
//! that a coincidence. C keeps angles, so true coincidences agree with one another, and false ones seldom do.

use super::dense::{add_multiple, orthonormalise};
use crate::attack::dot;
use crate::attack::recovery::case::Case;
use crate::attack::recovery::permutations::undo;
use crate::key::{Permutation, Random};
use crate::sorting::sort_descending;

/// Coincidences that differ by more than this about an angle are not both true.
const TOLERANCE: f64 = 0.02;
/// Growing a pair costs a pass over the blocks, so only those that agree best are grown.
const PAIRS_GROWN: usize = 600;
/// A true clique, if there is one, is among the first few.
const CLIQUES_KEPT: usize = 24;
/// A coincidence within 11° of a member agrees for nothing, and adds nothing.
const PARALLEL: f64 = 0.98;
/// Two unrelated cosines agree to within x, with either sign, about this many times x of the time.
const CHANCE_DENSITY: f64 = 3.0;
/// So that one exact agreement, as between repeated blocks, cannot outweigh all others.
const LEAST_CHANCE: f64 = 1e-9;
/// A short text may have no true coincidence at lag 1. Each longer lag is another chance, but has more roots to mislead.
const LAGS: usize = 4;
/// The work grows as the square of this, and a longer text has enough at lag 1.
const BLOCKS_AT_LONGER_LAGS: usize = 64;

/// The claim that C^`lag` `later` = `earlier`.
#[derive(Clone)]
pub struct Coincidence {
    pub lag: usize,
    pub later: Vec<f64>,
    pub earlier: Vec<f64>,
}

/// Cliques, or sets of coincidences that all agree, the least likely to be chance first.
pub async fn cliques(case: &Case, permutation: &Permutation) -> Vec<Vec<Coincidence>> {
    let (mut grown, mut scores) = (Vec::new(), Vec::new());
    for lag in 1..=LAGS.min(case.samples.len()) {
        let coincidences = candidates(case, permutation, lag);
        let mut pairs = Vec::new();
        for (i, coincidence) in coincidences.iter().enumerate() {
            for (j, other) in coincidences[..i].iter().enumerate() {
                let (miss, _) = disagreement(std::slice::from_ref(other), coincidence);
                if miss < TOLERANCE {
                    pairs.push((-miss, i * coincidences.len() + j));
                }
            }
            case.pace.spend(i * (2 * case.size + 20)).await;
        }
        sort_descending(&mut pairs);
        for &(_, pair) in pairs.iter().take(PAIRS_GROWN) {
            let (score, clique) =
                grow(&coincidences, pair / coincidences.len(), pair % coincidences.len(), case.size);
            case.pace.spend(clique.len() * coincidences.len() * (2 * case.size + 20)).await;
            scores.push((score, grown.len()));
            grown.push(clique);
        }
    }
    sort_descending(&mut scores);
    scores.iter().take(CLIQUES_KEPT).map(|&(_, index)| std::mem::take(&mut grown[index])).collect()
}

/// An orthogonal matrix that obeys the members of the `clique` with lag 1, and is otherwise uniformly random.
pub fn start_from(clique: &[Coincidence], n: usize, random: &mut Random) -> Vec<f64> {
    let mut basis = |side: fn(&Coincidence) -> &[f64]| {
        // The last direction is left to chance: it is only a sign, and errors pile up in it.
        let mut rows: Vec<f64> =
            clique.iter().filter(|member| member.lag == 1).take(n - 1).flat_map(side).copied().collect();
        rows.resize_with(n * n, || random.uniform() + random.uniform() - 1.0);
        orthonormalise(&mut rows, n);
        rows
    };
    let (from, to) = (basis(|coincidence| &coincidence.later), basis(|coincidence| &coincidence.earlier));
    let mut c = vec![0.0; n * n];
    for (from, to) in from.chunks(n).zip(to.chunks(n)) {
        for (row, &factor) in c.chunks_mut(n).zip(to) {
            add_multiple(row, factor, from);
        }
    }
    c
}

/// Every pair of blocks `lag` apart. The axes stand for block 0, and one of those pairs is always true.
fn candidates(case: &Case, permutation: &Permutation, lag: usize) -> Vec<Coincidence> {
    let n = case.size;
    let z = |k: usize| {
        let mut z = vec![0.0; n];
        undo(permutation, k, &case.samples[k - 1].direction, &mut z);
        z
    };
    let blocks = if lag == 1 { case.samples.len() } else { case.samples.len().min(BLOCKS_AT_LONGER_LAGS) };
    let axes = (0..n).map(|i| Coincidence {
        lag,
        later: z(lag),
        earlier: (0..n).map(|j| f64::from(i == j)).collect(),
    });
    axes.chain((1..=blocks - lag).map(|k| Coincidence { lag, later: z(k + lag), earlier: z(k) })).collect()
}

/// The worst that `coincidence` misses an angle with the `clique` by, and the sign that it needs for that.
fn disagreement(clique: &[Coincidence], coincidence: &Coincidence) -> (f64, f64) {
    let (mut same, mut opposite) = (0.0_f64, 0.0_f64);
    for member in clique {
        let (before, after) =
            (dot(&member.later, &coincidence.later), dot(&member.earlier, &coincidence.earlier));
        (same, opposite) = (same.max((before - after).abs()), opposite.max((before + after).abs()));
        if same.min(opposite) > TOLERANCE || before.abs() > PARALLEL {
            return (1.0, 1.0);
        }
    }
    if same < opposite { (same, 1.0) } else { (opposite, -1.0) }
}

/// Adds the coincidence that agrees best, for as long as that is unlikely to be chance.
fn grow(coincidences: &[Coincidence], first: usize, second: usize, n: usize) -> (f64, Vec<Coincidence>) {
    let (mut clique, mut score) = (vec![coincidences[first].clone()], 0.0);
    while clique.len() < n {
        let choices = if clique.len() == 1 { &coincidences[second..=second] } else { coincidences };
        let judged = choices.iter().map(|coincidence| (disagreement(&clique, coincidence), coincidence));
        let Some(((miss, sign), coincidence)) = judged.min_by(|a, b| a.0.0.total_cmp(&b.0.0)) else { break };
        let surprise = -(clique.len() as f64) * libm::log(CHANCE_DENSITY * miss + LEAST_CHANCE)
            - libm::log(coincidences.len() as f64);
        if clique.len() > 1 && surprise < 1.0 {
            break;
        }
        score += surprise;
        let earlier = coincidence.earlier.iter().map(|entry| sign * entry).collect();
        clique.push(Coincidence { earlier, ..coincidence.clone() });
    }
    (score, clique)
}
