//! What the attack does with a [`Permutation`]: list them all, and undo a power.

use crate::key::Permutation;

/// The largest block size whose n! permutations can all be ranked.
pub const MAX_RANKED_SIZE: usize = 8;

/// How many permutations of `n` things there are.
pub fn count(n: usize) -> usize {
    (1..=n).product()
}

/// Permutation number `index` of `n` things, for an `index` below n!. Number 0 is the identity.
pub fn nth(mut index: usize, n: usize) -> Permutation {
    // A Fisher–Yates shuffle, whose choices are the digits of `index` in the factorial number system.
    let mut list: Vec<usize> = (1..=n).collect();
    for i in 0..n {
        let digit = index % (i + 1);
        list.swap(i, i - digit);
        index /= i + 1;
    }
    Permutation::new(&list, n).expect("swaps leave each of 1 to n in the list once")
}

pub fn all(n: usize) -> impl Iterator<Item = Permutation> {
    (0..count(n)).map(move |index| nth(index, n))
}

/// The permutation that moves each of `n` things up by `places`, in a circle.
pub fn rotation(places: usize, n: usize) -> Permutation {
    let list: Vec<usize> = (0..n).map(|i| (i + places) % n + 1).collect();
    Permutation::new(&list, n).expect("a rotation lists each of 1 to n once")
}

/// Sets `z` to P^−`k` `y`.
pub fn undo<T: Clone>(p: &Permutation, k: usize, y: &[T], z: &mut [T]) {
    for (source, value) in p.sources(k).zip(y) {
        z[source] = value.clone();
    }
}

/// As a key holds it, counted from 1.
pub fn to_list(p: &Permutation) -> Vec<usize> {
    p.sources(1).map(|source| source + 1).collect()
}
