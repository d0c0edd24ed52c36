//! Small matrices of doubles, row by row.
//!
//! With nalgebra's product, QR and Cholesky in their place, the attack's benchmark reads the same
//! texts no faster, and the page is over 1 kB larger.

use crate::attack::{dot, norm};

pub fn add_multiple(sum: &mut [f64], factor: f64, term: &[f64]) {
    for (sum, term) in sum.iter_mut().zip(term) {
        *sum += factor * term;
    }
}

pub fn multiply(a: &[f64], b: &[f64], product: &mut [f64], n: usize) {
    product.fill(0.0);
    for i in 0..n {
        for j in 0..n {
            add_multiple(&mut product[i * n..][..n], a[i * n + j], &b[j * n..][..n]);
        }
    }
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
