//! The value of an expression, or of a matrix of them, computed without rounding to doubles.

use super::checks::check_size;
use super::expression;
use super::number_fault::NumberFault;
use super::spelling::plain_spelling;
use crate::error::Error;
use crate::message::message;
use crate::real::{Matrix, Real, Undefined};

/// Working precisions in bits. Cancellation can lose bits, so each is tried in turn until the result
/// is right to every place of a [`Real`].
const PRECISIONS: [usize; 3] = [Real::PLACES + 64, 1400, 4200];

/// The square matrix exactly as it is written, orthogonal or not.
///
/// # Errors
///
/// If it is not a square of an allowed size, or an entry has no value.
pub fn evaluate_matrix(rows: &[Vec<String>]) -> Result<Matrix, Error> {
    let size = rows.len();
    check_size(size)?;
    let mut values = Vec::with_capacity(size * size);
    for (row, entries) in (1..).zip(rows) {
        if entries.len() != size {
            let message = message!(key::row_length, row, found = entries.len(), size);
            return Err(Error::new("matrix-shape", message).at_row(row));
        }
        for (column, entry) in (1..).zip(entries) {
            values.push(evaluate_entry(entry, row, column)?);
        }
    }
    Ok(Matrix::from_fn(size, |i, j| values[i * size + j].clone()))
}

/// The value of a matrix entry; `row` and `column` name it in the error.
pub fn evaluate_entry(text: &str, row: usize, column: usize) -> Result<Real, Error> {
    evaluate(text).map_err(|fault| entry_error(fault, row, column))
}

pub fn entry_error(fault: NumberFault, row: usize, column: usize) -> Error {
    let message = fault.message(message!(subject::entry, row, column));
    Error::new("matrix-entry", message).at_row(row).at_column(column)
}

/// The value of one entry, in any notation that a matrix may use.
///
/// # Errors
///
/// If it cannot be read, is ambiguous, or has no real value.
pub fn evaluate(text: &str) -> Result<Real, NumberFault> {
    let plain = plain_spelling(text)?;
    let mut outcome = Err(Undefined::Imprecise.into());
    for places in PRECISIONS {
        outcome = evaluate_at(&plain, places);
        // A divisor that cannot be told from zero may turn out not to be zero.
        let may_need_more_bits =
            matches!(outcome, Err(NumberFault::Undefined(Undefined::Imprecise | Undefined::ZeroDivisor)));
        if !may_need_more_bits {
            break;
        }
    }
    outcome
}

fn evaluate_at(plain: &str, places: usize) -> Result<Real, NumberFault> {
    Ok(expression::value(plain, places)?.to_real()?)
}
