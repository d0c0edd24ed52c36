//! One ciphertext number as it was written: its value, and how precisely it was given.
//!
//! ```text
//! numeral = ["-"] (digits ["." [digits]] | "." digits) [("e" | "E") ["+" | "-"] digits]
//! ```

use num_bigint::BigInt;

use crate::real::digits::count_leading;
use crate::real::{Millionths, Real};

/// A double has no more than this many significant digits to give.
const DOUBLE_DIGITS: usize = 17;
/// The most digits that a ciphertext number has before its point.
const WHOLE_DIGITS: usize = Millionths::MAX_DIGITS - Millionths::PLACES;

/// The parts of a written number. The digits are ASCII, borrowed from the text.
#[derive(Clone, Copy, Debug)]
pub struct Numeral<'a> {
    negative: bool,
    whole: &'a [u8],
    decimals: &'a [u8],
    exponent: i32,
}

impl<'a> Numeral<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let (numeral, rest) = Self::split_off(text.as_bytes())?;
        rest.is_empty().then_some(numeral)
    }

    /// The numbers of a line in the plain form.
    pub fn in_line(line: &'a str) -> impl Iterator<Item = Self> {
        let mut rest = line.as_bytes();
        std::iter::from_fn(move || {
            let (numeral, after) = Self::split_off(rest)?;
            rest = match after {
                [] => after,
                [b' ', next @ ..] => next,
                _ => return None,
            };
            Some(numeral)
        })
    }

    /// The number that `text` starts with, and what follows it.
    fn split_off(text: &'a [u8]) -> Option<(Self, &'a [u8])> {
        let negative = text.starts_with(b"-");
        let unsigned = if negative { &text[1..] } else { text };
        let (whole, rest) = split_digits(unsigned);
        let (decimals, rest) = split_decimals(rest);
        if whole.is_empty() && decimals.is_empty() {
            return None;
        }
        let (exponent, rest) = split_exponent(rest)?;
        Some((Self { negative, whole, decimals, exponent: exponent.into() }, rest))
    }

    fn digits(&self) -> impl DoubleEndedIterator<Item = u8> {
        self.whole.iter().chain(self.decimals).copied()
    }

    /// How many decimal places were written, once the exponent is applied.
    pub fn places(&self) -> i32 {
        self.decimals.len() as i32 - self.exponent
    }

    /// Whether it has just the six places that this crate writes.
    pub fn is_own_form(&self) -> bool {
        self.decimals.len() == Millionths::PLACES && self.exponent == 0
    }

    /// The nearest count of millionths; `None` if it is larger than any ciphertext number.
    pub fn value(&self) -> Option<Millionths> {
        // The usual case needs no rounding: exactly six decimals, and no exponent.
        if let Ok(six_decimals) = self.decimals.try_into()
            && self.exponent == 0
            && self.whole.len() <= WHOLE_DIGITS
        {
            return Some(Millionths::from_digits(self.negative, self.whole, six_decimals));
        }
        self.rounded()
    }

    /// The power of ten, in millionths, that the last digit stands for: 0 with six decimals, −1 with seven.
    fn last_digit_power(&self) -> i32 {
        Millionths::PLACES as i32 - self.places()
    }

    /// Rounds to millionths, with ties away from zero.
    fn rounded(&self) -> Option<Millionths> {
        let mut kept = [b'0'; Millionths::MAX_DIGITS];
        let mut rounds_up = false;
        for (power, digit) in (self.last_digit_power()..).zip(self.digits().rev()) {
            if power == -1 {
                rounds_up = digit >= b'5';
            } else if power >= 0 && digit != b'0' {
                // A digit that falls off the left end makes the number too large.
                let index = kept.len().checked_sub(power as usize + 1)?;
                kept[index] = digit;
            }
        }
        let (whole, &decimals) = kept.split_last_chunk()?;
        let truncated = *Millionths::from_digits(false, whole, decimals).size();
        let size = if rounds_up { truncated.wrapping_add(&1_u8.into()) } else { truncated };
        Some(Millionths::new(self.negative, size))
    }

    /// Whether a program that computes in doubles could have printed this. Some print
    /// a double's whole binary expansion, and others pad its leading digits with zeros.
    pub fn could_be_double(&self) -> bool {
        let is_zero = |digit: &u8| *digit == b'0';
        let trailing_zeros = self.digits().rev().take_while(is_zero).count();
        let significant_digits = self.digits().skip_while(is_zero).count().saturating_sub(trailing_zeros);
        if significant_digits <= DOUBLE_DIGITS {
            return true;
        }
        let Some(value) = self.value() else {
            return false;
        };
        // The nearest double must agree with it, to one unit of its last digit that is not zero.
        let exact = value.to_real();
        let nearest_double = Real::from_f64(exact.to_f64());
        let error_in_millionths = (&nearest_double - &exact).abs().scaled(Millionths::PLACES);
        let unit_power = (self.last_digit_power() + trailing_zeros as i32).max(0);
        error_in_millionths <= BigInt::from(10).pow(unit_power as u32)
    }
}

fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(count_leading(text))
}

/// The digits after the point that `text` may start with, and the rest.
fn split_decimals(text: &[u8]) -> (&[u8], &[u8]) {
    match text {
        [b'.', rest @ ..] => split_digits(rest),
        _ => (&[], text),
    }
}

/// The exponent that `text` starts with, or else 0, and the rest. `None` if it is unfinished or huge.
fn split_exponent(text: &[u8]) -> Option<(i16, &[u8])> {
    let [b'e' | b'E', signed @ ..] = text else {
        return Some((0, text));
    };
    let sign_length = usize::from(matches!(signed, [b'+' | b'-', ..]));
    let (written, rest) = signed.split_at(sign_length + count_leading(&signed[sign_length..]));
    let exponent = str::from_utf8(written).ok()?.parse().ok()?;
    Some((exponent, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(text: &str) -> Option<String> {
        let mut bytes = Vec::new();
        Numeral::parse(text)?.value()?.write(&mut bytes);
        String::from_utf8(bytes).ok()
    }

    #[test]
    fn numbers_of_every_length_come_back() {
        for length in 1..=WHOLE_DIGITS {
            for whole in ["9".repeat(length), format!("-1{}", "0".repeat(length - 1))] {
                let text = whole + ".012345";
                assert_eq!(written(&text), Some(text));
            }
        }
    }

    #[test]
    fn other_forms_round_to_millionths() {
        let forms = [
            ("-1e-7", "0.000000"),
            ("-.0000005", "-0.000001"),
            ("1.5E+3", "1500.000000"),
            ("7.", "7.000000"),
        ];
        for (text, plain) in forms {
            assert_eq!(written(text).as_deref(), Some(plain));
        }
        for text in ["", "-", ".", "1e", "1e+", "+1", "1 ", "1.2.3", "1e99999", "1e120", "１"] {
            assert_eq!(written(text), None, "{text}");
        }
    }

    #[test]
    fn a_double_is_told_from_an_exact_number() {
        let could_be = |text: &str| Numeral::parse(text).unwrap().could_be_double();
        let double = 63.0 * libm::exp(63.0);
        assert!(
            [format!("{double}"), format!("{double:.6}"), format!("{double:.20e}")]
                .iter()
                .all(|text| could_be(text))
        );
        assert!(!could_be("144507649077983425013594157134.123456"));
    }
}
