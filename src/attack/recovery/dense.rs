//! Small square matrices of doubles, each kept row by row in one slice, as the decoder takes them.

use std::iter::successors;

use crate::attack::{dot, norm};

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
    product.fill(0.0);
    for i in 0..n {
        for j in 0..n {
            add_multiple(&mut product[i * n..][..n], a[i * n + j], &b[j * n..][..n]);
        }
    }
}

/// C, C², C³ and so on.
pub fn powers(c: &[f64], n: usize) -> impl Iterator<Item = Vec<f64>> {
    successors(Some(c.to_vec()), move |power| {
        let mut next = vec![0.0; n * n];
        multiply(power, c, &mut next, n);
        Some(next)
    })
}

/// Gram–Schmidt on the rows, first to last.
pub fn orthonormalise(rows: &mut [f64], n: usize) {
    for i in 0..n {
        let (done, rest) = rows.split_at_mut(i * n);
        let row = &mut rest[..n];
        for j in 0..i {
            let other = &done[j * n..][..n];
            add_multiple(row, -dot(row, other), other);
        }
        let scale = 1.0 / norm(row).max(1e-100);
        for entry in row {
            *entry *= scale;
        }
    }
}

/// Replaces the lower triangle of a symmetric matrix by L, where L Lᵀ is that matrix with
/// `damping` added to its diagonal.
pub fn cholesky(matrix: &mut [f64], n: usize, damping: f64) {
    for i in 0..n {
        let (done, rest) = matrix.split_at_mut(i * n);
        forward_substitute(done, n, &mut rest[..i]);
        let pivot = rest[i] - dot(&rest[..i], &rest[..i]);
        // Below this a pivot is only rounding error.
        rest[i] = libm::sqrt(pivot.max(rest[i] * 1e-14) + damping);
    }
}

/// Applies L⁻¹.
pub fn forward_substitute(lower: &[f64], n: usize, vector: &mut [f64]) {
    for i in 0..vector.len() {
        vector[i] = (vector[i] - dot(&lower[i * n..][..i], vector)) / lower[i * n + i];
    }
}

/// Applies L⁻ᵀ.
pub fn back_substitute(lower: &[f64], n: usize, vector: &mut [f64]) {
    for i in (0..n).rev() {
        vector[i] /= lower[i * n + i];
        let value = vector[i];
        add_multiple(&mut vector[..i], -value, &lower[i * n..][..i]);
    }
}
