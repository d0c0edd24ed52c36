//! Tells numbers from words. A mistyped number counts as a number, so that it is reported and never skipped.

use crate::notation::glyphs::vulgar_fraction;
use crate::notation::text::{is_digits, starts_with_digit};
use crate::notation::vocabulary;

/// What programs print where a number failed.
const FAILED_NUMBERS: &[&str] =
    &["NaN", "nan", "NA", "N/A", "Inf", "inf", "Infinity", "null", "None", "Indeterminate"];
/// More digits than a date has. A word with so many is a number, whatever else is in it.
const MIN_LONG_NUMBER_DIGITS: usize = 9;
/// With a point, fewer digits mark a number as data, and not a version or a section such as 2.1.
const MIN_LONG_DECIMAL_DIGITS: usize = 4;

/// Whether `cell` is meant as a number, even if it is not one.
pub fn looks_numeric(cell: &str) -> bool {
    let start = cell.trim_start_matches(['(', '[', '{', '+', '-', '*', '/', '=', ' ', '.', '"', '\'']);
    if is_date_time_or_dimension(start) {
        return false;
    }
    start.starts_with(|c: char| c.is_ascii_digit() || "√π".contains(c) || vulgar_fraction(c).is_some())
        || starts_with_math_word(start)
        || has_digit_after_operator(cell)
        || digit_count(cell) >= MIN_LONG_NUMBER_DIGITS
        || FAILED_NUMBERS.contains(&start)
        || is_spreadsheet_error(start)
}

/// True of `cos(1)` and `cos pi`, but not of `cost`.
fn starts_with_math_word(text: &str) -> bool {
    let Some((_, rest)) = vocabulary::split_word(text) else {
        return false;
    };
    !rest.trim_start().starts_with(|c: char| c.is_ascii_alphabetic() && c != 'p')
}

/// As in the typos `O.6`, `l/2` and `sqr(2)`.
fn has_digit_after_operator(cell: &str) -> bool {
    cell.split(['.', '/', '(']).skip(1).any(starts_with_digit)
}

/// `####`, `#DIV/0!`, `#NAME?` or `#N/A`.
fn is_spreadsheet_error(cell: &str) -> bool {
    cell.len() > 2 && cell.starts_with('#') && cell.ends_with(['#', '!', '?', 'A'])
}

pub fn digit_count(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

/// 2024-01-05, 5.1.2024, 10:45 or 4x4.
fn is_date_time_or_dimension(word: &str) -> bool {
    const MIN_DATE_CHARS: usize = "5.1.2024".len();
    // In an ISO timestamp, a T follows the date.
    let word = word.split('T').next().unwrap_or(word).trim_end_matches([')', '.', ':']);
    let is_date = word.len() >= MIN_DATE_CHARS
        && ['-', '.', '/'].into_iter().any(|mark| count_fields(word, mark) == Some(3));
    let is_time = matches!(count_fields(word, ':'), Some(2 | 3));
    let is_dimension = count_fields(word, 'x') == Some(2);
    is_date || is_time || is_dimension
}

/// How many fields `mark` cuts `word` into, if each could be part of a date. Three digits would be thousands.
fn count_fields(word: &str, mark: char) -> Option<usize> {
    let are_fields = word.split(mark).all(|field| is_digits(field) && matches!(field.len(), 1 | 2 | 4));
    are_fields.then(|| word.split(mark).count())
}

/// Whether a numeric `cell` has too many digits to be part of a title.
pub fn is_long_number(cell: &str) -> bool {
    let min_digits = if cell.contains('.') { MIN_LONG_DECIMAL_DIGITS } else { MIN_LONG_NUMBER_DIGITS };
    digit_count(cell) >= min_digits
}
