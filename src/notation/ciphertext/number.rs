//! Rewrites one ciphertext number as a [`Numeral`], with the digits that were written and no others.

use std::borrow::Cow;

use super::own_form::is_own_number;
use crate::error::Error;
use crate::limits::MAX_NUMBER_CHARS;
use crate::message::{Message, message};
use crate::notation::marks::Marks;
use crate::notation::spelling::plain_spelling;
use crate::notation::{Numeral, excerpt};

pub fn refusal(message: Message) -> Error {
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
    let number = marks.plain(cell).map(|plain| match Numeral::parse(&plain) {
        Some(_) if scale == 0 => Some(plain),
        _ => rewritten(&plain, scale).map(Cow::from),
    });
    let subject = || message!(subject::block_number, block, column);
    let message = match number {
        Ok(Some(number)) if number.len() <= MAX_NUMBER_CHARS => return Ok(number),
        Ok(Some(_)) => message!(number::too_long, subject = subject(), limit = MAX_NUMBER_CHARS),
        Ok(None) if cell.is_empty() => message!(number::empty, subject = subject()),
        Ok(None) => message!(number::unreadable, subject = subject(), text = excerpt(cell)),
        Err(_) => message!(number::thousands, subject = subject(), text = excerpt(cell)),
    };
    Err(refusal(message).at_block(block).at_column(column))
}

fn rewritten(cell: &str, scale: i16) -> Option<String> {
    let plain = plain_spelling(cell).ok()?;
    let (digits, exponent) = scientific(&plain)?;
    let (sign, digits) = match digits.strip_prefix('-') {
        Some(digits) => ("-", digits),
        None => ("", digits.strip_prefix('+').unwrap_or(digits)),
    };
    let number = match exponent.checked_add(scale)? {
        0 => format!("{sign}{}", digits.trim()),
        exponent => format!("{sign}{}e{exponent}", digits.trim()),
    };
    Numeral::parse(&number).is_some().then_some(number)
}

/// The two parts of 1.5e11 or 1.5 * 10^(11).
fn scientific(plain: &str) -> Option<(&str, i16)> {
    if let Some((digits, power)) = plain.split_once(['*', 'x']) {
        return Some((digits, power_of_ten(power)?));
    }
    let (digits, exponent) = plain.split_once(['e', 'E']).unwrap_or((plain, "0"));
    Some((digits, exponent.parse().ok()?))
}

fn power_of_ten(plain: &str) -> Option<i16> {
    let raised = plain.trim().strip_prefix("10")?.trim_start();
    let exponent = raised.strip_prefix('^').or_else(|| raised.strip_prefix("**"))?.trim();
    exponent.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(exponent).parse().ok()
}

/// The exponent of a common factor such as MATLAB's 1.0e+11, if it is a power of ten.
pub fn scale(factor: &str) -> Option<i16> {
    power_of_ten(factor).or_else(|| {
        let (digits, exponent) = scientific(factor)?;
        let (whole, zeros) = digits.trim().split_once('.').unwrap_or((digits.trim(), ""));
        (whole == "1" && zeros.bytes().all(|byte| byte == b'0')).then_some(exponent)
    })
}
