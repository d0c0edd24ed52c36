//! Keys that turn the blocks onto the axes just as well as a given one.
//!
//! If some power of C is simple, as for a turn by 30° or a reflection, then so are the powers of C with
//! its rows reordered or negated. Directions cannot tell these apart, and the search finds any of them.

use super::lead::Lead;
use super::rough::{Shuffle, multiply, nth_permutation};
use crate::attack::dot;

/// Beyond this size there are too many to list.
const LARGEST_SIZE: usize = 4;
const BLOCKS_COMPARED: usize = 24;
const SMALL: f64 = 1e-3;

/// Each S C P⁻¹ R, with a signed permutation S and a permutation R in place of P, that fits as `lead` does.
pub async fn relatives<'a>(lead: &Lead<'a>) -> Vec<Lead<'a>> {
    let (case, n) = (lead.case, lead.case.size);
    let mut relatives = Vec::new();
    if n > LARGEST_SIZE {
        return relatives;
    }
    let own: Vec<usize> = small_entries(lead, &lead.c, &lead.shuffle).collect();
    let (orders, mut list, mut c) = ((1..=n).product(), vec![0; n], vec![0.0; n * n]);
    for index in 0..orders {
        nth_permutation(index, &mut list);
        let shuffle = Shuffle::new(&list);
        // The first row keeps its sign, since C and −C are the same key.
        for choice in 0..orders << (n - 1) {
            nth_permutation(choice % orders, &mut list);
            for (i, (row, &source)) in c.chunks_mut(n).zip(&list).enumerate() {
                let sign = if (2 * (choice / orders)) >> i & 1 == 1 { -1.0 } else { 1.0 };
                for (&to, &from) in shuffle.power(1).iter().zip(lead.shuffle.power(1)) {
                    row[usize::from(to)] = sign * lead.c[usize::from(source) * n + usize::from(from)];
                }
            }
            if small_entries(lead, &c, &shuffle).zip(&own).all(|(theirs, &ours)| theirs >= ours) {
                let mut relative = Lead::new(case, &shuffle, c.clone());
                (relative.function, relative.error) = (lead.function, lead.error);
                relatives.push(relative);
            }
            case.pace.spend(20 * n * n * n).await;
        }
    }
    relatives
}

/// For each of the first blocks, how many entries of C^k Z(k) are small.
fn small_entries(lead: &Lead<'_>, c: &[f64], shuffle: &Shuffle) -> impl Iterator<Item = usize> {
    let n = lead.case.size;
    let (mut q, mut next, mut z) = (c.to_vec(), c.to_vec(), vec![0.0; n]);
    (1..=BLOCKS_COMPARED).zip(&lead.case.samples).map(move |(k, sample)| {
        shuffle.undo(k, &sample.direction, &mut z);
        let count = q.chunks(n).filter(|row| dot(row, &z).abs() < SMALL).count();
        multiply(&q, c, &mut next, n);
        std::mem::swap(&mut q, &mut next);
        count
    })
}
