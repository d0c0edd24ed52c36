//! What is wrong with a written matrix, and the nearest one that would do.

use nalgebra::DMatrix;
use orthocipher::internals::{Matrix, Real, evaluate_matrix, made_orthogonal};
use serde::Serialize;
use tsify::Tsify;

use super::rows::{Rows, rewrite_changes};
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
        Err(error) => {
            let faulty_rows = faulty_rows(&written, error.row());
            let nearest = repaired(rows, &written, &faulty_rows);
            Diagnosis { values, faulty_rows, nearest, error: Some(error.into()), ..Diagnosis::default() }
        }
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

/// The nearest orthogonal matrix that leaves the sound rows alone or, if they are too rough for that, the
/// nearest of all.
fn repaired(rows: &[Vec<String>], written: &Matrix, faulty_rows: &[usize]) -> Option<Rows> {
    let matrix = written.to_f64();
    if !matrix.iter().all(|entry| entry.abs() < MAX_ENTRY) {
        return None;
    }
    let is_accepted =
        |rows: &Rows| evaluate_matrix(rows).is_ok_and(|matrix| made_orthogonal(&matrix).is_ok());
    let partly_new = mend_rows(&matrix, faulty_rows).map(|mended| rewrite_changes(rows, &matrix, &mended));
    partly_new
        .filter(is_accepted)
        .or_else(|| Some(rewrite_changes(rows, &matrix, &nearest_orthogonal(matrix.clone())?)))
}

/// An orthogonal matrix near `rows` that keeps the entry at `place`, which is (row, column) counted from 0.
/// `None` if a mistake elsewhere, or the entry's size, rules that out.
pub fn fit_around(rows: &[Vec<String>], place: (usize, usize)) -> Option<Rows> {
    let written = evaluate_matrix(rows).ok()?.to_f64();
    let entry = *written.get(place)?;
    if entry.abs() > 1.0 || !written.iter().all(|entry| entry.abs() < MAX_ENTRY) {
        return None;
    }
    let (row, column) = place;
    let mut rest = written.row(row).into_owned();
    rest[column] = 0.0;
    if rest.norm() == 0.0 {
        rest[(column + 1) % rows.len()] = 1.0;
    }
    let mut matrix = written.clone();
    matrix.set_row(row, &(rest.normalize() * libm::sqrt(1.0 - entry * entry)));
    matrix[place] = entry;

    let other_rows: Vec<usize> = (1..=rows.len()).filter(|&other| other != row + 1).collect();
    Some(rewrite_changes(rows, &written, &mend_rows(&matrix, &other_rows)?))
}

/// Replaces the `faulty_rows`, counted from 1, by the nearest that are orthonormal and perpendicular
/// to the rest.
fn mend_rows(matrix: &DMatrix<f64>, faulty_rows: &[usize]) -> Option<DMatrix<f64>> {
    if faulty_rows.is_empty() {
        return None;
    }
    let faulty: Vec<usize> = faulty_rows.iter().map(|row| row - 1).collect();
    let mut sound = matrix.clone();
    for &i in &faulty {
        sound.row_mut(i).fill(0.0);
    }
    // These rows are orthonormal, and those in the faulty places span all that the sound rows leave free.
    let free = nearest_orthogonal(sound.clone())?.select_rows(&faulty);
    let turn = nearest_orthogonal(matrix.select_rows(&faulty) * free.transpose())?;
    let new_rows = turn * free;
    for (new_row, &i) in new_rows.row_iter().zip(&faulty) {
        sound.set_row(i, &new_row);
    }
    Some(sound)
}
