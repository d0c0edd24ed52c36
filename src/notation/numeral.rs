//! One ciphertext number as it was written: its value, and how precisely it was given.

use crate::real::Millionths;

/// A double has no more than this many significant digits to give.
const DOUBLE_DIGITS: usize = 17;

/// A number of the form `-?digits[.digits][e[+-]digits]`.
#[derive(Clone, Copy, Debug)]
pub struct Numeral<'a> {
    text: &'a str,
    whole: &'a [u8],
    decimals: &'a [u8],
    exponent: i32,
}

impl<'a> Numeral<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let split_digits = |text: &'a str| text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
        let (whole, rest) = split_digits(text.strip_prefix('-').unwrap_or(text));
        let (decimals, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
        let exponent: i16 = match rest {
            "" => 0,
            _ => rest.strip_prefix(['e', 'E'])?.parse().ok()?,
        };
        (whole.len() + decimals.len() > 0).then_some(Self {
            text,
            whole: whole.as_bytes(),
            decimals: decimals.as_bytes(),
            exponent: exponent.into(),
        })
    }

    /// The numbers of a line in the plain form.
    pub fn in_line(line: &'a str) -> impl Iterator<Item = Self> {
        line.split(' ').filter_map(Self::parse)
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
        let negative = self.text.starts_with('-');
        let mut digits = [b'0'; Millionths::MAX_DIGITS];
        let length = self.whole.len() + Millionths::PLACES;
        if self.is_own_form() && length <= digits.len() {
            digits[..self.whole.len()].copy_from_slice(self.whole);
            digits[self.whole.len()..length].copy_from_slice(self.decimals);
            return Some(Millionths::from_digits(negative, &digits[..length]));
        }
        // Each digit's index from the right, where the millionths' is 0.
        let mut round_up = false;
        for (index, digit) in (Millionths::PLACES as i32 - self.places()..).zip(self.digits().rev()) {
            round_up |= index == -1 && digit >= b'5';
            if index >= 0 && digit != b'0' {
                *digits.iter_mut().nth_back(index as usize)? = digit;
            }
        }
        let size = *Millionths::from_digits(negative, &digits).size();
        Some(Millionths::new(negative, size.wrapping_add(&u8::from(round_up).into())))
    }

    /// Whether a program that computes in doubles could have printed this.
    pub fn could_be_double(&self) -> bool {
        let digits: Vec<u8> = self.digits().skip_while(|&digit| digit == b'0').collect();
        let significant = digits.iter().rposition(|&digit| digit != b'0').map_or(0, |last| last + 1);
        // Some programs print a double's whole binary expansion; others pad it with zeros.
        significant <= DOUBLE_DIGITS
            || self.text.parse::<f64>().is_ok_and(|double| {
                let printed = format!("{:.*e}", significant - 1, double.abs());
                printed
                    .bytes()
                    .filter(u8::is_ascii_digit)
                    .take(significant)
                    .eq(digits[..significant].iter().copied())
            })
    }
}
