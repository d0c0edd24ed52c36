//! Rewrites one ciphertext number as a [`Numeral`], with the digits that were written and no others.
//!
//! ```text
//! number = ["+" | "-"] significand [("e" | "E") exponent | ("*" | "x") power]
//! power  = "10" ("^" | "**") (exponent | "(" exponent ")")
//! ```

use std::borrow::Cow;

use super::own_form::is_own_number;
use crate::error::Error;
use crate::limits::MAX_NUMBER_CHARS;
use crate::message::{Message, message};
use crate::notation::Numeral;
use crate::notation::marks::Marks;
use crate::notation::spelling::plain_spelling;
use crate::notation::text::{excerpt, is_zeros, strip_any_prefix, strip_around};

pub fn number_error(message: Message) -> Error {
    Error::new("ciphertext-number", message)
}

/// `cell` times 10^`scale`. `block` and `column` name it in the error.
pub fn plain_number<'a>(
    cell: &'a str,
    marks: &Marks,
    scale: i16,
    block: usize,
    column: usize,
) -> Result<Cow<'a, str>, Error> {
    if scale == 0 && is_own_number(cell) {
        return Ok(cell.into());
    }
    let subject = || message!(subject::block_number, block, column);
    let error = |message| number_error(message).at_block(block).at_column(column);
    let Ok(ungrouped) = marks.plain(cell) else {
        return Err(error(message!(number::thousands, subject = subject(), text = excerpt(cell))));
    };
    match to_numeral(ungrouped, scale) {
        Some(number) if number.len() <= MAX_NUMBER_CHARS => Ok(number),
        Some(_) => Err(error(message!(number::too_long, subject = subject(), limit = MAX_NUMBER_CHARS))),
        None if cell.is_empty() => Err(error(message!(number::empty, subject = subject()))),
        None => Err(error(message!(number::unreadable, subject = subject(), text = excerpt(cell)))),
    }
}

/// `text` times 10^`scale`, in the form that [`Numeral`] parses. `None` if it is not a number.
fn to_numeral(text: Cow<'_, str>, scale: i16) -> Option<Cow<'_, str>> {
    if scale == 0 && Numeral::parse(&text).is_some() {
        return Some(text);
    }
    let plain = plain_spelling(&text).ok()?;
    let (significand, exponent) = split_scientific(&plain)?;
    let sign = if significand.starts_with('-') { "-" } else { "" };
    let digits = significand.strip_prefix(['-', '+']).unwrap_or(significand).trim();
    let number = match exponent.checked_add(scale)? {
        0 => format!("{sign}{digits}"),
        exponent => format!("{sign}{digits}e{exponent}"),
    };
    Numeral::parse(&number)?;
    Some(number.into())
}

/// The significand and the exponent of 1.5e11 or 1.5 * 10^(11).
fn split_scientific(plain: &str) -> Option<(&str, i16)> {
    if let Some((significand, power)) = plain.split_once(['*', 'x']) {
        return Some((significand, exponent_of_power(power)?));
    }
    let (significand, exponent) = plain.split_once(['e', 'E']).unwrap_or((plain, "0"));
    Some((significand, exponent.parse().ok()?))
}

/// The 11 of 10^11, 10**11 or 10^(11).
fn exponent_of_power(plain: &str) -> Option<i16> {
    let after_base = plain.trim().strip_prefix("10")?.trim_start();
    let exponent = strip_any_prefix(after_base, &["^", "**"])?.trim();
    strip_around(exponent, "(", ")").unwrap_or(exponent).parse().ok()
}

/// The exponent of a common factor such as MATLAB's 1.0e+11. Only a power of ten keeps the written digits.
pub fn scale_of(factor: &str) -> Result<i16, Error> {
    if let Some(exponent) = exponent_of_power(factor) {
        return Ok(exponent);
    }
    match split_scientific(factor) {
        Some((significand, exponent)) if is_one(significand.trim()) => Ok(exponent),
        _ => Err(number_error(message!(ciphertext::factor, factor))),
    }
}

fn is_one(number: &str) -> bool {
    let (whole, decimals) = number.split_once('.').unwrap_or((number, ""));
    whole == "1" && is_zeros(decimals)
}
