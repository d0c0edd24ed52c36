//! Finds numbers that would otherwise pass for expressions with another value.
//!
//! ```text
//! 6.12 E-17    PARI's exponent, and not 6.12·e − 17
//! 0·6          a raised decimal point, and not 0 times 6
//! ```

use std::borrow::Cow;

use super::text::{ends_with_digit, split_digits, starts_with_digit};

/// Replaces each character of `text` that `is_target` accepts, given what lies before and after it.
fn replace_where<'a>(
    text: &'a str,
    target: char,
    replacement: &str,
    is_target: fn(&str, &str) -> bool,
) -> Cow<'a, str> {
    let mut repaired = String::new();
    let mut copied = 0;
    for (start, found) in text.match_indices(target) {
        let end = start + found.len();
        if is_target(&text[..start], &text[end..]) {
            repaired.extend([&text[copied..start], replacement]);
            copied = end;
        }
    }
    if copied == 0 { text.into() } else { (repaired + &text[copied..]).into() }
}

fn without_last_digits(text: &str) -> &str {
    text.trim_end_matches(|c: char| c.is_ascii_digit())
}

/// True of `6.12`, `6.` and `.12`.
fn ends_with_decimal(text: &str) -> bool {
    let whole = without_last_digits(text).strip_suffix('.');
    whole.is_some_and(|whole| ends_with_digit(whole) || ends_with_digit(text))
}

/// Removes the space between a decimal and its exponent. The text is borrowed if there is none.
pub fn join_exponents(text: &str) -> Cow<'_, str> {
    // Most texts have spaces everywhere, and this search is much quicker than examining each.
    if !text.contains(" E") && !text.contains(" e") {
        return text.into();
    }
    replace_where(text, ' ', "", |before, after| {
        let exponent =
            after.strip_prefix(['e', 'E']).map(|rest| rest.strip_prefix(['+', '-']).unwrap_or(rest));
        exponent.is_some_and(starts_with_digit) && ends_with_decimal(before)
    })
}

/// Lowers the point of `0·6` and `1·00`, which nobody writes as products. A text with none is borrowed.
pub fn lower_points(text: &str) -> Cow<'_, str> {
    replace_where(text, '·', ".", |before, after| {
        let start = without_last_digits(before);
        let whole = &before[start.len()..];
        let (decimals, rest) = split_digits(after);
        let is_whole_number = !start.ends_with(['.', '^', '√']) && !rest.starts_with(['.', '^']);
        is_whole_number
            && !decimals.is_empty()
            && (whole == "0" || (whole == "1" && decimals.starts_with('0')))
    })
}

/// Whether a plain expression has what may be a difference or a damaged power of ten: `6 e-1`, `6.0e - 1`,
/// or the `6*10-1` that is left when a copy loses its superscript. `2e - 1` is only a difference.
pub fn has_doubtful_exponent(plain: &str) -> bool {
    plain.match_indices(['+', '-']).any(|(i, sign)| {
        let (before, after) = (&plain[..i], &plain[i + 1..]);
        let is_tight = !before.ends_with(' ') && !after.starts_with(' ');
        let is_spaced = before.ends_with(' ') && after.starts_with(' ');
        let (digits, rest) = split_digits(after.trim_start());
        // An exponent is a whole number and no more, so `2.5e + 3e^2` is a sum.
        if digits.is_empty() || rest.starts_with(|c: char| c.is_alphabetic() || "./*^(√".contains(c)) {
            return false;
        }
        // Fortran drops the E before an exponent of three digits.
        if is_tight && digits.len() == 3 && ends_with_decimal(before) {
            return true;
        }
        if let Some(product) = before.strip_suffix("10") {
            let significand = product.trim_end().strip_suffix('*').map(str::trim_end);
            return sign == "-" && is_tight && significand.is_some_and(ends_with_digit);
        }
        let Some(significand) = before.trim_end().strip_suffix(['e', 'E']) else {
            return false;
        };
        let is_plain_number = is_tight && !significand.ends_with(' ');
        let significand = significand.trim_end();
        !is_plain_number && (ends_with_decimal(significand) || (ends_with_digit(significand) && !is_spaced))
    })
}
