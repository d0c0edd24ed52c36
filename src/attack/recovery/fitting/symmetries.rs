//! Keys that turn the blocks onto the axes just as well as a given one.
//!
//! If some power of C is simple, as for a turn by 30° or a reflection, then so are the powers of C with
//! its rows reordered or negated. Directions cannot tell these apart, and the search may find any of them.

use crate::attack::dot;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::context::Context;
use crate::attack::recovery::{dense, permutations};
use crate::key::Permutation;

/// Beyond this block size there are too many to list.
const MAX_LISTED_SIZE: usize = 4;
/// Two periods of a turn by 30°.
const BLOCKS_COMPARED: usize = 24;
/// A wrong key leaves an entry this small only once in several hundred.
const SMALL_ENTRY: f64 = 1e-3;

/// Each key that fits as well as `candidate` does, among those with any permutation R in place of P and
/// the matrix S C P⁻¹ R, where S reorders and negates rows.
pub async fn symmetric_keys<'a>(candidate: &Candidate<'a>) -> Vec<Candidate<'a>> {
    let context = candidate.context;
    let n = context.size;
    if n > MAX_LISTED_SIZE {
        return Vec::new();
    }
    let own_counts: Vec<usize> = small_entry_counts(context, &candidate.c, &candidate.permutation).collect();
    let all_permutations: Vec<Permutation> = permutations::all(n).collect();
    let mut keys = Vec::new();
    for permutation in &all_permutations {
        for signs in sign_patterns(n) {
            for row_order in &all_permutations {
                let c = rearranged(candidate, &signs, row_order, permutation);
                let counts = small_entry_counts(context, &c, permutation);
                let fits_as_well = counts.zip(&own_counts).all(|(count, &own)| count >= own);
                if fits_as_well {
                    let mut key = Candidate::new(context, permutation, c);
                    key.function = candidate.function;
                    key.error = candidate.error;
                    keys.push(key);
                }
                context.budget.spend(20 * n * n * n).await;
            }
        }
    }
    keys
}

/// Each way to give `n` rows a sign. The first is always positive, since C and −C are the same key.
fn sign_patterns(n: usize) -> impl Iterator<Item = Vec<f64>> {
    // Bit i negates row i, so the even numbers are those that leave row 0 alone.
    let masks = (0..1_usize << n).step_by(2);
    masks.map(move |mask| (0..n).map(|row| if mask & (1 << row) == 0 { 1.0 } else { -1.0 }).collect())
}

/// S C P⁻¹ R, where `signs` and `row_order` make up S, and `permutation` is R.
fn rearranged(
    candidate: &Candidate<'_>,
    signs: &[f64],
    row_order: &Permutation,
    permutation: &Permutation,
) -> Vec<f64> {
    let n = candidate.context.size;
    let mut c = vec![0.0; n * n];
    for (row, old_row) in row_order.sources(1).enumerate() {
        for (column, old_column) in permutation.sources(1).zip(candidate.permutation.sources(1)) {
            c[row * n + column] = signs[row] * candidate.c[old_row * n + old_column];
        }
    }
    c
}

/// For each of the first blocks, how many entries of C^k Z(k) are small.
fn small_entry_counts(
    context: &Context,
    c: &[f64],
    permutation: &Permutation,
) -> impl Iterator<Item = usize> {
    let n = context.size;
    let blocks = context.samples.len().min(BLOCKS_COMPARED);
    (1..=blocks).zip(dense::powers(c, n)).map(move |(k, power)| {
        let z = context.z(permutation, k);
        power.chunks(n).filter(|row| dot(row, &z).abs() < SMALL_ENTRY).count()
    })
}
