//! One ciphertext number as it was written: its value, and how precisely it was given.

use num_bigint::BigInt;

use crate::real::digits::count_leading;
use crate::real::{Millionths, Real};

/// A double has no more than this many significant digits to give.
const DOUBLE_DIGITS: usize = 17;
const WHOLE_DIGITS: usize = Millionths::MAX_DIGITS - Millionths::PLACES;

/// A number of the form `-?digits[.digits][e[+-]digits]`.
#[derive(Clone, Copy, Debug)]
pub struct Numeral<'a> {
    negative: bool,
    whole: &'a [u8],
    decimals: &'a [u8],
    exponent: i32,
}

impl<'a> Numeral<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        Self::split_off(text.as_bytes()).and_then(|(numeral, rest)| rest.is_empty().then_some(numeral))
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
        let split_digits = |text: &'a [u8]| text.split_at(count_leading(text));
        let negative = text.first() == Some(&b'-');
        let (whole, rest) = split_digits(&text[usize::from(negative)..]);
        let (decimals, rest) =
            if let [b'.', rest @ ..] = rest { split_digits(rest) } else { (&[][..], rest) };
        let (exponent, rest) = if let [b'e' | b'E', rest @ ..] = rest {
            let sign = usize::from(matches!(rest, [b'+' | b'-', ..]));
            let (exponent, rest) = rest.split_at(sign + count_leading(&rest[sign..]));
            (str::from_utf8(exponent).ok()?.parse::<i16>().ok()?.into(), rest)
        } else {
            (0, rest)
        };
        (whole.len() + decimals.len() > 0).then_some((Self { negative, whole, decimals, exponent }, rest))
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
        match self.decimals.try_into() {
            Ok(decimals) if self.exponent == 0 && self.whole.len() <= WHOLE_DIGITS => {
                Some(Millionths::from_digits(self.negative, self.whole, decimals))
            }
            _ => self.rounded(),
        }
    }

    fn rounded(&self) -> Option<Millionths> {
        let (mut digits, mut round_up) = ([b'0'; Millionths::MAX_DIGITS], false);
        // Each digit's index from the right, where the millionths' is 0.
        for (index, digit) in (Millionths::PLACES as i32 - self.places()..).zip(self.digits().rev()) {
            round_up |= index == -1 && digit >= b'5';
            if index >= 0 && digit != b'0' {
                *digits.iter_mut().nth_back(index as usize)? = digit;
            }
        }
        let (whole, &decimals) = digits.split_last_chunk()?;
        let size = *Millionths::from_digits(false, whole, decimals).size();
        Some(Millionths::new(self.negative, size.wrapping_add(&u8::from(round_up).into())))
    }

    /// Whether a program that computes in doubles could have printed this. Some print
    /// a double's whole binary expansion, and others pad its leading digits with zeros.
    pub fn could_be_double(&self) -> bool {
        let is_zero = |digit: &u8| *digit == b'0';
        let padding = self.digits().rev().take_while(is_zero).count();
        if self.digits().skip_while(is_zero).count() <= DOUBLE_DIGITS + padding {
            return true;
        }
        // The standard library would answer too, but its parser of doubles adds 15 kB to the page.
        self.value().is_some_and(|value| {
            let real = value.to_real();
            let error = (&Real::from_f64(real.to_f64()) - &real).abs();
            let last_place = (Millionths::PLACES as i32 - self.places() + padding as i32).max(0);
            error.scaled(Millionths::PLACES) <= BigInt::from(10).pow(last_place as u32)
        })
    }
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
