//! What is wrong with a written matrix, and the nearest one that would do.

use orthocipher::internals::{Matrix, Real, evaluate_matrix, made_orthogonal};
use serde::Serialize;
use tsify::Tsify;

use super::rows::{Rows, write_orthogonal};
use super::svd::nearest_orthogonal;
use crate::refusal::Refusal;

/// An entry that moves by less than 2^−`ROUNDING_BITS` was exact, and has only been rounded.
const ROUNDING_BITS: usize = 500;
/// A row is marked if one of its dot products is off by more than this, which rounded entries do not explain.
const MAX_ROW_DEFECT: f64 = 0.05;
/// With a larger entry, the decomposition could overflow a double.
const MAX_ENTRY: f64 = 1e100;

#[derive(Clone, Debug, Default, Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct Diagnosis {
    #[tsify(type = "Fault | null")]
    pub error: Option<Refusal>,
    /// The entries as written, row by row, for drawing. Empty if one cannot be read.
    pub values: Vec<f64>,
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
    let values = written.entries().iter().map(Real::to_f64).collect();
    match made_orthogonal(&written) {
        Ok(used) => {
            let adjustment = largest_change(&written, &used);
            Diagnosis { values, adjustment, used: Some(used), ..Diagnosis::default() }
        }
        Err(error) => Diagnosis {
            values,
            faulty_rows: faulty_rows(&written, error.row()),
            nearest: nearest(&written),
            error: Some(error.into()),
            ..Diagnosis::default()
        },
    }
}

fn largest_change(before: &Matrix, after: &Matrix) -> f64 {
    let mut largest: f64 = 0.0;
    for (old, new) in before.entries().iter().zip(after.entries()) {
        let change = new - old;
        if !change.is_below(ROUNDING_BITS) {
            largest = largest.max(change.to_f64().abs());
        }
    }
    largest
}

/// The row that the error `named`, each row of the wrong length, and each row that is not perpendicular
/// to one of the right length. All are counted from 1.
fn faulty_rows(written: &Matrix, named: Option<usize>) -> Vec<usize> {
    let n = written.size();
    let defect = written.row_defect().to_f64();
    let has_wrong_length = |i: usize| defect[(i, i)].abs() > MAX_ROW_DEFECT;
    let has_wrong_angle = |i: usize, j: usize| defect[(i, j)].abs() > MAX_ROW_DEFECT && !has_wrong_length(j);
    let is_faulty = |i: usize| has_wrong_length(i) || (0..n).any(|j| has_wrong_angle(i, j));
    (1..=n).filter(|&row| is_faulty(row - 1) || Some(row) == named).collect()
}

fn nearest(written: &Matrix) -> Option<Rows> {
    let matrix = written.to_f64();
    if !matrix.iter().all(|entry| entry.abs() < MAX_ENTRY) {
        return None;
    }
    Some(write_orthogonal(&nearest_orthogonal(matrix)?))
}
