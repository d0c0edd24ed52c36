//! Tests of a permutation that need no guess at C.
//!
//! Z(k) · Z(k+d) is an entry of ±C^d, and Z(d) is a whole row of it. Under the right P the dot
//! product therefore matches an entry of block d about one time in n, and to many digits.

use crate::alphabet::Code;
use crate::attack::norm;
use crate::attack::recovery::context::{Context, to_doubles};
use crate::attack::recovery::permutations::MAX_RANKED_SIZE;
use crate::key::Permutation;

/// A block is *sharp* if it is this much longer than a plain one. It then holds punctuation, 12 codes or
/// more above a space, and is very near a row of C^k.
const SHARP_LENGTH_RATIO: f64 = 1e5;
/// Three sharp blocks match to about e^−12.
const SHARP_TOLERANCE: f64 = 1e-5;
/// For other blocks. It is divided by n²: a true match comes one time in n, and chance has n targets to hit.
const PLAIN_TOLERANCE: f64 = 0.017;
/// A known block always matches, but only to about e^−4, from the usual gap between its two largest codes.
const KNOWN_TOLERANCE: f64 = 0.02;
/// Doubles cannot tell a smaller distance from none.
const MIN_DISTANCE: f64 = 1e-12;
/// Below this, x is near enough to ln(1 + x), and saves the time of a logarithm.
const SMALL_ODDS: f64 = 0.1;
/// The longest lag is this times n.
const LAGS_PER_SIZE: usize = 25;
/// The number of clues is at most this times n².
/// That gives a few hundred true matches, and more only cost time.
const CLUES_PER_ENTRY: usize = 250;

/// Under the right P, the size of (direction of block `later_block`) · P^`lag` `earlier` is likely to be
/// one of the `targets`.
pub struct Clue {
    lag: usize,
    later_block: usize,
    earlier: Vec<f64>,
    targets: Vec<f64>,
    /// At this distance from a target, a true match and a chance one are equally likely.
    tolerance: f64,
}

impl Clue {
    /// From the blocks `k`, `k` + `lag` and `lag`.
    fn from_blocks(context: &Context, k: usize, lag: usize, tolerance: f64) -> Self {
        Self {
            lag,
            later_block: k + lag,
            earlier: context.sample(k).direction.clone(),
            targets: context.sample(lag).direction.iter().map(|y| y.abs()).collect(),
            tolerance,
        }
    }

    /// From block `k` and its known `codes`: X · Z is about |Y|/f(largest code).
    fn from_known_block(context: &Context, k: usize, codes: &[Code]) -> Self {
        let x = to_doubles(codes);
        let largest_code = x.iter().copied().fold(0.0, f64::max);
        let target = context.sample(k).length / libm::exp(largest_code) / norm(&x);
        Self {
            lag: k,
            later_block: k,
            earlier: x.iter().map(|code| code / norm(&x)).collect(),
            // f is exp, or else sinh or cosh, which are about half of it.
            targets: vec![target, 2.0 * target],
            tolerance: KNOWN_TOLERANCE,
        }
    }

    /// The log-likelihood ratio for a P whose power P^`lag` takes its entries from `sources`.
    ///
    /// The distances of true matches spread evenly over orders of magnitude, and those of chance do not.
    fn evidence(&self, context: &Context, sources: &[usize]) -> f64 {
        let later = &context.sample(self.later_block).direction;
        let product: f64 = later.iter().zip(sources).map(|(y, &source)| y * self.earlier[source]).sum();
        // This is the ranking's innermost loop, and a comparison is quicker than `f64::min` in wasm.
        let mut nearest = 1.0;
        for target in &self.targets {
            let distance = (product.abs() - target).abs();
            if distance < nearest {
                nearest = distance;
            }
        }
        let odds = self.tolerance / (nearest + MIN_DISTANCE);
        if odds < SMALL_ODDS { odds } else { libm::log(1.0 + odds) }
    }
}

/// The evidence of all the `clues` for one permutation.
pub fn total_evidence(context: &Context, clues: &[Clue], permutation: &Permutation) -> f64 {
    let mut sources = [0; MAX_RANKED_SIZE];
    let mut total = 0.0;
    for same_lag in clues.chunk_by(|a, b| a.lag == b.lag) {
        for (i, source) in permutation.sources(same_lag[0].lag).enumerate() {
            sources[i] = source;
        }
        total += same_lag.iter().map(|clue| clue.evidence(context, &sources)).sum::<f64>();
    }
    total
}

/// The clues, with the most telling first: those of known blocks, then those with three sharp blocks,
/// with two, with one and with none.
pub fn collect(context: &Context) -> Vec<Clue> {
    let n = context.size;
    let blocks = context.samples.len();
    let mut clues = Vec::new();
    for (k, codes) in (1..).zip(context.known.chunks(n)) {
        clues.push(Clue::from_known_block(context, k, codes));
    }

    let min_sharp_length = SHARP_LENGTH_RATIO * plain_length(context);
    let is_sharp = |k: usize| context.sample(k).length > min_sharp_length;
    let sharp_blocks: Vec<usize> = (1..=blocks).filter(|&k| is_sharp(k)).collect();
    let early_blocks: Vec<usize> = (1..=blocks.min(LAGS_PER_SIZE * n)).collect();
    for sharp_wanted in [3, 2, 1, 0] {
        // Three sharp blocks are rare, so the whole text is searched for them.
        let searched = if sharp_wanted == 3 { &sharp_blocks } else { &early_blocks };
        let tolerance = if sharp_wanted == 3 { SHARP_TOLERANCE } else { PLAIN_TOLERANCE / (n * n) as f64 };
        for &lag in searched {
            for &k in searched.iter().take_while(|&&k| k + lag <= blocks) {
                if clues.len() >= CLUES_PER_ENTRY * n * n {
                    return clues;
                }
                let sharp_count = [lag, k, k + lag].into_iter().filter(|&block| is_sharp(block)).count();
                if sharp_count == sharp_wanted {
                    clues.push(Clue::from_blocks(context, k, lag, tolerance));
                }
            }
        }
    }
    clues
}

/// The length of a block with no punctuation: two thirds of the blocks are longer.
fn plain_length(context: &Context) -> f64 {
    let mut lengths: Vec<f64> = context.samples.iter().map(|sample| sample.length).collect();
    lengths.sort_by(|a, b| b.total_cmp(a));
    lengths[lengths.len() * 2 / 3]
}
