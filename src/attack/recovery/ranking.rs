//! Step 1: ranks the permutations without knowing C.
//!
//! Z(k) · Z(k+d) is an entry of ±C^d, and Z(d) is a whole row of it. Under the right P the dot
//! product therefore matches an entry of block d about one time in n, and to many digits.

use super::case::Case;
use super::clustering::{Clustering, cluster};
use super::permutations::nth;
use super::progress::Stage;
use crate::attack::norm;
use crate::key::{Permutation, Random};
use crate::sorting::{sort_descending, sorted_by_key};

/// The largest block size whose permutations are all tried.
pub const LARGEST_SIZE: usize = 8;
/// Every permutation of five things.
const FINALISTS: usize = 120;
/// A round tests about this many clues in all, and keeps a quarter of the permutations.
const TESTS_PER_ROUND: usize = 3_000_000;
/// Doubles cannot tell a smaller miss from none.
const MIN_MISS: f64 = 1e-12;
/// One draw in this many ignores the evidence.
const BLIND_DRAWS: usize = 4;
/// Clues share blocks, so their sum overstates the evidence about this many times.
const TEMPERATURE: f64 = 3.0;
/// A permutation this far behind the best would be drawn once in a thousand times.
const HOPELESS: f64 = 20.0;
/// A block this much longer than most has punctuation, 12 codes or more above a space, and so is sharp.
const SHARP_LENGTH: f64 = 1e5;
/// Three sharp blocks match to about e^−12.
const SHARP_MISS: f64 = 1e-5;
/// Over n²: a true match comes one time in n, and chance has n targets to hit.
const PLAIN_MISS: f64 = 0.017;
/// A known block always matches, but only to about e^−4, the usual gap between its two largest codes.
const KNOWN_MISS: f64 = 0.02;
/// Times n and n²: enough for a few hundred true matches at each size, and more only cost time.
const LAGS_PER_SIZE: usize = 25;
const CLUES_PER_ENTRY: usize = 250;
/// Up to this size the search has time for every permutation, so a finer ranking buys nothing.
const SMALL_SIZE: usize = 4;
/// A round clusters a quarter as many finalists as the last, each for three times as long, so it costs a little less.
const SWEEPS: [usize; 3] = [30, 90, 270];
/// A clustering counts each block once, so it overstates less than the clues do.
const CLUSTERING_WEIGHT: f64 = 2.0;
/// No lucky chain makes up this much.
const DECISIVE: f64 = 100.0;

/// Under the right P, |`later` · P^`lag` `earlier`| is likely to be one of the `targets`.
struct Clue {
    lag: usize,
    later: usize,
    earlier: Vec<f64>,
    targets: Vec<f64>,
    /// A miss of this size is as likely by chance as not.
    telling_miss: f64,
}

impl Clue {
    /// A log-likelihood ratio: true misses spread evenly over orders of magnitude, chance ones do not.
    fn evidence(&self, case: &Case, sources: &[usize]) -> f64 {
        let pairs = case.samples[self.later - 1].direction.iter().zip(sources);
        let product: f64 = pairs.map(|(y, &source)| y * self.earlier[source]).sum();
        let mut miss = 1.0;
        for target in &self.targets {
            let distance = (product.abs() - target).abs();
            miss = if distance < miss { distance } else { miss };
        }
        let odds = self.telling_miss / (miss + MIN_MISS);
        // Most odds are small, and then the logarithm is not worth its time.
        if odds < 0.1 { odds } else { libm::log(1.0 + odds) }
    }
}

#[derive(Clone)]
struct Finalist {
    permutation: Permutation,
    of_clues: f64,
    clustering: Clustering,
}

impl Finalist {
    fn evidence(&self) -> f64 {
        self.of_clues + CLUSTERING_WEIGHT * self.clustering.evidence
    }
}

/// The permutations still in question, the likeliest first.
pub struct Ranking(Vec<Finalist>);

impl Ranking {
    pub fn permutations(&self) -> impl Iterator<Item = &Permutation> {
        self.0.iter().map(|finalist| &finalist.permutation)
    }

    /// The best found under each permutation. Small blocks have only empty ones.
    pub fn clusterings(&self) -> impl Iterator<Item = &Clustering> {
        self.0.iter().map(|finalist| &finalist.clustering)
    }

    pub fn at(&self, rank: usize) -> &Permutation {
        &self.0[rank].permutation
    }

    /// A rank, drawn by the evidence. It is sometimes blind, as a short text can mislead, but not if the start `is_dear`.
    pub fn draw(&self, random: &mut Random, is_dear: bool) -> usize {
        if !is_dear && random.below(BLIND_DRAWS) == 0 {
            return random.below(self.0.len());
        }
        let gaps = self.0.iter().map(|finalist| self.0[0].evidence() - finalist.evidence());
        let weights = gaps.take_while(|&gap| gap < HOPELESS).map(|gap| libm::exp(-gap / TEMPERATURE));
        random.weighted(weights).unwrap_or(0)
    }

