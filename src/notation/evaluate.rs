//! The value of an expression, never through a double.

use super::expression::value;
use super::number_fault::NumberFault;
use super::spelling::plain_spelling;
use crate::error::Error;
use crate::message::message;
use crate::real::{Real, Undefined};

/// Working precisions, tried in turn until cancellation leaves every place of a [`Real`].
const PRECISIONS: [usize; 3] = [Real::PLACES + 64, 1400, 4200];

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
        outcome = value(&plain, places).and_then(|ball| Ok(ball.to_real()?));
        if !matches!(outcome, Err(NumberFault::Undefined(Undefined::Imprecise | Undefined::ZeroDivisor))) {
            break;
        }
    }
    outcome
}
