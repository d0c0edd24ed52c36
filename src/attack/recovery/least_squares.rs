//! Weighted least squares in doubles, by the normal equations.

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

use super::dense::add_multiple;

/// Rounding can make a pivot negative, so each diagonal entry also grows by the first of these shares that
/// lets the matrix be factored.
const RELATIVE_DAMPINGS: [f64; 3] = [1e-14, 1e-12, 1e-10];

/// The equations `residual` + `gradient` · step = 0, summed into their normal equations.
pub struct LeastSquares {
    unknowns: usize,
    /// The lower triangle of the normal matrix, row by row.
    matrix: Vec<f64>,
    right_side: Vec<f64>,
}

pub struct Solution {
    pub step: Vec<f64>,
    /// The normal matrix, factored. Its inverse is the covariance of the step.
    pub cholesky: Cholesky<f64, Dyn>,
}

impl LeastSquares {
    pub fn new(unknowns: usize) -> Self {
        Self { unknowns, matrix: vec![0.0; unknowns * unknowns], right_side: vec![0.0; unknowns] }
    }

    /// A system that resists any step, `share` times as much as the equations of this one resist it.
    pub fn as_damping(&self, share: f64) -> Self {
        let matrix = self.matrix.iter().map(|entry| share * entry).collect();
        Self { matrix, ..Self::new(self.unknowns) }
    }

    pub fn clear(&mut self) {
        self.matrix.fill(0.0);
        self.right_side.fill(0.0);
    }

    pub fn add(&mut self, gradient: &[f64], residual: f64, weight: f64) {
        for (row, &entry) in gradient.iter().enumerate() {
            let up_to_diagonal = &mut self.matrix[row * self.unknowns..][..=row];
            add_multiple(up_to_diagonal, weight * entry, gradient);
        }
        add_multiple(&mut self.right_side, -weight * residual, gradient);
    }

    /// The work of adding this many `equations`, and of solving them.
    pub fn work(&self, equations: usize) -> usize {
        (equations + self.unknowns) * self.unknowns * self.unknowns / 2
    }

    /// `damping` is added to the diagonal, and keeps the step small in directions that no equation constrains.
    pub fn solve(&self, damping: f64) -> Option<Solution> {
        let cholesky = RELATIVE_DAMPINGS.into_iter().find_map(|share| self.factor(damping, share))?;
        let step = cholesky.solve(&DVector::from_column_slice(&self.right_side));
        let is_finite = step.iter().all(|entry| entry.is_finite());
        is_finite.then(|| Solution { step: step.data.into(), cholesky })
    }

    fn factor(&self, damping: f64, relative_damping: f64) -> Option<Cholesky<f64, Dyn>> {
        let mut matrix = DMatrix::from_row_slice(self.unknowns, self.unknowns, &self.matrix);
        for i in 0..self.unknowns {
            matrix[(i, i)] += damping + relative_damping * matrix[(i, i)];
        }
        matrix.cholesky()
    }
}

impl Solution {
    /// The expected length of the step's error, if each equation's weight was one over its variance.
    pub fn standard_error(&self) -> f64 {
        libm::sqrt(self.cholesky.inverse().trace())
    }

    /// The same for `gradient` · step.
    pub fn standard_error_of(&self, gradient: &[f64]) -> f64 {
        let lower = self.cholesky.l_dirty();
        lower.solve_lower_triangular_unchecked(&DVector::from_column_slice(gradient)).norm()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_weighted_mean_and_its_error() {
        let mut system = LeastSquares::new(1);
        system.add(&[1.0], -10.0, 3.0);
        system.add(&[1.0], -2.0, 1.0);
        let solution = system.solve(0.0).unwrap();
        assert!((solution.step[0] - 8.0).abs() < 1e-12);
        assert!((solution.standard_error() - 0.5).abs() < 1e-12);
    }
}
