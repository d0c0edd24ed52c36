//! Starting points that are already partly right, for block sizes at which random ones are too slow.
//!
//! When two blocks d apart have their largest code in the same place, C^d Z(k+d) = ±Z(k). Call
//! that a coincidence. Every two blocks of one cluster make one.

use crate::attack::dot;
use crate::attack::recovery::clustering::{Clustering, Point, points};
use crate::attack::recovery::context::Context;
use crate::attack::recovery::dense::{add_multiple, orthonormalise};
use crate::key::{Permutation, Random};

/// By the time that a fit reaches longer lags, the blocks alone can steer it.
const MAX_LAG: usize = 12;

/// The claim that C^`lag` `later` = ±`earlier`, with one sign for all the claims of a lag.
pub struct Coincidence {
    pub lag: usize,
    pub later: Vec<f64>,
    pub earlier: Vec<f64>,
}

impl Coincidence {
    /// Gives `earlier` the sign that agrees with the `others` of the same lag.
    fn new(later: &Point, earlier: &Point, others: &[Self]) -> Self {
        let lag = later.k - earlier.k;
        // C keeps angles. So with the right sign, two later vectors have the same product as the earlier two.
        let agreement: f64 = others
            .iter()
            .filter(|other| other.lag == lag)
            .map(|other| dot(&other.later, &later.z) * dot(&other.earlier, &earlier.z))
            .sum();
        let sign = agreement.signum();
        Self { lag, later: later.z.clone(), earlier: earlier.z.iter().map(|entry| sign * entry).collect() }
    }
}

/// The coincidences that a `clustering` implies.
pub fn find(context: &Context, permutation: &Permutation, clustering: &Clustering) -> Vec<Coincidence> {
    let points = points(context, permutation);
    let tied_label = context.size;
    let mut coincidences = Vec::new();
    for (later, &label) in points.iter().zip(&clustering.labels) {
        if label == tied_label {
            continue;
        }
        for (earlier, &earlier_label) in points.iter().zip(&clustering.labels) {
            let lag = later.k.saturating_sub(earlier.k);
            if earlier_label == label && (1..=MAX_LAG).contains(&lag) {
                let coincidence = Coincidence::new(later, earlier, &coincidences);
                coincidences.push(coincidence);
            }
        }
    }
    coincidences
}

/// An orthogonal matrix that obeys the `coincidences` of lag 1, and is otherwise random.
pub fn starting_matrix(coincidences: &[Coincidence], n: usize, random: &mut Random) -> Vec<f64> {
    // The last direction is left to chance: it is only a sign, and errors pile up in it.
    let obeyed: Vec<&Coincidence> = coincidences.iter().filter(|each| each.lag == 1).take(n - 1).collect();
    let later_rows = obeyed.iter().flat_map(|each| each.later.iter().copied()).collect();
    let earlier_rows = obeyed.iter().flat_map(|each| each.earlier.iter().copied()).collect();
    let sources = complete_basis(later_rows, n, random);
    let images = complete_basis(earlier_rows, n, random);

    // C = Σ image sourceᵀ takes each vector of the first basis to its partner in the second.
    let mut c = vec![0.0; n * n];
    for (source, image) in sources.chunks(n).zip(images.chunks(n)) {
        for (row, &factor) in c.chunks_mut(n).zip(image) {
            add_multiple(row, factor, source);
        }
    }
    c
}

/// Adds random rows until there are `n`, and makes them all orthonormal.
fn complete_basis(mut rows: Vec<f64>, n: usize, random: &mut Random) -> Vec<f64> {
    // The sum of two uniform numbers is near enough to a normal one, and quicker to draw.
    rows.resize_with(n * n, || random.uniform() + random.uniform() - 1.0);
    orthonormalise(&mut rows, n);
    rows
}
