//! Closed forms, for showing a block as it would be worked by hand. No ciphertext depends on them.

mod grid;
mod number;
mod recognise;

pub use grid::Grid;
pub use number::{Exact, lcm};
pub use recognise::{guess, recognise_all};

/// The product of two matrices stored row by row, where the right one has `inner` rows.
pub fn product(left: &[Exact], right: &[Exact], inner: usize) -> Option<Vec<Exact>> {
    let columns = right.len() / inner;
    let entry = |row: &[Exact], j: usize| {
        let mut pairs = row.iter().zip(right[j..].iter().step_by(columns));
        pairs.try_fold(Exact::integer(0), |sum, (a, b)| sum.add(&a.mul(b)?))
    };
    (0..left.len() / inner * columns)
        .map(|i| entry(&left[i / columns * inner..][..inner], i % columns))
        .collect()
}

/// `exponent` is at least 1.
pub fn power(matrix: &[Exact], size: usize, exponent: usize) -> Option<Vec<Exact>> {
    match exponent {
        ..=1 => Some(matrix.to_vec()),
        _ if exponent % 2 == 1 => product(&power(matrix, size, exponent - 1)?, matrix, size),
        _ => power(&product(matrix, matrix, size)?, size, exponent / 2),
    }
}
