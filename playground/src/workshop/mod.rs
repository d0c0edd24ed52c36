//! Building keys, mending them, and seeing what they do.

mod analysis;
mod planes;
mod refactor;
mod repair;

use nalgebra::DMatrix;
use orthocipher::internals::write_matrix;

pub use analysis::Analysis;
pub use analysis::analyse;
pub use planes::Planes;
pub use refactor::factor_again;
pub use repair::{Diagnosis, diagnose};

use crate::exact::{Exact, guess};

#[tsify::declare]
type Rows = Vec<Vec<String>>;

/// As many as a random key has.
const WRITTEN_PLACES: usize = 4;
/// Far more than a 16×16 singular value decomposition takes.
const SVD_STEPS: usize = 10_000;
/// Any nearer a double's precision, and nalgebra goes wrong on some matrices with equal singular values.
const SVD_TOLERANCE: f64 = 1e-12;

fn rows_of(entries: &[Exact], size: usize) -> Rows {
    entries.chunks(size).map(|row| row.iter().map(Exact::written).collect()).collect()
}

/// An orthogonal matrix in closed form if doubles suggest one, and otherwise in decimals.
fn write_orthogonal(matrix: &DMatrix<f64>) -> Rows {
    let by_rows = matrix.transpose();
    match by_rows.iter().map(|&entry| guess(entry)).collect::<Option<Vec<_>>>() {
        Some(entries) => rows_of(&entries, matrix.nrows()),
        None => write_matrix(matrix, WRITTEN_PLACES),
    }
}
