//! More evidence for a permutation, from dot products that repeat.
//!
//! For one lag d, every Z(k) · Z(k+d) is one of the n² entries of ±C^d. Under the right P the same
//! values therefore recur, and the more exactly the more clearly one code dominates each block.

use super::case::Case;
use crate::key::Permutation;

/// The work grows as the cube of this, and longer texts are ranked well without it.
const BLOCKS: usize = 50;
/// How far a block of typical length is from a row of C^k: a space is about 7 codes above the next letter.
const TYPICAL_ERROR: f64 = 7e-4;
/// A short block has no space, and its two largest codes are about this near.
const MOST_ERROR: f64 = 0.03;
/// How often all four blocks of two products have one largest code, and not a tie.
const UNTIED: f64 = 0.35;
/// Punctuation is seldom more than about 14 codes above a space.
const LEAST_ERROR: f64 = 1e-6;

/// A log-likelihood ratio. `typical` is the median length of a block.
pub async fn evidence(case: &Case, permutation: &Permutation, typical: f64) -> f64 {
    let (n, samples) = (case.size, &case.samples[..case.samples.len().min(BLOCKS)]);
    let error = |k: usize| (TYPICAL_ERROR * typical / samples[k].length).clamp(LEAST_ERROR, MOST_ERROR);
    let (mut sum, mut products) = (0.0, Vec::<(f64, f64)>::new());
    for lag in 1..samples.len() {
        products.clear();
        for k in lag..samples.len() {
            let terms = samples[k].direction.iter().zip(permutation.sources(lag));
            let product = terms.map(|(y, source)| y * samples[k - lag].direction[source]).sum::<f64>().abs();
            let own_error = error(k) + error(k - lag);
            // About the density of |cos| between random directions, which is how chance would place the product.
            let chance = 0.75 * libm::sqrt(n as f64) * libm::exp(-0.5 * (n - 2) as f64 * product * product);
            let mut excess = 0.0;
            for (other, other_error) in &products {
                let (miss, error) = ((product - other).abs(), own_error + other_error);
                excess += error / (2.0 * chance * (miss + error) * (miss + error)) - 1.0;
            }
            sum += libm::log((1.0 + UNTIED * excess / (n * n) as f64).max(1.0 - UNTIED));
            products.push((product, own_error));
        }
    }
    case.pace.spend(samples.len().pow(2) * (samples.len() + 4 * n + 30)).await;
    sum
}
