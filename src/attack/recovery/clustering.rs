//! Clusters the blocks by the place of their largest code, without knowing C.
//!
//! Z(a) · Z(b) is the entry of ±C^(a−b) at the places of those two blocks' largest codes. So if
//! a − b = c − d, with a and c in one cluster and b and d in one, then Z(a) · Z(b) and Z(c) · Z(d) have the
//! same size. Under the right P, one clustering makes dozens of such pairs agree at once.
//!
//! Gibbs sampling looks for it: each block in turn draws a cluster, by the odds that the others give.

use std::ops::Range;

use super::context::Context;
use super::dense;
use super::permutations::MAX_RANKED_SIZE;
use crate::attack::dot;
use crate::key::{Permutation, Random};

/// A sweep's work grows as the cube of the number of blocks, and this many agree often enough at every size.
const MAX_BLOCKS: usize = 50;
/// How far a block of typical length is from a row of C^k: the code of a space, 53, is about 7 above
/// that of the block's highest letter.
const TYPICAL_ERROR: f64 = 7e-4;
/// The same for a short block. It has no space, so its two largest codes are close.
const MAX_ERROR: f64 = 0.03;
/// The same for a long block. Punctuation is seldom more than about 14 codes above a space.
const MIN_ERROR: f64 = 1e-6;
/// The share of blocks in which two codes tie for the largest. They belong to no cluster.
const TIED_SHARE: f64 = 0.3;
/// Under a key that turns separate planes, about this share of the products is zero whatever P is.
/// So two zeros that agree prove little.
const ZERO_SHARE: f64 = 0.5;
/// The odds are raised to this power, so that a few chance agreements cannot trap the chain.
const FLATTENING: f64 = 0.75;

/// A vector that is nearly a row of ±C^k.
pub struct Point {
    pub k: usize,
    /// Z(k), or an axis for k = 0.
    pub z: Vec<f64>,
    /// About how far it is from that row.
    error: f64,
}

/// The n axes, which are the rows of C^0, followed by Z(1), Z(2) and so on.
pub fn points(context: &Context, permutation: &Permutation) -> Vec<Point> {
    let n = context.size;
    let mut points = Vec::new();
    for axis in 0..n {
        points.push(Point { k: 0, z: dense::axis(axis, n), error: 0.0 });
    }

    let blocks = context.samples.len().min(MAX_BLOCKS);
    let mut lengths: Vec<f64> = context.samples[..blocks].iter().map(|sample| sample.length).collect();
    lengths.sort_by(f64::total_cmp);
    let median_length = lengths[blocks / 2];
    for k in 1..=blocks {
        // In a longer block, the largest code dominates more clearly.
        let error = (TYPICAL_ERROR * median_length / context.sample(k).length).clamp(MIN_ERROR, MAX_ERROR);
        points.push(Point { k, z: context.z(permutation, k), error });
    }
    points
}

#[derive(Clone, Default)]
pub struct Clustering {
    /// The log-odds of this clustering against none.
    pub evidence: f64,
    /// The cluster of each of the [`points`], from 0 to n − 1. A tied point has the label n.
    pub labels: Vec<usize>,
}

/// The likeliest clustering that a new Markov chain meets in this many `sweeps` over the points.
pub async fn cluster(
    context: &Context,
    permutation: &Permutation,
    sweeps: usize,
    random: &mut Random,
) -> Clustering {
    let mut chain = Chain::new(context.size, points(context, permutation));
    let mut best = chain.state.clone();
    for _ in 0..sweeps {
        for point in 0..chain.points.len() {
            chain.resample(point, random);
            if chain.state.evidence > best.evidence {
                best = chain.state.clone();
            }
        }
        context.budget.spend(std::mem::take(&mut chain.work)).await;
    }
    best
}

/// The dot product of two points.
struct Product {
    /// Its absolute value.
    size: f64,
    /// 1/√(the density of that size by chance). Agreement on a rare size counts for more.
    rarity: f64,
}

impl Product {
    fn new(a: &Point, b: &Point) -> Self {
        let n = a.z.len();
        let size = dot(&a.z, &b.z).abs();
        let error = a.error + b.error + MIN_ERROR;
        // About the density of |cos| between two random directions.
        let bell = 0.75 * libm::sqrt(n as f64) * libm::exp(-0.5 * (n - 2) as f64 * size * size);
        let spike_at_zero = ZERO_SHARE * error / ((size + error) * (size + error));
        Self { size, rarity: 1.0 / libm::sqrt(bell + spike_at_zero) }
    }
}

/// A product of hundreds of likelihood ratios, which would overflow a double, as a sum of logarithms.
/// A logarithm is slow in wasm, so one is taken of many ratios at a time.
#[derive(Clone, Copy)]
struct LogProduct {
    sum_of_logs: f64,
    /// The product of the ratios that are not yet in the sum.
    latest: f64,
}

impl LogProduct {
    const ONE: Self = Self { sum_of_logs: 0.0, latest: 1.0 };
    /// No one ratio can take a number in this range beyond that of a double.
    const SAFE_RANGE: Range<f64> = 1e-200..1e200;

    fn multiply(&mut self, ratio: f64) {
        self.latest *= ratio;
        if !Self::SAFE_RANGE.contains(&self.latest) {
            *self = Self { sum_of_logs: self.log(), latest: 1.0 };
        }
    }

