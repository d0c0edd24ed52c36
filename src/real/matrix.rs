//! Square matrices of [`Real`]s.

use std::ops::{Index, Mul};

use nalgebra::DMatrix;

use super::Real;
use super::products::Digits;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    size: usize,
    entries: Vec<Real>,
}

impl Matrix {
    pub fn from_fn(size: usize, mut entry: impl FnMut(usize, usize) -> Real) -> Self {
        let entries = (0..size * size).map(|i| entry(i / size, i % size));
        Self { size, entries: entries.collect() }
    }

    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, |i, j| Real::integer(u8::from(i == j)))
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Row by row.
    pub fn entries(&self) -> &[Real] {
        &self.entries
    }

    pub fn row(&self, i: usize) -> &[Real] {
        &self.entries[i * self.size..][..self.size]
    }

    fn rows_as_digits(&self) -> Vec<Digits> {
        self.entries.chunks(self.size).map(Digits::new).collect()
    }

    pub fn transpose(&self) -> Self {
        Self::from_fn(self.size, |i, j| self[(j, i)].clone())
    }

    /// This matrix times `vector`.
    pub fn apply(&self, vector: &[Real]) -> Vec<Real> {
        (0..self.size).map(|i| Real::dot(self.row(i).iter().zip(vector))).collect()
    }

    pub fn power(&self, exponent: usize) -> Self {
        match exponent {
            0 => Self::identity(self.size),
            1 => self.clone(),
            _ if exponent % 2 == 1 => &self.power(exponent - 1) * self,
            _ => (self * self).power(exponent / 2),
        }
    }

    pub fn to_f64(&self) -> DMatrix<f64> {
        DMatrix::from_fn(self.size, self.size, |i, j| self[(i, j)].to_f64())
    }

    /// `MMᵀ − I`, which is zero for an orthogonal matrix.
    pub fn row_defect(&self) -> Self {
        let n = self.size;
        let rows = self.rows_as_digits();
        let one = Real::integer(1);
        let mut entries = vec![Real::ZERO; n * n];
        for i in 0..n {
            entries[i * n + i] = &rows[i].dot(&rows[i]) - &one;
            // The result is symmetric, so each other product serves twice.
            for j in i + 1..n {
                let product = rows[i].dot(&rows[j]);
                entries[j * n + i] = product.clone();
                entries[i * n + j] = product;
            }
        }
        Self { size: n, entries }
    }

    /// The nearest orthogonal matrix, by the Newton–Schulz iteration `M ← M − (MMᵀ − I)M/2`.
    /// The squares of the singular values must lie between 0.1 and 2.
    pub fn polar_factor(self) -> Self {
        let defect = self.row_defect();
        self.polar_factor_given(defect)
    }

    /// The same, for a caller that has the [`Self::row_defect`] already.
    pub fn polar_factor_given(mut self, mut defect: Self) -> Self {
        /// The iteration has converged when the defect is below 2^−this.
        /// The last 16 places allow for truncation.
        const CONVERGED_BITS: usize = Real::PLACES - 16;
        /// A step squares the defect, whose norm is at most 2^4 times its largest entry.
        /// So from a defect below 2^−this, one more step converges.
        const LAST_STEP_BITS: usize = CONVERGED_BITS / 2 + 4;
        /// More than any matrix within the stated range needs.
        const MAX_STEPS: usize = 24;

        for _ in 0..MAX_STEPS {
            if defect.is_below(CONVERGED_BITS) {
                break;
            }
            let correction = &defect * &self;
            self = Self::from_fn(self.size, |i, j| &self[(i, j)] - &(&correction[(i, j)] >> 1));
            if defect.is_below(LAST_STEP_BITS) {
                break;
            }
            defect = self.row_defect();
        }
        self
    }

    /// Whether the absolute value of every entry is below 2^−`bits`.
    fn is_below(&self, bits: usize) -> bool {
        self.entries.iter().all(|entry| entry.is_below(bits))
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = Real;
    fn index(&self, (row, column): (usize, usize)) -> &Real {
        &self.entries[row * self.size + column]
    }
}

impl Mul for &Matrix {
    type Output = Matrix;
    fn mul(self, other: Self) -> Matrix {
        let rows = self.rows_as_digits();
        let columns = other.transpose().rows_as_digits();
        Matrix::from_fn(self.size, |i, j| rows[i].dot(&columns[j]))
    }
}
