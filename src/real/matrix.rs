//! Square matrices of [`Real`]s.

use std::cmp::Ordering;
use std::ops::{Index, Mul};

use nalgebra::DMatrix;

use super::Real;
use super::products::{Limbs, dot};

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

    fn limbs(&self) -> Vec<Limbs> {
        self.entries.iter().map(Limbs::from).collect()
    }

    pub fn transpose(&self) -> Self {
        Self::from_fn(self.size, |i, j| self[(j, i)].clone())
    }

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

    /// The dot products of the rows, less the identity: zero for an orthogonal matrix.
    pub fn row_defect(&self) -> Self {
        let (n, one) = (self.size, Real::integer(1));
        let rows = self.limbs();
        let mut entries: Vec<Real> = Vec::with_capacity(n * n);
        for (i, j) in (0..n * n).map(|cell| (cell / n, cell % n)) {
            let product = || dot(&rows[i * n..][..n], &rows[j * n..][..n]);
            entries.push(match j.cmp(&i) {
                Ordering::Less => entries[j * n + i].clone(),
                Ordering::Equal => &product() - &one,
                Ordering::Greater => product(),
            });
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
        const SETTLED_BITS: usize = Real::PLACES - 16;
        const MAX_STEPS: usize = 24;
        for _ in 0..MAX_STEPS {
            let is_below = |bits| defect.entries.iter().all(|entry| entry.is_below(bits));
            if is_below(SETTLED_BITS) {
                break;
            }
            let excess = &defect * &self;
            self = Self::from_fn(self.size, |i, j| &self[(i, j)] - &(&excess[(i, j)] >> 1));
            // A step squares the defect, whose norm is at most 16 times its largest entry.
            if is_below(SETTLED_BITS / 2 + 4) {
                break;
            }
            defect = self.row_defect();
        }
        self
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
        let (n, rows, columns) = (self.size, self.limbs(), other.transpose().limbs());
        Matrix::from_fn(n, |i, j| dot(&rows[i * n..][..n], &columns[j * n..][..n]))
    }
}
