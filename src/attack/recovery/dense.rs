//! Small square matrices of doubles, each kept row by row in one slice, as the decoder takes them.
//!
//! nalgebra keeps a matrix column by column, so it sees such a slice as the transpose.

use std::iter::successors;

use nalgebra::{DMatrix, DMatrixView, DMatrixViewMut};

use crate::attack::dot;

/// The `n` × `n` matrix whose entries are `entry(row, column)`.
pub fn from_fn(n: usize, entry: impl Fn(usize, usize) -> f64) -> Vec<f64> {
    (0..n * n).map(|index| entry(index / n, index % n)).collect()
}

/// The places (row, column) above the diagonal. A skew matrix has one free entry for each, which is
/// the angle by which it turns the plane of those two axes.
pub fn planes(n: usize) -> Vec<(usize, usize)> {
    (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b))).collect()
}

/// Half the squared distance from one orthogonal matrix to another or to its negative, whichever is nearer.
/// C and −C are the same key.
pub fn key_distance(a: &[f64], b: &[f64], n: usize) -> f64 {
    n as f64 - dot(a, b).abs()
}

/// Adds `factor` times `term` to `sum`.
pub fn add_multiple(sum: &mut [f64], factor: f64, term: &[f64]) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += factor * term;
    }
}

/// Sets `product` to `a` times `b`.
pub fn multiply(a: &[f64], b: &[f64], product: &mut [f64], n: usize) {
    let a_transposed = DMatrixView::from_slice(a, n, n);
    let b_transposed = DMatrixView::from_slice(b, n, n);
    b_transposed.mul_to(&a_transposed, &mut DMatrixViewMut::from_slice(product, n, n));
}

/// C, C², C³ and so on.
pub fn powers(c: &[f64], n: usize) -> impl Iterator<Item = Vec<f64>> {
    successors(Some(c.to_vec()), move |power| {
        let mut next = vec![0.0; n * n];
        multiply(power, c, &mut next, n);
        Some(next)
    })
}

/// Makes the rows orthonormal, first to last, as Gram–Schmidt does.
pub fn orthonormalise(rows: &mut [f64], n: usize) {
    // The rows are the columns of this matrix, and nalgebra's R has a positive diagonal.
    let q = DMatrix::from_column_slice(n, n, rows).qr().q();
    rows.copy_from_slice(q.as_slice());
}
