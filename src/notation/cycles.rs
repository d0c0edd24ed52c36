//! Reads a permutation from its cycles: in (1 2 3), p(1) = 2, p(2) = 3 and p(3) = 1.

use crate::message::{Message, message};

/// The list, counted from 1, of `cycles` whose places are counted from `first`.
pub fn to_list(cycles: &[Vec<usize>], size: usize, first: usize) -> Result<Vec<usize>, Message> {
    let mut images: Vec<usize> = (1..=size).collect();
    let mut is_seen = vec![false; size];
    let last = size - 1 + first;
    for cycle in cycles {
        for (i, &place) in cycle.iter().enumerate() {
            let image = cycle[(i + 1) % cycle.len()];
            for value in [place, image] {
                if value > last {
                    return Err(message!(cycles::range, value, first, last));
                }
            }
            let index = place - first;
            if is_seen[index] {
                return Err(message!(cycles::overlap, value = place));
            }
            is_seen[index] = true;
            images[index] = image - first + 1;
        }
    }
    Ok(images)
}
