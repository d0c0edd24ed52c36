//! A ciphertext number: a whole count of millionths.

use crypto_bigint::{U448, WideWord, Word};

/// Decimal digits are converted nine at a time, the most that fit a 32-bit limb.
const GROUP_DIGITS: usize = 9;
const GROUP: WideWord = 1_000_000_000;

#[derive(Clone, Copy, Debug, Default)]
pub struct Millionths {
    negative: bool,
    size: U448,
}

impl PartialEq for Millionths {
    fn eq(&self, other: &Self) -> bool {
        self.size.as_words() == other.size.as_words() && self.is_negative() == other.is_negative()
    }
}

impl Millionths {
    pub const PLACES: usize = 6;
    /// No ciphertext number has more than 121 digits.
    pub const MAX_DIGITS: usize = 126;

    pub fn new(negative: bool, size: U448) -> Self {
        Self { negative, size }
    }

    /// From at most [`Self::MAX_DIGITS`] ASCII digits.
    pub fn from_digits(negative: bool, digits: &[u8]) -> Self {
        let mut words = [0; U448::LIMBS];
        let mut used = 0;
        for group in digits.rchunks(GROUP_DIGITS).rev() {
            let value = group.iter().fold(0, |n, d| n * 10 + u32::from(d - b'0'));
            let mut carry = WideWord::from(value);
            for word in &mut words[..used] {
                carry += WideWord::from(*word) * GROUP;
                *word = carry as Word;
                carry >>= Word::BITS;
            }
            if carry != 0 {
                words[used] = carry as Word;
                used += 1;
            }
        }
        Self::new(negative, U448::from_words(words))
    }

    pub fn is_negative(&self) -> bool {
        self.negative && !self.size.is_zero_vartime()
    }

    pub fn size(&self) -> &U448 {
        &self.size
    }

    /// In ones, not millionths.
    pub fn to_f64(self) -> f64 {
        const LIMB: f64 = (1u128 << Word::BITS) as f64;
        let words = self.size.as_words().iter().rev();
        let size = words.fold(0.0, |upper, &word| upper * LIMB + word as f64) / 1e6;
        if self.negative { -size } else { size }
    }

    /// The size of the difference, in ones.
    pub fn distance(&self, other: &Self) -> f64 {
        let gap = if self.negative == other.negative {
            self.size.max(other.size).wrapping_sub(&self.size.min(other.size))
        } else {
            self.size.wrapping_add(&other.size)
        };
        Self::new(false, gap).to_f64()
    }

    /// Appends the ciphertext form: six places, no exponent, no negative zero.
    pub fn write(&self, text: &mut Vec<u8>) {
        let mut digits = [b'0'; 15 * GROUP_DIGITS];
        let mut words = self.size.to_words();
        let mut used = self.size.bit_width_vartime().div_ceil(Word::BITS) as usize;
        let mut start = digits.len();
        while used > 0 {
            let mut rest: WideWord = 0;
            for word in words[..used].iter_mut().rev() {
                rest = rest << Word::BITS | WideWord::from(*word);
                *word = (rest / GROUP) as Word;
                rest -= WideWord::from(*word) * GROUP;
            }
            used -= usize::from(words[used - 1] == 0);
            start -= GROUP_DIGITS;
            let mut group = rest as u32;
            for digit in digits[start..start + GROUP_DIGITS].iter_mut().rev() {
                *digit = b'0' + (group % 10) as u8;
                group /= 10;
            }
        }
        let point = digits.len() - Self::PLACES;
        let first = (start..point).find(|&i| digits[i] != b'0');
        if self.is_negative() {
            text.push(b'-');
        }
        text.extend_from_slice(&digits[first.unwrap_or(point - 1)..point]);
        text.push(b'.');
        text.extend_from_slice(&digits[point..]);
    }
}
