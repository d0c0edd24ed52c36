//! Products of matrices of closed forms. A matrix is a slice of its entries, row by row.
//!
//! A result is `None` if one of its entries is too large or too long to be an [`Exact`].

use super::number::Exact;

/// The product of two matrices, where `left` has `inner` columns and `right` has `inner` rows.
pub fn product(left: &[Exact], right: &[Exact], inner: usize) -> Option<Vec<Exact>> {
    let columns = right.len() / inner;
    let mut entries = Vec::new();
    for row in left.chunks_exact(inner) {
        for j in 0..columns {
            let mut sum = Exact::integer(0);
            for (i, entry) in row.iter().enumerate() {
                let term = entry.mul(&right[i * columns + j])?;
                sum = sum.add(&term)?;
            }
            entries.push(sum);
        }
    }
    Some(entries)
}

/// A power of a square matrix, by repeated squaring. `exponent` is at least 1.
pub fn power(matrix: &[Exact], size: usize, exponent: usize) -> Option<Vec<Exact>> {
    if exponent <= 1 {
        Some(matrix.to_vec())
    } else if exponent.is_multiple_of(2) {
        let square = product(matrix, matrix, size)?;
        power(&square, size, exponent / 2)
    } else {
        let previous = power(matrix, size, exponent - 1)?;
        product(&previous, matrix, size)
    }
}
