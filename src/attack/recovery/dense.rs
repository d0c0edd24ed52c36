//! Small square matrices of doubles, each kept row by row in one slice, as the decoder takes them.
//!
//! nalgebra keeps a matrix column by column, so it sees such a slice as the transpose.

use std::iter::successors;

use nalgebra::{DMatrix, DMatrixView, DMatrixViewMut};

use crate::attack::{dot, norm};

/// The `n` × `n` matrix whose entries are `entry(row, column)`.
pub fn from_fn(n: usize, entry: impl Fn(usize, usize) -> f64) -> Vec<f64> {
    (0..n * n).map(|index| entry(index / n, index % n)).collect()
}

pub fn identity(n: usize) -> Vec<f64> {
    from_fn(n, |row, column| f64::from(row == column))
}

pub fn transpose(matrix: &[f64], n: usize) -> Vec<f64> {
    from_fn(n, |row, column| matrix[column * n + row])
}

/// The unit vector along axis `i` of `n`.
pub fn axis(i: usize, n: usize) -> Vec<f64> {
    (0..n).map(|place| f64::from(place == i)).collect()
}

/// `vector`, scaled to length 1. A zero vector stays as it is.
pub fn unit(vector: &[f64]) -> Vec<f64> {
    let length = norm(vector).max(f64::MIN_POSITIVE);
    vector.iter().map(|entry| entry / length).collect()
}

/// The dot product of long vectors. It keeps four sums, so that no addition has to wait for the one before.
pub fn long_dot(a: &[f64], b: &[f64]) -> f64 {
    let (a_fours, a_rest) = a.as_chunks::<4>();
    let (b_fours, b_rest) = b.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (a, b) in a_fours.iter().zip(b_fours) {
        sums[0] += a[0] * b[0];
        sums[1] += a[1] * b[1];
        sums[2] += a[2] * b[2];
        sums[3] += a[3] * b[3];
    }
    (sums[0] + sums[1]) + (sums[2] + sums[3]) + dot(a_rest, b_rest)
}

/// `matrix` times `vector`.
pub fn apply(matrix: &[f64], vector: &[f64]) -> Vec<f64> {
    matrix.chunks(vector.len()).map(|row| long_dot(row, vector)).collect()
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

/// `a` times `b`.
pub fn product(a: &[f64], b: &[f64], n: usize) -> Vec<f64> {
    let mut product = vec![0.0; n * n];
    multiply(a, b, &mut product, n);
    product
}

/// C, C², C³ and so on.
pub fn powers(c: &[f64], n: usize) -> impl Iterator<Item = Vec<f64>> {
    successors(Some(c.to_vec()), move |power| Some(product(power, c, n)))
}

/// Replaces `c` by (I + Ω) C, made orthogonal again. `omega` has an angle for each of the [`planes`].
pub fn rotate(c: &mut [f64], omega: &[f64], n: usize) {
    let before = c.to_vec();
    for ((a, b), &angle) in planes(n).into_iter().zip(omega) {
        add_multiple(&mut c[a * n..][..n], angle, &before[b * n..][..n]);
        add_multiple(&mut c[b * n..][..n], -angle, &before[a * n..][..n]);
    }
    orthonormalise(c, n);
}

/// Makes the rows orthonormal, first to last, as Gram–Schmidt does.
pub fn orthonormalise(rows: &mut [f64], n: usize) {
    // The rows are the columns of this matrix, and nalgebra's R has a positive diagonal.
    let q = DMatrix::from_column_slice(n, n, rows).qr().q();
    rows.copy_from_slice(q.as_slice());
}
