//! What the attack does with a [`Permutation`]: list them all, and undo a power.

use crate::key::Permutation;

/// Permutation number `index` of `n` things, for an `index` below n!. Number 0 is the identity.
pub fn nth(mut index: usize, n: usize) -> Option<Permutation> {
    let mut list: Vec<usize> = (1..=n).collect();
    for i in 0..n {
        list.swap(i, i - index % (i + 1));
        index /= i + 1;
    }
    Permutation::new(&list, n).ok()
}

pub fn all(n: usize) -> impl Iterator<Item = Permutation> {
    (0..(1..=n).product()).filter_map(move |index| nth(index, n))
}

/// Z = P^−`k` Y.
pub fn undo<T: Clone>(p: &Permutation, k: usize, y: &[T], z: &mut [T]) {
    for (source, value) in p.sources(k).zip(y) {
        z[source] = value.clone();
    }
}

/// As a key holds it, counted from 1.
pub fn list(p: &Permutation) -> Vec<usize> {
    p.sources(1).map(|source| source + 1).collect()
}
