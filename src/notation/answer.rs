//! A number typed on its own, such as the answer to an exercise.

use super::evaluate::evaluate;
use super::marks::Marks;
use super::number_fault::NumberFault;
use crate::error::Error;
use crate::message::Message;

/// The value of `text`. `subject` names the field in the error.
///
/// "1,414" can be read in two ways. It is taken as whichever is nearer to `wanted`, if that is given.
///
/// # Errors
///
/// If the text cannot be read, is ambiguous, or has no real value.
pub fn evaluate_answer(text: &str, wanted: Option<f64>, subject: Message) -> Result<f64, Error> {
    let fault = match read(text) {
        Ok(value) => return Ok(value),
        Err(fault) => fault,
    };
    let nearer = wanted.and_then(|wanted| nearer_reading(text, wanted));
    nearer.ok_or_else(|| Error::new("number", fault.message(subject)))
}

fn read(text: &str) -> Result<f64, NumberFault> {
    let plain = Marks::default().plain(text)?;
    Ok(evaluate(&plain)?.to_f64())
}

/// Reads the one comma of `text` as a decimal mark and as a thousands separator, and picks one.
fn nearer_reading(text: &str, wanted: f64) -> Option<f64> {
    if text.matches([',', '.']).count() != 1 {
        return None;
    }
    let as_decimal = read(&text.replace(',', ".")).ok()?;
    let as_thousands = read(&text.replace(',', "")).ok()?;
    let is_decimal_nearer = (as_decimal - wanted).abs() <= (as_thousands - wanted).abs();
    Some(if is_decimal_nearer { as_decimal } else { as_thousands })
}
