//! The cycle type of a permutation: the lengths of its cycles. There are 231 for n = 16, against 16! lists.

use crate::key::Permutation;

/// The lengths, from the longest to the shortest.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CycleType(Vec<usize>);

impl CycleType {
    pub fn all(n: usize) -> Vec<Self> {
        partitions(n, n).into_iter().map(Self).collect()
    }

    pub fn size(&self) -> usize {
        self.0.iter().sum()
    }

    /// The least power of such a permutation that is the identity.
    pub fn order(&self) -> usize {
        self.0.iter().fold(1, |order, &length| least_common_multiple(order, length))
    }

    /// How often a search should try this type, before any evidence.
    ///
    /// It is the square root of the type's share of all permutations. A rare type is tried more than its
    /// share, because it has fewer permutations and so falls to fewer starts.
    pub fn prior(&self) -> f64 {
        let mut symmetries = 1.0;
        for equal_cycles in self.0.chunk_by(|a, b| a == b) {
            // Each cycle can be written from any of its places, and equal cycles in any order.
            for (count, &length) in (1..).zip(equal_cycles) {
                symmetries *= (count * length) as f64;
            }
        }
        1.0 / libm::sqrt(symmetries)
    }

    /// The permutation whose cycles, written one after another, are `places`. Those count from 0.
    pub fn fill(&self, mut places: &[usize]) -> Permutation {
        let mut list = vec![0; places.len()];
        for &length in &self.0 {
            let (cycle, rest) = places.split_at(length);
            for (i, &place) in cycle.iter().enumerate() {
                list[place] = cycle[(i + 1) % length] + 1;
            }
            places = rest;
        }
        Permutation::new(&list, list.len()).expect("the cycles hold each place once")
    }
}

/// Each way to write `n` as a sum of falling numbers, none above `largest`.
fn partitions(n: usize, largest: usize) -> Vec<Vec<usize>> {
    if n == 0 {
        return vec![Vec::new()];
    }
    let mut all = Vec::new();
    for first in 1..=n.min(largest) {
        for mut rest in partitions(n - first, first) {
            rest.insert(0, first);
            all.push(rest);
        }
    }
    all
}

fn least_common_multiple(a: usize, b: usize) -> usize {
    let mut multiple = a;
    while !multiple.is_multiple_of(b) {
        multiple += a;
    }
    multiple
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_types_of_sixteen_share_out_all_permutations() {
        let types = CycleType::all(16);
        let total_share: f64 = types.iter().map(|cycles| cycles.prior().powi(2)).sum();
        assert_eq!(types.len(), 231);
        assert!((total_share - 1.0).abs() < 1e-12);
        assert_eq!(types.iter().map(CycleType::order).max(), Some(140));
    }
}
