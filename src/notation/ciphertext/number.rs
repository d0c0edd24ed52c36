//! Rewrites one ciphertext number as a [`Numeral`], with the digits that were written and no others.

use std::borrow::Cow;

use super::fault::NumberFault;
use super::own_form::is_own_number;
use crate::limits::MAX_NUMBER_CHARS;
use crate::notation::marks::Marks;
use crate::notation::spelling::plain_spelling;
use crate::notation::{Numeral, excerpt};

/// `cell` times 10^`scale`.
pub fn plain_number<'a>(cell: &'a str, marks: &Marks, scale: i16) -> Result<Cow<'a, str>, NumberFault> {
    if cell.is_empty() {
        return Err(NumberFault::Empty);
    } else if scale == 0 && is_own_number(cell) {
        return Ok(cell.into());
    }
    let plain = marks.plain(cell).map_err(|_| NumberFault::Thousands(excerpt(cell)))?;
    let number = if scale == 0 && Numeral::parse(&plain).is_some() {
        plain
    } else {
        rewritten(&plain, scale).ok_or_else(|| NumberFault::Unreadable(excerpt(cell)))?.into()
    };
    if number.len() > MAX_NUMBER_CHARS { Err(NumberFault::TooLong) } else { Ok(number) }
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

/// The two parts of 1.5e11, 1.5D+11 or 1.5 * 10^(11).
fn scientific(plain: &str) -> Option<(&str, i16)> {
    let (digits, exponent) = match plain.split_once(['*', 'x']) {
        Some((digits, power)) => (digits, power_of_ten(power)?),
        None => match plain.split_once(['e', 'E', 'd', 'D']) {
            Some((digits, exponent)) => (digits, exponent.parse().ok()?),
            None => (plain, 0),
        },
    };
    Some((digits, exponent))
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
