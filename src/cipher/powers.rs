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

    /// This matrix times `vector`.
    pub fn apply(&self, vector: &[Fraction<LIMBS>], result: &mut [Fraction<LIMBS>]) {
        dot_each(&self.rows, &vector[..self.size], result);
    }

    /// Its transpose times `vector`.
    pub fn undo(&self, vector: &[Fraction<LIMBS>], result: &mut [Fraction<LIMBS>]) {
        dot_each(&self.columns, &vector[..self.size], result);
    }

    pub fn row(&self, i: usize) -> &[Fraction<LIMBS>] {
        &self.rows[i * self.size..][..self.size]
    }

    fn times(&self, other: &Self) -> Self {
        let mut rows = self.rows.clone();
        for (i, row) in rows.chunks_exact_mut(self.size).enumerate() {
            other.undo(self.row(i), row);
        }
        Self::new(self.size, rows)
    }
}

fn dot_each<const LIMBS: usize>(
    rows: &[Fraction<LIMBS>],
    vector: &[Fraction<LIMBS>],
    result: &mut [Fraction<LIMBS>],
) {
    let n = vector.len();
    for (i, entry) in result[..n].iter_mut().enumerate() {
        *entry = Fraction::dot(&rows[i * n..][..n], vector);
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
