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

/// An entry that moves by less than this has moved only by the rounding of doubles.
const UNCHANGED: f64 = 1e-9;

/// Writes `after`, keeping the text in `rows` of each entry that is the same in `before`. The others
/// get closed forms if doubles suggest one for them all, and otherwise decimals.
pub fn rewrite_changes(rows: &[Vec<String>], before: &DMatrix<f64>, after: &DMatrix<f64>) -> Rows {
    let size = rows.len();
    let places = (0..size).flat_map(|i| (0..size).map(move |j| (i, j)));
    let changed: Vec<_> = places.filter(|&at| (after[at] - before[at]).abs() > UNCHANGED).collect();
    let closed_forms: Option<Vec<Exact>> = changed.iter().map(|&at| guess(after[at])).collect();
    let decimals = write_matrix(after, WRITTEN_PLACES);

    let mut rewritten = rows.to_vec();
    for (index, &(i, j)) in changed.iter().enumerate() {
        rewritten[i][j] =
            closed_forms.as_ref().map_or_else(|| decimals[i][j].clone(), |all| all[index].written());
    }
    rewritten
}
