//! Beam search, for a text so short that C is too rough to read any block for certain.
//!
//! Several likely readings of a block go forward. Each is taken as exact, C is fitted to it, and the
//! next block chooses among them.

use std::ops::RangeInclusive;

use super::block::Reader;
use super::likelihood::{MAX_LISTED_SIZE, Reading, list_readings};
use super::rough_block::RoughBlock;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::context::Context;
use crate::attack::recovery::dense;
use crate::attack::recovery::fitting::annealing::{COARSEST_SCALE, anneal};
use crate::attack::recovery::fitting::gauss_newton::GaussNewton;

/// The block sizes that the search is for. Blocks of two have an attack of their own.
pub const SIZES: RangeInclusive<usize> = 3..=MAX_LISTED_SIZE;
/// Time is better spent on another candidate than on a wider beam.
const WIDTH: usize = 6;
/// Under a wrong key nearly every path falls below this at once, which keeps such keys cheap.
const MIN_PROBABILITY: f64 = 0.003;
/// The error of C^k grows with k, so later blocks are seldom the clearest.
const MAX_BLOCKS: usize = 6;
/// A fit to few blocks zeroes some entries that are only small, and can be this many times
/// worse than it seems.
const SAFETY_FACTOR: f64 = 1e5;
/// With a larger error in C^k, the readings of a block of 3 or of 4 would take too long to list.
const MAX_ERROR_FOR_THREE: f64 = 0.05;
const MAX_ERROR_FOR_FOUR: f64 = 0.01;
/// Wrong codes do not fit at this scale, unless the rounding of a short block hides their error.
const EXACT_SCALE: f64 = 1e-11;
/// Annealing divides the scale by 4 each time, so right codes may stop this many times above the rounding.
const ROUNDING_MARGIN: f64 = 4.0;

/// A candidate with some blocks guessed, and the probability that all the guesses are right.
struct Path<'a> {
    candidate: Candidate<'a>,
    probability: f64,
}

/// One more guess, at block `k`, for the path with the index `parent`.
struct Extension {
    parent: usize,
    k: usize,
    reading: Reading,
    /// Of the whole longer path.
    probability: f64,
}

/// The `root` with enough blocks read to fix C and to check it, and the scale at which they fit.
pub async fn search(mut root: Candidate<'_>) -> Option<(Candidate<'_>, f64)> {
    let reader = Reader::new(root.function);
    root.is_guess = true;
    let mut beam = vec![Path { candidate: root, probability: 1.0 }];
    while !beam.is_empty() {
        let mut extensions = Vec::new();
        for (parent, path) in beam.iter_mut().enumerate() {
            let Some(scale) = anneal(&mut path.candidate, COARSEST_SCALE).await else { continue };
            if is_verified(&path.candidate, scale) {
                return Some((Candidate { is_guess: false, ..path.candidate.clone() }, scale));
            }
            for (k, reading) in likely_readings(&mut path.candidate, &reader, scale).await {
                let probability = path.probability * reading.probability;
                if probability > MIN_PROBABILITY {
                    extensions.push(Extension { parent, k, reading, probability });
                }
            }
        }
        extensions.sort_by(|a, b| b.probability.total_cmp(&a.probability));
        beam = extensions.iter().take(WIDTH).map(|extension| extend(&beam, extension)).collect();
    }
    None
}

fn extend<'a>(beam: &[Path<'a>], extension: &Extension) -> Path<'a> {
    let mut candidate = beam[extension.parent].candidate.clone();
    candidate.block_mut(extension.k).copy_from_slice(&extension.reading.codes);
    Path { candidate, probability: extension.probability }
}

fn blocks_searched(context: &Context) -> usize {
    context.samples.len().min(MAX_BLOCKS)
}

/// Whether the guesses fit exactly, and either give more equations than C has freedom or cover every block.
fn is_verified(candidate: &Candidate<'_>, scale: f64) -> bool {
    let context = candidate.context;
    let blocks = blocks_searched(context);
    let rounding = context.samples[..blocks].iter().map(|sample| sample.rounding).fold(0.0, f64::max);
    let fits_exactly = scale < EXACT_SCALE + ROUNDING_MARGIN * rounding;
    let read = candidate.blocks_read();
    let is_overdetermined = read * (context.size - 1) > context.degrees_of_freedom();
    fits_exactly && (is_overdetermined || read == blocks)
}

/// Moves C by one more step, and lists the likely readings of each unread block, with the block's number.
async fn likely_readings(
    candidate: &mut Candidate<'_>,
    reader: &Reader,
    scale: f64,
) -> Vec<(usize, Reading)> {
    let context = candidate.context;
    let n = context.size;
    let blocks = blocks_searched(context);
    let mut solver = GaussNewton::new(n);
    solver.improve(candidate, scale);
    let power_errors = solver.power_errors(&candidate.c, blocks);
    let max_error = if n == 3 { MAX_ERROR_FOR_THREE } else { MAX_ERROR_FOR_FOUR };

    let mut all_readings = Vec::new();
    for (k, power) in (1..=blocks).zip(dense::powers(&candidate.c, n)) {
        if candidate.is_read(k) {
            continue;
        }
        let sample = context.sample(k);
        let z = context.z(&candidate.permutation, k);
        let power_error = power_errors[k - 1];
        let error = (SAFETY_FACTOR * power_error).min(max_error) + sample.rounding;
        let block = RoughBlock::new(power, &z, sample.length, error);
        let (readings, work) = list_readings(reader, &block, &z, power_error.min(error));
        context.budget.spend(work).await;
        all_readings.extend(readings.into_iter().map(|reading| (k, reading)));
    }
    all_readings
}
