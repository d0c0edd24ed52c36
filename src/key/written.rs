//! From a matrix of expressions to the orthogonal matrix that it stands for, and back.

use nalgebra::DMatrix;

use crate::error::{Error, Fault};
use crate::limits::{MAX_SIZE, MIN_SIZE};
use crate::message::{Message, message};
use crate::notation::evaluate_entry;
use crate::real::{Matrix, Real};

/// A length or product is `None` if it is over a million.
#[derive(Debug)]
pub enum KeyFault {
    Size(usize),
    Row { row: usize, found: usize, size: usize },
    Mismatch { found: usize, size: usize },
    Length { row: usize, length: Option<String> },
    Angle { row: usize, other: usize, product: Option<String> },
}

impl Fault for KeyFault {
    fn code(&self) -> &'static str {
        match self {
            Self::Size(_) => "block-size",
            Self::Row { .. } | Self::Mismatch { .. } => "matrix-shape",
            Self::Length { .. } | Self::Angle { .. } => "not-orthogonal",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::Size(size) => message!(key::size, size, min = MIN_SIZE, max = MAX_SIZE),
            Self::Row { row, found, size } => message!(key::row_length, row, found, size),
            Self::Mismatch { found, size } => message!(key::mismatch, found, size),
            Self::Length { row, length: Some(length) } => message!(key::not_unit, row, length),
            Self::Length { row, length: None } => message!(key::far_from_unit, row),
            Self::Angle { row, other, product: Some(product) } => {
                message!(key::not_perpendicular, row, other, product)
            }
            Self::Angle { row, other, product: None } => message!(key::far_from_perpendicular, row, other),
        }
    }
}

pub fn check_size(size: usize) -> Result<(), Error> {
    if (MIN_SIZE..=MAX_SIZE).contains(&size) { Ok(()) } else { Err(KeyFault::Size(size).error()) }
}

/// The matrix exactly as written, orthogonal or not.
pub fn evaluate_matrix(rows: &[Vec<String>]) -> Result<Matrix, Error> {
    let size = rows.len();
    check_size(size)?;
    let mut values = Vec::with_capacity(size * size);
    for (row, entries) in (1..).zip(rows) {
        if entries.len() != size {
            let found = entries.len();
            return Err(KeyFault::Row { row, found, size }.error().at_row(row));
        }
        for (column, entry) in (1..).zip(entries) {
            values.push(evaluate_entry(entry, row, column)?);
        }
    }
    Ok(Matrix::from_fn(size, |i, j| values[i * size + j].clone()))
}

pub fn orthogonal_matrix(rows: &[Vec<String>]) -> Result<Matrix, Error> {
    made_orthogonal(&evaluate_matrix(rows)?)
}

/// The polar factor of a matrix that has no entry of `MᵀM − I` above 0.05 in size.
pub fn made_orthogonal(written: &Matrix) -> Result<Matrix, Error> {
    // The sliver keeps a defect of exactly 0.05 from being refused for a rounding error.
    let sliver = &Real::integer(1) >> 512;
    let tolerance = &(&Real::integer(1) / &Real::integer(20)) + &sliver;
    let columns = written.transpose();
    let defect = columns.row_defect();
    if defect.entries().iter().all(|e| e.abs() <= tolerance) {
        Ok(columns.polar_factor_given(defect).transpose())
    } else {
        Err(worst_rows(written))
    }
}

/// People read and type a matrix by rows, so the fault is told by rows.
fn worst_rows(written: &Matrix) -> Error {
    let (defect, size) = (written.row_defect(), written.size());
    let pairs = (0..size).flat_map(|i| (i..size).map(move |j| (i, j)));
    // A mistyped entry spoils one length and several angles: the length says more.
    let weight = |&(i, j): &(usize, usize)| &defect[(i, j)].abs() << (2 * usize::from(i == j));
    let (i, j) = pairs.rev().max_by_key(weight).unwrap_or_default();
    let (row, other, value) = (i + 1, j + 1, defect[(i, j)].to_f64());
    let short = |value: f64| (value.abs() < 1e6).then(|| Real::from_f64(value).to_decimal(3));
    let fault = if i == j {
        let length = short(libm::sqrt(value + 1.0));
        KeyFault::Length { row, length }
    } else {
        let product = short(value);
        KeyFault::Angle { row, other, product }
    };
    fault.error().at_row(row)
}

pub fn write_matrix(matrix: &DMatrix<f64>, places: usize) -> Vec<Vec<String>> {
    let write = |&entry: &f64| Real::from_f64(entry).to_decimal(places);
    matrix.row_iter().map(|row| row.iter().map(write).collect()).collect()
}
