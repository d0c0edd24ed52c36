//! What the exercises share in drawing their keys.

use orthocipher::internals::{Evaluated, Random};
use orthocipher::{Function, Key};

pub fn choose<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())]
}

pub fn choose_sign(random: &mut Random) -> i32 {
    choose(random, &[1, -1])
}

/// The key with f = exp whose matrix C has the expression `entry(i, j)` in row i and column j.
pub fn key_with_entries(permutation: &[usize], entry: impl Fn(usize, usize) -> String) -> Evaluated {
    let size = permutation.len();
    let key = Key {
        public_key: rows(size, entry),
        private_key: rows(size, |i, j| one_or_zero(i == j)),
        permutation: permutation.into(),
        function: Function::Exp,
    };
    key.evaluate().expect("exercises use orthogonal matrices")
}

/// An entry of a permutation matrix.
pub fn one_or_zero(is_one: bool) -> String {
    if is_one { "1".into() } else { "0".into() }
}

fn rows(size: usize, entry: impl Fn(usize, usize) -> String) -> Vec<Vec<String>> {
    let row = |i| (0..size).map(|j| entry(i, j)).collect();
    (0..size).map(row).collect()
}
