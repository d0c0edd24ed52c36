//! The workshop's two uses of the singular value decomposition.

use nalgebra::{DMatrix, Dyn, SVD};

/// Far more than a 16×16 decomposition takes.
const MAX_ITERATIONS: usize = 10_000;
/// Any nearer a double's precision, and nalgebra goes wrong on some matrices with equal singular values.
const TOLERANCE: f64 = 1e-12;

/// In ascending order. Empty if the decomposition does not converge.
pub fn sorted_singular_values(matrix: DMatrix<f64>) -> Vec<f64> {
    let Some(svd) = decompose(matrix) else {
        return Vec::new();
    };
    let mut values = svd.singular_values.as_slice().to_vec();
    values.sort_by(f64::total_cmp);
    values
}

/// The orthogonal matrix nearest to U Σ Vᵀ is U Vᵀ.
pub fn nearest_orthogonal(matrix: DMatrix<f64>) -> Option<DMatrix<f64>> {
    let svd = decompose(matrix)?;
    Some(svd.u? * svd.v_t?)
}

fn decompose(matrix: DMatrix<f64>) -> Option<SVD<f64, Dyn, Dyn>> {
    matrix.try_svd_unordered(true, true, TOLERANCE, MAX_ITERATIONS)
}
