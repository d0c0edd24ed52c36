//! Splits space into the planes that an orthogonal matrix turns, and the axes that it keeps or reverses.
//!
//! A symmetric matrix that commutes with C, such as C + Cᵀ, has one double eigenvalue for each of those
//! planes and a single one for each axis.

use nalgebra::DMatrix;

/// The iteration needs two or three steps for each eigenvalue. This bound only stops a hang.
const MAX_STEPS_PER_EIGENVALUE: usize = 100;

pub struct Eigenpair {
    pub value: f64,
    pub vector: Vec<f64>,
}

/// Of a symmetric matrix, of which only the lower triangle is read. The smallest eigenvalue comes first.
pub fn eigenpairs(symmetric: DMatrix<f64>) -> Option<Vec<Eigenpair>> {
    let max_steps = MAX_STEPS_PER_EIGENVALUE * symmetric.nrows();
    let eigen = symmetric.try_symmetric_eigen(f64::EPSILON, max_steps)?;
    let mut pairs = Vec::new();
    for (&value, vector) in eigen.eigenvalues.iter().zip(eigen.eigenvectors.column_iter()) {
        pairs.push(Eigenpair { value, vector: vector.iter().copied().collect() });
    }
    pairs.sort_by(|a, b| a.value.total_cmp(&b.value));
    Some(pairs)
}

/// Orthonormal vectors that span one eigenspace.
pub type Basis = Vec<Vec<f64>>;

/// Eigenvalues within `tolerance` of each other count as one.
pub fn eigenspaces(symmetric: DMatrix<f64>, tolerance: f64) -> Option<Vec<Basis>> {
    let pairs = eigenpairs(symmetric)?;
    let groups = pairs.chunk_by(|a, b| b.value - a.value < tolerance);
    Some(groups.map(|group| group.iter().map(|pair| pair.vector.clone()).collect()).collect())
}