    fn log(self) -> f64 {
        self.sum_of_logs + libm::log(self.latest)
    }
}

/// The state of the Gibbs sampler. Points are named by their indices.
struct Chain {
    n: usize,
    points: Vec<Point>,
    /// A square table, with a row and a column for each point.
    products: Vec<Product>,
    state: Clustering,
    /// For each label, the points that have drawn it.
    members: Vec<Vec<usize>>,
    /// Work that the budget has not yet been told of.
    work: usize,
}

impl Chain {
    /// Every point starts as tied.
    fn new(n: usize, points: Vec<Point>) -> Self {
        let mut products = Vec::new();
        for a in &points {
            products.extend(points.iter().map(|b| Product::new(a, b)));
        }
        let state = Clustering { evidence: 0.0, labels: vec![n; points.len()] };
        let work = products.len() * (n + 30);
        Self { n, points, products, state, members: vec![Vec::new(); n + 1], work }
    }

    /// Draws a new label for `point`.
    fn resample(&mut self, point: usize, random: &mut Random) {
        let n = self.n;
        let old_label = self.state.labels[point];
        self.members[old_label].retain(|&member| member != point);
        let log_odds = self.log_odds(point);
        let log_odds = &log_odds[..=n];
        let best = log_odds.iter().copied().fold(f64::MIN, f64::max);
        let mut weights = [0.0; MAX_RANKED_SIZE + 1];
        for (weight, log_odds) in weights.iter_mut().zip(log_odds) {
            *weight = libm::exp(FLATTENING * (log_odds - best));
        }
        let new_label = random.weighted(weights[..=n].iter().copied()).unwrap_or(n);
        self.state.evidence += log_odds[new_label] - log_odds[old_label];
        self.state.labels[point] = new_label;
        self.members[new_label].push(point);
        self.work += 30 * n;
    }

    /// For each label, the log-odds that point `a` has it rather than being tied.
    fn log_odds(&mut self, a: usize) -> [f64; MAX_RANKED_SIZE + 1] {
        let n = self.n;
        let mut odds = [LogProduct::ONE; MAX_RANKED_SIZE + 1];
        for prior in &mut odds[..n] {
            prior.multiply((1.0 - TIED_SHARE) / (TIED_SHARE * n as f64));
        }
        // Two points b and d of one cluster tell whether a belongs with the point c that has a − b = c − d.
        for members in &self.members[..n] {
            self.work += 10 * members.len() * members.len();
            for &b in members {
                for &d in members {
                    for c in self.points_completing(a, b, d) {
                        let label = self.state.labels[c];
                        if label < n {
                            odds[label].multiply(self.agreement(a, b, c, d));
                            self.work += 30;
                        }
                    }
                }
            }
        }
        odds.map(LogProduct::log)
    }

    /// `a`, `b` and `d` index `points`. Returns the indices c for which k(a) − k(b) = k(c) − k(d),
    /// where k is a point's block number, provided that the four blocks exist and differ.
    fn points_completing(&self, a: usize, b: usize, d: usize) -> Range<usize> {
        let ka = self.points[a].k;
        let kb = self.points[b].k;
        let kd = self.points[d].k;
        let Some(kc) = (ka + kd).checked_sub(kb) else { return 0..0 };
        let last_block = self.points.len() - self.n;
        if kc > last_block || kb == ka || kb == kd || kb == kc || ka == kd {
            return 0..0;
        }
        // "Block 0" is all n axes, and each later block is one point.
        if kc == 0 { 0..self.n } else { self.n + kc - 1..self.n + kc }
    }

    /// The likelihood ratio that a · b and c · d are the same entry of a power of C.
    /// It falls off slowly with their difference, since the points' errors are only estimates.
    fn agreement(&self, a: usize, b: usize, c: usize, d: usize) -> f64 {
        let error = self.points[a].error + self.points[b].error + self.points[c].error + self.points[d].error;
        let first = &self.products[a * self.points.len() + b];
        let second = &self.products[c * self.points.len() + d];
        let difference = (first.size - second.size).abs() + error;
        first.rarity * second.rarity * error / (2.0 * difference * difference)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::permutations::rotation;
    use crate::attack::recovery::truth::{Truth, block_on};
    use crate::{encrypt, random_key};

    fn evidence(context: &Context, permutation: &Permutation) -> f64 {
        block_on(cluster(context, permutation, 100, &mut Random::new("test"))).evidence
    }

    #[test]
    fn the_blocks_cluster_under_the_true_permutation_alone() {
        let truth = Truth::new(6, 300);
        let under_a_wrong_one = evidence(&truth.context, &rotation(1, 6));
        assert!(evidence(&truth.context, &truth.permutation) > under_a_wrong_one + 100.0);
    }

    #[test]
    fn overwhelming_evidence_stays_finite() {
        // Every block has its full stop in the same place, so that all of them agree with one another.
        let key = random_key(5, "overflow").unwrap();
        let context = Context::new(&encrypt(&"stop.".repeat(MAX_BLOCKS), &key).unwrap()).unwrap();
        let evidence = evidence(&context, &key.evaluate().unwrap().permutation);
        assert!(evidence.is_finite() && evidence > libm::log(f64::MAX), "{evidence}");
    }
}
