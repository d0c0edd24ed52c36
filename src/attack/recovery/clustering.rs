//! Clusters the blocks by the place of their largest code, without knowing C.
//!
//! Z(a) · Z(b) is the entry of ±C^(a−b) at those two places. So if a − b = c − d, with a and c in one
//! cluster and b and d in one, two products must agree. Under the right P, one clustering makes dozens agree at
//! once. Gibbs sampling looks for it: each block in turn draws a cluster, by the odds that the others give.

use super::case::Case;
use super::permutations::undo;
use super::ranking::LARGEST_SIZE;
use crate::attack::dot;
use crate::key::{Permutation, Random};
use crate::sorting::sorted;

/// A sweep's work grows as the cube of this, and so many have agreements enough at every size.
const BLOCKS: usize = 50;
/// How far a block of typical length is from a row of C^k: a space is about 7 codes above the next letter.
const TYPICAL_ERROR: f64 = 7e-4;
/// A short block has no space, and its two largest codes are about this near.
const MAX_ERROR: f64 = 0.03;
/// Punctuation is seldom more than about 14 codes above a space.
const MIN_ERROR: f64 = 1e-6;
/// The share of blocks in which two codes tie for the largest. They belong to no cluster.
const TIED: f64 = 0.3;
/// Under a key of separate turns, about this share of the products is zero whatever P is, so zeros prove little.
const ZEROS: f64 = 0.5;

/// Z(k). For k = 0 there is one for each axis, as the axes are the rows of C^0.
pub struct Point {
    pub k: usize,
    pub z: Vec<f64>,
    error: f64,
}

pub fn points(case: &Case, permutation: &Permutation) -> Vec<Point> {
    let (n, samples) = (case.size, &case.samples[..case.samples.len().min(BLOCKS)]);
    let typical = sorted(&samples.iter().map(|sample| sample.length).collect::<Vec<_>>())[samples.len() / 2];
    let axis = |i| Point { k: 0, z: (0..n).map(|j| f64::from(i == j)).collect(), error: 0.0 };
    let mut points: Vec<Point> = (0..n).map(axis).collect();
    for (k, sample) in (1..).zip(samples) {
        let mut z = vec![0.0; n];
        undo(permutation, k, &sample.direction, &mut z);
        let error = (TYPICAL_ERROR * typical / sample.length).clamp(MIN_ERROR, MAX_ERROR);
        points.push(Point { k, z, error });
    }
    points
}

#[derive(Clone, Default)]
pub struct Clustering {
    /// The log-odds of this clustering against none.
    pub evidence: f64,
    /// For each of the [`points`]. Cluster n holds the tied ones.
    pub labels: Vec<usize>,
}

/// The likeliest clustering that a new chain meets in this many `sweeps`.
pub async fn cluster(
    case: &Case,
    permutation: &Permutation,
    sweeps: usize,
    random: &mut Random,
) -> Clustering {
    let mut chain = Chain::new(case.size, points(case, permutation));
    let mut best = chain.state.clone();
    for _ in 0..sweeps {
        for point in 0..chain.points.len() {
            chain.resample(point, random);
            if chain.state.evidence > best.evidence {
                best = chain.state.clone();
            }
        }
        case.pace.spend(std::mem::take(&mut chain.work)).await;
    }
    best
}

struct Chain {
    n: usize,
    points: Vec<Point>,
    /// For each pair of points, the size of their product, and the root of how rare chance makes that size.
    products: Vec<(f64, f64)>,
    state: Clustering,
    members: Vec<Vec<usize>>,
    work: usize,
}

impl Chain {
    fn new(n: usize, points: Vec<Point>) -> Self {
        let mut products = Vec::new();
        for a in &points {
            for b in &points {
                let (product, error) = (dot(&a.z, &b.z).abs(), a.error + b.error + MIN_ERROR);
                // About the density of |cos| between random directions, with a spike at zero.
                let chance =
                    0.75 * libm::sqrt(n as f64) * libm::exp(-0.5 * (n - 2) as f64 * product * product)
                        + ZEROS * error / ((product + error) * (product + error));
                products.push((product, 1.0 / libm::sqrt(chance)));
            }
        }
        let state = Clustering { evidence: 0.0, labels: vec![n; points.len()] };
        Self { n, work: products.len() * (n + 30), points, products, state, members: vec![Vec::new(); n + 1] }
    }

    fn resample(&mut self, a: usize, random: &mut Random) {
        let (n, old) = (self.n, self.state.labels[a]);
        self.members[old].retain(|&member| member != a);
        let odds = self.odds(a);
        // The power 3/4 heats the chain, so that a few chance agreements cannot hold it.
        let weights = odds.map(|odds| libm::sqrt(odds * libm::sqrt(odds)));
        let new = random.weighted(weights[..=n].iter().copied()).unwrap_or(n);
        self.state.evidence += libm::log(odds[new] / odds[old]);
        self.state.labels[a] = new;
        self.members[new].push(a);
        self.work += 30 * n;
    }

    /// For point `a` to be in each cluster, against its being tied.
    fn odds(&mut self, a: usize) -> [f64; LARGEST_SIZE + 1] {
        let (n, points) = (self.n, &self.points);
        let mut odds = [0.0; LARGEST_SIZE + 1];
        odds[..n].fill((1.0 - TIED) / (TIED * n as f64));
        odds[n] = 1.0;
        for members in &self.members[..n] {
            self.work += 10 * members.len() * members.len();
            for &b in members {
                for &d in members {
                    let [ka, kb, kd] = [a, b, d].map(|point| points[point].k);
                    let kc = (ka + kd).wrapping_sub(kb);
                    // The four blocks must exist, and differ.
                    if kc > points.len() - n || kb == ka || kb == kd || kb == kc || ka == kd {
                        continue;
                    }
                    for c in if kc == 0 { 0 } else { n + kc - 1 }..n + kc {
                        if self.state.labels[c] < n {
                            odds[self.state.labels[c]] *= self.agreement([a, b, c, d]);
                            self.work += 30;
                        }
                    }
                }
            }
        }
        odds
    }

    /// A likelihood ratio, that a · b and c · d are one entry. Its tail is heavy, as the errors are only estimates.
    fn agreement(&self, [a, b, c, d]: [usize; 4]) -> f64 {
        let error = self.points[a].error + self.points[b].error + self.points[c].error + self.points[d].error;
        let (first, second) =
            (self.products[a * self.points.len() + b], self.products[c * self.points.len() + d]);
        let miss = (first.0 - second.0).abs() + error;
        first.1 * second.1 * error / (2.0 * miss * miss)
    }
}