    /// Successive halving again, now by how well the blocks cluster.
    async fn refine(&mut self, case: &Case) {
        let (mut random, mut most) = (Random::new("clustering"), FINALISTS);
        for sweeps in SWEEPS {
            let least = self.0[0].evidence() - DECISIVE;
            let rivals = self.0.iter().take(most).take_while(|finalist| finalist.evidence() > least).count();
            if rivals <= 1 {
                return;
            }
            for finalist in &mut self.0[..rivals] {
                let fresh = cluster(case, &finalist.permutation, sweeps, &mut random).await;
                if fresh.evidence > finalist.clustering.evidence {
                    finalist.clustering = fresh;
                }
            }
            self.0 = sorted_by_key(&self.0, |finalist| -finalist.evidence());
            most /= 4;
        }
    }
}

pub async fn rank_permutations(case: &Case) -> Ranking {
    let n = case.size;
    let finalist = |(of_clues, index)| {
        Some(Finalist { permutation: nth(index, n)?, of_clues, clustering: Clustering::default() })
    };
    if n > LARGEST_SIZE {
        return Ranking(finalist((0.0, 0)).into_iter().collect());
    }
    let mut lengths: Vec<(f64, usize)> = case.samples.iter().map(|sample| (sample.length, 0)).collect();
    sort_descending(&mut lengths);
    let clues = clues(case, lengths[lengths.len() * 2 / 3].0);
    let mut field: Vec<(f64, usize)> = (0..(1..=n).product()).map(|index| (0.0, index)).collect();
    let mut unused = &clues[..];
    for round in 0.. {
        let is_last = field.len() <= FINALISTS;
        let batch;
        (batch, unused) = unused.split_at(unused.len().min(TESTS_PER_ROUND / field.len()));
        case.enter(Stage::Ranking, f64::from(round) / 6.0);
        for (evidence, index) in &mut field {
            *evidence += nth(*index, n).map_or(0.0, |permutation| weigh(case, batch, &permutation));
            case.pace.spend((batch.len() + 10) * (2 * n + 10)).await;
        }
        sort_descending(&mut field);
        if is_last {
            break;
        }
        field.truncate((field.len() / 4).max(FINALISTS));
    }
    let mut ranking = Ranking(field.into_iter().filter_map(finalist).collect());
    if n > SMALL_SIZE {
        ranking.refine(case).await;
    }
    ranking
}

/// The evidence of all the `clues` for one permutation.
fn weigh(case: &Case, clues: &[Clue], permutation: &Permutation) -> f64 {
    let (mut sources, mut sum) = ([0; LARGEST_SIZE], 0.0);
    for run in clues.chunk_by(|a, b| a.lag == b.lag) {
        sources.iter_mut().zip(permutation.sources(run[0].lag)).for_each(|(slot, source)| *slot = source);
        sum += run.iter().map(|clue| clue.evidence(case, &sources)).sum::<f64>();
    }
    sum
}

/// The sharpest first.
fn clues(case: &Case, plain_length: f64) -> Vec<Clue> {
    let (n, samples) = (case.size, &case.samples);
    let mut clues = Vec::new();
    // For a known block, X · Z is |Y|/f(largest code), and f is e^x or about half of it.
    for ((k, codes), sample) in (1..).zip(case.known.chunks(n)).zip(samples) {
        let x: Vec<f64> = codes.iter().map(|&code| code.into()).collect();
        let target = sample.length / libm::exp(x.iter().copied().fold(0.0, f64::max)) / norm(&x);
        let earlier = x.iter().map(|code| code / norm(&x)).collect();
        clues.push(Clue {
            lag: k,
            later: k,
            earlier,
            targets: vec![target, 2.0 * target],
            telling_miss: KNOWN_MISS,
        });
    }
    let is_sharp = |k: usize| samples[k - 1].length > SHARP_LENGTH * plain_length;
    let sharp: Vec<usize> = (1..=samples.len()).filter(|&k| is_sharp(k)).collect();
    let all: Vec<usize> = (1..=samples.len().min(LAGS_PER_SIZE * n)).collect();
    for (sharp_blocks, blocks) in [(3, &sharp), (2, &all), (1, &all), (0, &all)] {
        for &lag in blocks {
            for &k in blocks.iter().take_while(|&&k| k + lag <= samples.len()) {
                if clues.len() < CLUES_PER_ENTRY * n * n
                    && [lag, k, k + lag].into_iter().filter(|&k| is_sharp(k)).count() == sharp_blocks
                {
                    let earlier = samples[k - 1].direction.clone();
                    let targets = samples[lag - 1].direction.iter().map(|y| y.abs()).collect();
                    let telling_miss =
                        if sharp_blocks == 3 { SHARP_MISS } else { PLAIN_MISS / (n * n) as f64 };
                    clues.push(Clue { lag, later: k + lag, earlier, targets, telling_miss });
                }
            }
        }
    }
    clues
}
