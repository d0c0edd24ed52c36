//! The powers of C at one width, as C^k = C^(32j) · C^i.
//!
//! Applying the two factors in turn costs 2n² products, where forming C^k would cost n³.

use crate::real::{Fraction, Matrix};

/// Powers of C up to this one are kept in a table.
const STRIDE: usize = 32;

/// A power of C. It is stored by rows and by columns,
/// so that it and its transpose are equally quick to apply.
#[derive(Clone)]
pub struct Factor<const LIMBS: usize> {
    size: usize,
    rows: Vec<Fraction<LIMBS>>,
    columns: Vec<Fraction<LIMBS>>,
    /// Row by row.
    pub doubles: Vec<f64>,
}

impl<const LIMBS: usize> Factor<LIMBS> {
    fn new(size: usize, rows: Vec<Fraction<LIMBS>>) -> Self {
        let mut columns = Vec::with_capacity(size * size);
        for column in 0..size {
            columns.extend((0..size).map(|row| rows[row * size + column]));
        }
        let doubles = rows.iter().map(|entry| entry.to_f64()).collect();
        Self { size, rows, columns, doubles }
    }

    fn from_matrix(matrix: &Matrix) -> Self {
        Self::new(matrix.size(), matrix.entries().iter().map(Fraction::from_real).collect())
    }

    /// This matrix times `vector`.
    pub fn apply(&self, vector: &[Fraction<LIMBS>], result: &mut [Fraction<LIMBS>]) {
        multiply_rows(&self.rows, &vector[..self.size], result);
    }

    /// Its transpose times `vector`.
    pub fn apply_transpose(&self, vector: &[Fraction<LIMBS>], result: &mut [Fraction<LIMBS>]) {
        multiply_rows(&self.columns, &vector[..self.size], result);
    }

    pub fn row(&self, i: usize) -> &[Fraction<LIMBS>] {
        &self.rows[i * self.size..][..self.size]
    }

    fn times(&self, other: &Self) -> Self {
        let mut rows = self.rows.clone();
        for (i, row) in rows.chunks_exact_mut(self.size).enumerate() {
            other.apply_transpose(self.row(i), row);
        }
        Self::new(self.size, rows)
    }
}

/// Sets each entry of `result` to the dot product of one of the `rows` with `vector`.
fn multiply_rows<const LIMBS: usize>(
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
            let highest = &self.small[self.small.len() - 1];
            let next = highest.times(&self.small[1]);
            self.small.push(next);
        }
        let strides = k / STRIDE;
        if strides < self.strides {
            // For an earlier block, start again from the identity.
            self.large = self.small[0].clone();
            self.strides = 0;
        }
        if strides > self.strides {
            self.large = times_power(&self.large, &self.small[STRIDE], strides - self.strides);
            self.strides = strides;
        }
        (&self.large, &self.small[k % STRIDE])
    }
}

/// `start` · `step`^`count`, by squaring.
fn times_power<const LIMBS: usize>(
    start: &Factor<LIMBS>,
    step: &Factor<LIMBS>,
    count: usize,
) -> Factor<LIMBS> {
    match count {
        1 => start.times(step),
        _ if count % 2 == 1 => times_power(&start.times(step), step, count - 1),
        _ => times_power(start, &step.times(step), count / 2),
    }
}
