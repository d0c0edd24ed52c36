//! From a matrix of expressions to the orthogonal matrix that it stands for, and back.

use nalgebra::DMatrix;

use crate::error::{Error, Fault};
use crate::message::{Message, message};
use crate::notation::evaluate_matrix;
use crate::real::{Matrix, Real};

/// A matrix counts as orthogonal if no entry of `MᵀM − I` is larger than 1/20 = 0.05.
const TOLERANCE_DENOMINATOR: i32 = 20;
/// The tolerance is widened by 2^−512, so that a rounding error cannot refuse a defect of exactly 0.05.
const ROUNDING_MARGIN_BITS: usize = 512;
/// A message quotes a length or a dot product only if it is below this, and so is short.
const MAX_QUOTED_VALUE: f64 = 1e6;
const QUOTED_PLACES: usize = 3;

/// A `length` or `product` is `None` if it is too large to quote.
#[derive(Debug)]
pub enum KeyFault {
    SizeMismatch { found: usize, size: usize },
    NotUnit { row: usize, length: Option<String> },
    NotPerpendicular { row: usize, other: usize, product: Option<String> },
}

impl Fault for KeyFault {
    fn code(&self) -> &'static str {
        match self {
            Self::SizeMismatch { .. } => "matrix-shape",
            Self::NotUnit { .. } | Self::NotPerpendicular { .. } => "not-orthogonal",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::SizeMismatch { found, size } => message!(key::mismatch, found, size),
            Self::NotUnit { row, length: Some(length) } => message!(key::not_unit, row, length),
            Self::NotUnit { row, length: None } => message!(key::far_from_unit, row),
            Self::NotPerpendicular { row, other, product: Some(product) } => {
                message!(key::not_perpendicular, row, other, product)
            }
            Self::NotPerpendicular { row, other, product: None } => {
                message!(key::far_from_perpendicular, row, other)
            }
        }
    }
}

pub fn orthogonal_matrix(rows: &[Vec<String>]) -> Result<Matrix, Error> {
    made_orthogonal(&evaluate_matrix(rows)?)
}

/// The nearest orthogonal matrix, which is the polar factor. `written` must be nearly orthogonal already.
pub fn made_orthogonal(written: &Matrix) -> Result<Matrix, Error> {
    let one = Real::integer(1);
    let rounding_margin = &one >> ROUNDING_MARGIN_BITS;
    let tolerance = &(&one / &Real::integer(TOLERANCE_DENOMINATOR)) + &rounding_margin;
    let transposed = written.transpose();
    let defect = transposed.row_defect();
    if defect.entries().iter().any(|entry| entry.abs() > tolerance) {
        return Err(not_orthogonal(written));
    }
    Ok(transposed.polar_factor_given(defect).transpose())
}

/// Names the row, or the pair of rows, that is furthest off. People read and type a matrix by rows.
fn not_orthogonal(written: &Matrix) -> Error {
    let defect = written.row_defect();
    let (i, j) = worst_entry(&defect);
    let value = defect[(i, j)].to_f64();
    let row = i + 1;
    let fault = if i == j {
        KeyFault::NotUnit { row, length: quoted(libm::sqrt(value + 1.0)) }
    } else {
        KeyFault::NotPerpendicular { row, other: j + 1, product: quoted(value) }
    };
    fault.error().at_row(row)
}

/// The position of the first of the largest entries in the upper triangle of `MMᵀ − I`.
fn worst_entry(defect: &Matrix) -> (usize, usize) {
    // A mistyped entry spoils one row's length and several of its angles. The length points to
    // the right row, so an entry on the diagonal counts four times.
    const DIAGONAL_WEIGHT: i32 = 4;
    let mut worst = (0, 0);
    let mut worst_score = Real::integer(0);
    for i in 0..defect.size() {
        for j in i..defect.size() {
            let weight = if i == j { DIAGONAL_WEIGHT } else { 1 };
            let score = &defect[(i, j)].abs() * &Real::integer(weight);
            if score > worst_score {
                worst = (i, j);
                worst_score = score;
            }
        }
    }
    worst
}

fn quoted(value: f64) -> Option<String> {
    (value.abs() < MAX_QUOTED_VALUE).then(|| to_decimal(value, QUOTED_PLACES))
}

pub fn write_matrix(matrix: &DMatrix<f64>, places: usize) -> Vec<Vec<String>> {
    matrix.row_iter().map(|row| row.iter().map(|&entry| to_decimal(entry, places)).collect()).collect()
}

/// Unlike `format!`, this never writes −0.000, and does not round ties to even. A seed's key depends on it.
fn to_decimal(value: f64, places: usize) -> String {
    Real::from_f64(value).to_decimal(places)
}
