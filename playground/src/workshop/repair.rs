//! What is wrong with a written matrix, and the nearest one that would do.

use orthocipher::internals::{Matrix, evaluate_matrix, made_orthogonal};
use serde::Serialize;
use tsify::Tsify;

use super::{Rows, SVD_STEPS, SVD_TOLERANCE, write_orthogonal};
use crate::refusal::Refusal;

#[derive(Clone, Debug, Default, Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct Diagnosis {
    #[tsify(type = "Fault | null")]
    pub error: Option<Refusal>,
    /// Counted from 1.
    pub faulty_rows: Vec<usize>,
    /// Offered only for a matrix that is refused as not orthogonal.
    pub nearest: Option<Rows>,
    /// The most that an accepted entry moves on being made orthogonal: zero for an exact matrix.
    pub adjustment: f64,
    /// The orthogonal matrix that an accepted one stands for.
    #[serde(skip)]
    pub used: Option<Matrix>,
}

pub fn diagnose(rows: &[Vec<String>]) -> Diagnosis {
    let written = match evaluate_matrix(rows) {
        Ok(written) => written,
        Err(error) => return Diagnosis { error: Some(error.into()), ..Diagnosis::default() },
    };
    match made_orthogonal(&written) {
        Ok(used) => {
            let moves = used.entries().iter().zip(written.entries()).map(|(a, b)| a - b);
            let sizes = moves.filter(|change| !change.is_below(500)).map(|change| change.to_f64().abs());
            let adjustment = sizes.fold(0.0, f64::max);
            Diagnosis { adjustment, used: Some(used), ..Diagnosis::default() }
        }
        Err(error) => Diagnosis {
            faulty_rows: faulty_rows(&written, error.row()),
            nearest: nearest(&written),
            error: Some(error.into()),
            ..Diagnosis::default()
        },
    }
}

/// Rows of the wrong length, and rows of the right length that are askew to each other.
fn faulty_rows(written: &Matrix, worst: Option<usize>) -> Vec<usize> {
    let (defect, n) = (written.row_defect().to_f64(), written.size());
    let off = |i: usize, j: usize| defect[(i, j)].abs() > 0.05;
    let is_faulty = |i: usize| off(i, i) || (0..n).any(|j| off(i, j) && !off(j, j));
    (1..=n).filter(|&row| is_faulty(row - 1) || Some(row) == worst).collect()
}

fn nearest(written: &Matrix) -> Option<Rows> {
    let matrix = written.to_f64();
    if !matrix.iter().all(|entry| entry.abs() < 1e100) {
        return None;
    }
    let svd = matrix.try_svd_unordered(true, true, SVD_TOLERANCE, SVD_STEPS)?;
    Some(write_orthogonal(&(svd.u? * svd.v_t?)))
}
