//! The powers of C at one width, as C^k = C^(32j) · C^i.
//!
//! Applying the two factors in turn costs 2n² products, where forming C^k would cost n³.

use crate::real::{Fraction, Matrix};

const STRIDE: usize = 32;

#[derive(Clone)]
pub struct Factor<const LIMBS: usize> {
    size: usize,
    rows: Vec<Fraction<LIMBS>>,
    columns: Vec<Fraction<LIMBS>>,
    pub doubles: Vec<f64>,
}

impl<const LIMBS: usize> Factor<LIMBS> {
    fn new(size: usize, rows: Vec<Fraction<LIMBS>>) -> Self {
        Self {
            size,
            columns: (0..size * size).map(|i| rows[i % size * size + i / size]).collect(),
            doubles: rows.iter().map(|entry| entry.to_f64()).collect(),
            rows,
        }
    }

    fn from_matrix(matrix: &Matrix) -> Self {
        Self::new(matrix.size(), matrix.entries().iter().map(Fraction::from_real).collect())
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Fraction<LIMBS>]> {
        self.rows.chunks_exact(self.size)
    }

    pub fn columns(&self) -> impl Iterator<Item = &[Fraction<LIMBS>]> {
        self.columns.chunks_exact(self.size)
    }

    fn times(&self, other: &Self) -> Self {
        // An entry can be 1, which a fraction cannot hold while it is being summed.
        let halves: Vec<_> = other.columns.iter().map(|entry| entry.shr(1)).collect();
        let mut rows = Vec::with_capacity(self.rows.len());
        for row in self.rows() {
            for column in halves.chunks_exact(self.size) {
                rows.push(Fraction::dot(row, column).doubled());
            }
        }
        Self::new(self.size, rows)
    }
}

pub struct Powers<const LIMBS: usize> {
    /// C^0, C^1, … as far as has been needed, up to C^STRIDE.
    small: Vec<Factor<LIMBS>>,
    /// C^(STRIDE · strides).
    large: Factor<LIMBS>,
    strides: usize,
}

impl<const LIMBS: usize> Powers<LIMBS> {
    pub fn new(c: &Matrix) -> Self {
        let identity = Factor::from_matrix(&Matrix::identity(c.size()));
        Self { small: vec![identity.clone(), Factor::from_matrix(c)], large: identity, strides: 0 }
    }

    /// Two matrices whose product is C^`k`. Blocks are cheapest taken in order.
    pub fn factors(&mut self, k: usize) -> (&Factor<LIMBS>, &Factor<LIMBS>) {
        while self.small.len() <= k.min(STRIDE) {
            self.small.push(self.small[self.small.len() - 1].times(&self.small[1]));
        }
        let strides = k / STRIDE;
        if strides < self.strides {
            (self.large, self.strides) = (self.small[0].clone(), 0);
        }
        if strides > self.strides {
            self.large = advance(&self.large, &self.small[STRIDE], strides - self.strides);
            self.strides = strides;
        }
        (&self.large, &self.small[k % STRIDE])
    }
}

/// `start` · `step`^`count`, by squaring.
fn advance<const LIMBS: usize>(start: &Factor<LIMBS>, step: &Factor<LIMBS>, count: usize) -> Factor<LIMBS> {
    match count {
        1 => start.times(step),
        _ if count % 2 == 1 => advance(&start.times(step), step, count - 1),
        _ => advance(start, &step.times(step), count / 2),
    }
}
