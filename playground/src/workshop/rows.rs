//! Writes a matrix as the text of a key.

use nalgebra::DMatrix;
use orthocipher::internals::write_matrix;

use crate::exact::{Exact, guess};

#[tsify::declare]
pub type Rows = Vec<Vec<String>>;

/// As many decimals as a random key has.
const WRITTEN_PLACES: usize = 4;

/// A square matrix whose `entries` are given row by row.
pub fn write_exact(entries: &[Exact], size: usize) -> Rows {
    entries.chunks(size).map(|row| row.iter().map(Exact::written).collect()).collect()
}

/// An orthogonal matrix in closed form if doubles suggest one, and otherwise in decimals.
pub fn write_orthogonal(matrix: &DMatrix<f64>) -> Rows {
    // nalgebra iterates column by column, so the transpose gives the entries row by row.
    let closed_forms: Option<Vec<_>> = matrix.transpose().iter().copied().map(guess).collect();
    match closed_forms {
        Some(entries) => write_exact(&entries, matrix.nrows()),
        None => write_matrix(matrix, WRITTEN_PLACES),
    }
}
