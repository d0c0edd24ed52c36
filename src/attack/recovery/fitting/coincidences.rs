//! Starts that are already partly right, for block sizes where chance alone is too slow.
//!
//! When two blocks d apart have their largest code in the same place, C^d Z(k+d) = ±Z(k). Call
//! that a coincidence. Every two blocks of one cluster make one.

use super::dense::{add_multiple, orthonormalise};
use crate::attack::dot;
use crate::attack::recovery::case::Case;
use crate::attack::recovery::clustering::{Clustering, points};
use crate::key::{Permutation, Random};

/// By the time that a fit reaches longer lags, the blocks alone can steer it.
const LAGS: usize = 12;

/// The claim that C^`lag` `later` = ±`earlier`, with one sign for all the claims of a lag.
pub struct Coincidence {
    pub lag: usize,
    pub later: Vec<f64>,
    pub earlier: Vec<f64>,
}

pub fn coincidences(case: &Case, permutation: &Permutation, clustering: &Clustering) -> Vec<Coincidence> {
    let (points, labels) = (points(case, permutation), &clustering.labels);
    let mut coincidences = Vec::<Coincidence>::new();
    for (later, &label) in points.iter().zip(labels) {
        for (earlier, &other_label) in points.iter().zip(labels) {
            let lag = later.k.saturating_sub(earlier.k);
            if (1..=LAGS).contains(&lag) && label == other_label && label < case.size {
                // C keeps angles, so the others of this lag say which sign goes with theirs.
                let others = coincidences.iter().filter(|other| other.lag == lag);
                let vote: f64 =
                    others.map(|other| dot(&other.later, &later.z) * dot(&other.earlier, &earlier.z)).sum();
                let earlier = earlier.z.iter().map(|entry| vote.signum() * entry).collect();
                coincidences.push(Coincidence { lag, later: later.z.clone(), earlier });
            }
        }
    }
    coincidences
}

/// An orthogonal matrix that obeys the `coincidences` of lag 1, and is otherwise uniformly random.
pub fn start_from(coincidences: &[Coincidence], n: usize, random: &mut Random) -> Vec<f64> {
    let mut basis = |side: fn(&Coincidence) -> &[f64]| {
        // The last direction is left to chance: it is only a sign, and errors pile up in it.
        let mut rows: Vec<f64> =
            coincidences.iter().filter(|each| each.lag == 1).take(n - 1).flat_map(side).copied().collect();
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
