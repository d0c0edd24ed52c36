//! Keys that turn the blocks onto the axes just as well as a given one.
//!
//! If some power of C is simple, as for a turn by 30° or a reflection, then so are the powers of C with
//! its rows reordered or negated. Directions cannot tell these apart, and the search finds any of them.

use super::dense::multiply;
use crate::attack::dot;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::permutations::{self, undo};
use crate::key::Permutation;

/// Beyond this size there are too many to list.
const LARGEST_SIZE: usize = 4;
/// Two periods of a turn by 30°.
const BLOCKS_COMPARED: usize = 24;
/// A wrong key leaves an entry this small only once in several hundred.
const SMALL: f64 = 1e-3;

/// Each S C P⁻¹ R, with a signed permutation S and a permutation R in place of P, that fits as `candidate` does.
pub async fn symmetric_keys<'a>(candidate: &Candidate<'a>) -> Vec<Candidate<'a>> {
    let (case, n) = (candidate.case, candidate.case.size);
    let mut symmetric_keys = Vec::new();
    if n > LARGEST_SIZE {
        return symmetric_keys;
    }
    let own: Vec<usize> = small_entries(candidate, &candidate.c, &candidate.permutation).collect();
    let (orders, mut c) = (permutations::all(n).collect::<Vec<_>>(), vec![0.0; n * n]);
    for permutation in &orders {
        // The first row keeps its sign, since C and −C are the same key.
        for choice in 0..orders.len() << (n - 1) {
            let (signs, rows) = (2 * (choice / orders.len()), &orders[choice % orders.len()]);
            for (i, (row, source)) in c.chunks_mut(n).zip(rows.sources(1)).enumerate() {
                let sign = if signs >> i & 1 == 1 { -1.0 } else { 1.0 };
                for (to, from) in permutation.sources(1).zip(candidate.permutation.sources(1)) {
                    row[to] = sign * candidate.c[source * n + from];
                }
            }
            if small_entries(candidate, &c, permutation).zip(&own).all(|(theirs, &ours)| theirs >= ours) {
                let mut symmetric = Candidate::new(case, permutation, c.clone());
                (symmetric.function, symmetric.error) = (candidate.function, candidate.error);
                symmetric_keys.push(symmetric);
            }
            case.pace.spend(20 * n * n * n).await;
        }
    }
    symmetric_keys
}

/// For each of the first blocks, how many entries of C^k Z(k) are small.
fn small_entries(
    candidate: &Candidate<'_>,
    c: &[f64],
    permutation: &Permutation,
) -> impl Iterator<Item = usize> {
    let n = candidate.case.size;
    let (mut q, mut next, mut z) = (c.to_vec(), c.to_vec(), vec![0.0; n]);
    (1..=BLOCKS_COMPARED).zip(&candidate.case.samples).map(move |(k, sample)| {
        undo(permutation, k, &sample.direction, &mut z);
        let count = q.chunks(n).filter(|row| dot(row, &z).abs() < SMALL).count();
        multiply(&q, c, &mut next, n);
        std::mem::swap(&mut q, &mut next);
        count
    })
}
