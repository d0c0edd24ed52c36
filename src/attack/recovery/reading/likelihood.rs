//! List decoding: the likeliest readings of a block that a rough C leaves in doubt.
//!
//! With F = f(X)/|Y|, and h the place of the largest entry of T, every key satisfies
//!
//! X · Z = 1/F\[h\] + Σ F\[j\] U\[j\]² (1 − F\[j\]/F\[h\]).
//!
//! C enters only through the small F\[j\], so this identity tests X far more finely than C is known.

use std::ops::ControlFlow;

use super::block::Reader;
use super::rough_block::{DOUBLE_ERROR, RoughBlock};
use crate::alphabet::{self, Code};
use crate::attack::{dot, norm};

/// Larger blocks have too many readings to list.
pub const MAX_LISTED_SIZE: usize = 4;
/// Longer lists cost time, and a block with more likely readings than this is better left for later.
const MAX_READINGS: usize = 6;
/// Enough to list a block of four with three hidden codes.
const MAX_SEARCH_WORK: usize = 1_000_000;
/// Scoring a reading costs more than finding it.
const MAX_SCORING_WORK: usize = 4 * MAX_SEARCH_WORK;
/// The prior probability that no reading is right, as when the key is wrong.
const NO_READING_PRIOR: f64 = 0.01;
/// A fit gives a bound on the error of C^k. The real error is seldom less than this share of it.
const MIN_ERROR_SHARE: f64 = 0.03;

pub struct Reading {
    pub codes: Vec<Code>,
    pub probability: f64,
}

/// The likeliest readings of `block`, best first, and the work done.
/// `z` is its direction, and `power_error` is the error of C^k that the fit suggests.
pub fn list_readings(
    reader: &Reader,
    block: &RoughBlock,
    z: &[f64],
    power_error: f64,
) -> (Vec<Reading>, usize) {
    let n = z.len();
    let model =
        Model { reader, block, z, top: place_of_largest(&block.t), min_error: MIN_ERROR_SHARE * power_error };
    let mut total_weight = weight_of_no_reading(block, power_error);
    // Until the end, each reading's probability is only its weight.
    let mut best: Vec<Reading> = Vec::new();
    let mut scoring_work = 0;
    let search_work = reader.for_each_fit(block, MAX_SEARCH_WORK, &mut |codes| {
        let weight = model.weight(codes);
        total_weight += weight;
        let rank = best.partition_point(|other| other.probability >= weight);
        if weight > 0.0 && rank < MAX_READINGS {
            best.insert(rank, Reading { codes: codes.to_vec(), probability: weight });
            best.truncate(MAX_READINGS);
        }
        scoring_work += 8 * n * n;
        if scoring_work < MAX_SCORING_WORK { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    for reading in &mut best {
        reading.probability /= total_weight;
    }
    (best, search_work + scoring_work)
}

fn place_of_largest(t: &[f64]) -> usize {
    let mut largest = 0;
    for (i, entry) in t.iter().enumerate() {
        if entry.abs() > t[largest].abs() {
            largest = i;
        }
    }
    largest
}

/// The prior times the density of the block, if its entries are just spread evenly over orders of magnitude.
fn weight_of_no_reading(block: &RoughBlock, power_error: f64) -> f64 {
    let mut weight = NO_READING_PRIOR;
    for t in &block.t {
        weight /= t.abs() / block.length + power_error;
    }
    weight
}

/// Scores the readings of one block.
/// The error of C^k is taken to be normal, and of any size above `min_error`.
struct Model<'a> {
    reader: &'a Reader,
    block: &'a RoughBlock,
    z: &'a [f64],
    /// h, the place of the largest entry of T.
    top: usize,
    min_error: f64,
}

impl Model<'_> {
    /// The prior of the `codes`, times the density of the block if they are right.
    ///
    /// There are n equations: the identity above, and T\[j\] = f(X\[j\]) U\[j\] for each j but h. Each has a
    /// residual, and a slope, which is how far an error of 1 in C^k would move that residual.
    fn weight(&self, codes: &[Code]) -> f64 {
        let block = self.block;
        let n = codes.len();
        let mut x = [0.0; MAX_LISTED_SIZE];
        for (entry, &code) in x.iter_mut().zip(codes) {
            *entry = code.into();
        }
        let x_length = norm(&x);
        let top_f = self.relative_f(codes[self.top]);

        let mut identity_residual = dot(&x, self.z) - 1.0 / top_f;
        let mut identity_slope = DOUBLE_ERROR / block.error;
        // The square of the error in C^k that it would take to explain the residuals.
        let mut squared_error = self.min_error * self.min_error;
        let mut weight = prior(codes[self.top]) / top_f;
        for j in (0..n).filter(|&j| j != self.top) {
            let f = self.relative_f(codes[j]);
            let u = dot(&block.q[j * n..][..n], &x);
            let residual = block.t[j] / block.length - f * u;
            let slope = 1.0 + f * x_length;
            squared_error += residual * residual / (slope * slope);
            weight *= prior(codes[j]) / slope;

            let gap = 1.0 - f / top_f;
            identity_residual -= f * u * u * gap;
            identity_slope += f * x_length * (2.0 * u.abs() + block.error * x_length) * gap.abs();
        }
        squared_error += identity_residual * identity_residual / (identity_slope * identity_slope);
        weight /= identity_slope;

        // Averaged over all sizes of error, the normal density of n residuals falls as error^−n.
        let error = libm::sqrt(squared_error);
        for _ in 0..n {
            weight /= error;
        }
        weight
    }

    /// F = f(`code`)/|Y|.
    fn relative_f(&self, code: Code) -> f64 {
        self.reader.f_values[usize::from(code)] / self.block.length
    }
}

/// Roughly how often a code occurs in prose. It only orders the list, so other text is read too.
fn prior(code: Code) -> f64 {
    match alphabet::byte(code) {
        Some(b' ') => 0.17,
        Some(b'e' | b't' | b'a' | b'o' | b'i' | b'n' | b's' | b'h' | b'r') => 0.06,
        // The other small letters, and padding.
        Some(b'a'..=b'z') | None => 0.015,
        _ => 0.002,
    }
}
