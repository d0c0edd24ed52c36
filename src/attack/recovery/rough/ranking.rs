//! Ranks the permutations without knowing C.
//!
//! Z(k) · Z(k+d) is an entry of ±C^d, and Z(d) is a whole row of it. Under the right P the dot
//! product therefore matches an entry of block d about one time in n, and to many digits.

use super::shuffle::{Shuffle, nth_permutation};
use crate::attack::norm;
use crate::attack::recovery::case::Case;
use crate::attack::recovery::progress::Stage;
use crate::key::Random;

/// The largest block size whose permutations are all tried.
pub const LARGEST_SIZE: usize = 8;
/// Every permutation of five things.
const FINALISTS: usize = 120;
/// A round tests about this many clues in all, and keeps a quarter of the permutations.
const TESTS_PER_ROUND: usize = 3_000_000;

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
    fn evidence(&self, case: &Case, shuffle: &Shuffle) -> f64 {
        let pairs = case.samples[self.later - 1].direction.iter().zip(shuffle.power(self.lag));
        let product: f64 = pairs.map(|(y, &source)| y * self.earlier[usize::from(source)]).sum();
        let mut miss = 1.0;
        for target in &self.targets {
            let distance = (product.abs() - target).abs();
            miss = if distance < miss { distance } else { miss };
        }
        let odds = self.telling_miss / (miss + 1e-12);
        if odds < 0.1 { odds } else { libm::log(1.0 + odds) }
    }
}

/// The permutations still in question, the likeliest first, each with its evidence.
pub struct Ranking(Vec<(Shuffle, f64)>);

impl Ranking {
    pub fn shuffles(&self) -> impl Iterator<Item = &Shuffle> {
        self.0.iter().map(|(shuffle, _)| shuffle)
    }

    pub fn best(&self) -> &Shuffle {
        &self.0[0].0
    }

    /// Mostly by the evidence, but sometimes blindly: a short text can mislead.
    pub fn draw(&self, random: &mut Random) -> &Shuffle {
        if random.below(4) == 0 {
            return &self.0[random.below(self.0.len())].0;
        }
        // Clues share blocks, so they are not as independent as a plain sum supposes.
        let weight = |evidence: f64| libm::exp((evidence - self.0[0].1) / 3.0);
        let likely = || self.0.iter().take_while(|(_, evidence)| *evidence > self.0[0].1 - 20.0);
        let mut rest = random.uniform() * likely().map(|(_, evidence)| weight(*evidence)).sum::<f64>();
        let drawn = likely().find(|(_, evidence)| {
            rest -= weight(*evidence);
            rest < 0.0
        });
        &drawn.unwrap_or(&self.0[0]).0
    }
}

pub async fn rank_permutations(case: &Case) -> Ranking {
    let n = case.size;
    let mut p: Vec<u8> = (0..n as u8).collect();
    if n > LARGEST_SIZE {
        return Ranking(vec![(Shuffle::new(&p), 0.0)]);
    }
    let clues = clues(case);
    let mut field: Vec<(f64, usize)> = (0..(1..=n).product()).map(|index| (0.0, index)).collect();
    let (mut shuffle, mut unused) = (Shuffle::default(), &clues[..]);
    for round in 0.. {
        let is_last = field.len() <= FINALISTS;
        let batch;
        (batch, unused) = unused.split_at(unused.len().min(TESTS_PER_ROUND / field.len()));
        case.enter(Stage::Ranking, f64::from(round) / 6.0);
        for (evidence, index) in &mut field {
            nth_permutation(*index, &mut p);
            shuffle.reset(&p);
            *evidence += batch.iter().map(|clue| clue.evidence(case, &shuffle)).sum::<f64>();
            case.pace.spend((batch.len() + 10) * (2 * n + 10)).await;
        }
        sort_descending(&mut field);
        if is_last {
            break;
        }
        field.truncate((field.len() / 4).max(FINALISTS));
    }
    let finalist = |(evidence, index)| {
        nth_permutation(index, &mut p);
        (Shuffle::new(&p), evidence)
    };
    Ranking(field.into_iter().map(finalist).collect())
}

/// The one sort of the attack: each further use of `sort` would add its own copy to the wasm.
pub fn sort_descending(scored: &mut [(f64, usize)]) {
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
}

/// The sharpest first.
fn clues(case: &Case) -> Vec<Clue> {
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
            telling_miss: 0.02,
        });
    }
    // A block far longer than most has punctuation, which leaves its other codes far behind.
    let mut lengths: Vec<(f64, usize)> = samples.iter().map(|sample| (sample.length, 0)).collect();
    sort_descending(&mut lengths);
    let is_sharp = |k: usize| samples[k - 1].length > 1e5 * lengths[lengths.len() * 2 / 3].0;
    let sharp: Vec<usize> = (1..=samples.len()).filter(|&k| is_sharp(k)).collect();
    let all: Vec<usize> = (1..=samples.len().min(25 * n)).collect();
    for (sharp_blocks, blocks) in [(3, &sharp), (2, &all), (1, &all), (0, &all)] {
        for &lag in blocks {
            for &k in blocks.iter().take_while(|&&k| k + lag <= samples.len()) {
                if clues.len() < 250 * n * n
                    && [lag, k, k + lag].into_iter().filter(|&k| is_sharp(k)).count() == sharp_blocks
                {
                    let earlier = samples[k - 1].direction.clone();
                    let targets = samples[lag - 1].direction.iter().map(|y| y.abs()).collect();
                    let telling_miss = if sharp_blocks == 3 { 1e-5 } else { 0.017 / (n * n) as f64 };
                    clues.push(Clue { lag, later: k + lag, earlier, targets, telling_miss });
                }
            }
        }
    }
    clues
}
