//! A ciphertext number: a whole count of millionths.

use crypto_bigint::{U448, WideWord, Word};
use num_bigint::BigUint;

use super::Real;
use super::digits::{self, GROUP_BASE, GROUP_DIGITS};

const MILLION: u32 = 1_000_000;
/// 448 bits make at most 17 groups of digits.
/// One more leaves room for the sign, and the last byte is for the point.
const BUFFER_LENGTH: usize = 18 * GROUP_DIGITS + 1;

#[derive(Clone, Copy, Debug, Default)]
pub struct Millionths {
    negative: bool,
    magnitude: U448,
}

/// Zero equals negative zero.
impl PartialEq for Millionths {
    fn eq(&self, other: &Self) -> bool {
        // Word by word, because crypto-bigint's comparison takes constant time and cannot stop early.
        let ours = self.magnitude.as_words();
        let theirs = other.magnitude.as_words();
        let same_magnitude = (0..U448::LIMBS).all(|i| ours[i] == theirs[i]);
        same_magnitude && (self.negative == other.negative || self.bits() == 0)
    }
}

impl Millionths {
    pub const PLACES: usize = 6;
    /// No ciphertext number has more than 121 digits.
    pub const MAX_DIGITS: usize = 126;

    pub fn new(negative: bool, magnitude: U448) -> Self {
        Self { negative, magnitude }
    }

    /// Overwrites this number in place, which saves a copy for each number of a block.
    /// `fill` writes the magnitude into words that start as zeros.
    pub(super) fn set(&mut self, negative: bool, fill: impl FnOnce(&mut [Word])) {
        self.negative = negative;
        self.magnitude = U448::ZERO;
        fill(self.magnitude.as_mut_words());
    }

    /// From the ASCII digits on each side of the point, at most [`Self::MAX_DIGITS`] in all.
    pub fn from_digits(negative: bool, whole: &[u8], decimals: [u8; Self::PLACES]) -> Self {
        let mut number = Self::new(negative, U448::ZERO);
        let words = number.magnitude.as_mut_words();
        let (leading_digits, groups) = whole.as_rchunks();
        words[0] = digits::read_few(leading_digits).into();
        let mut used = 1;
        for &group in groups {
            multiply_add(words, &mut used, GROUP_BASE, digits::read_group(group));
        }
        multiply_add(words, &mut used, MILLION, digits::read_few(&decimals));
        number
    }

    /// False for negative zero.
    pub fn is_negative(&self) -> bool {
        self.negative && self.magnitude.as_words().iter().any(|&word| word != 0)
    }

    /// The count of millionths, without its sign.
    pub fn size(&self) -> &U448 {
        &self.magnitude
    }

    /// How many bits the count of millionths has.
    pub fn bits(&self) -> u32 {
        let words = self.magnitude.as_words();
        let highest = words.iter().rposition(|&word| word != 0).unwrap_or(0);
        (highest as u32 + 1) * Word::BITS - words[highest].leading_zeros()
    }

    /// The value itself, not the count of millionths.
    pub fn to_f64(self) -> f64 {
        const LIMB_BASE: f64 = (1u128 << Word::BITS) as f64;
        let mut count = 0.0;
        for &word in self.magnitude.as_words().iter().rev() {
            count = count * LIMB_BASE + word as f64;
        }
        let magnitude = count / f64::from(MILLION);
        if self.negative { -magnitude } else { magnitude }
    }

    /// The count of millionths, which a [`Real`] holds exactly.
    pub fn count(self) -> Real {
        let magnitude = Real::integer(BigUint::from_bytes_le(&self.magnitude.to_le_bytes()));
        if self.negative { -&magnitude } else { magnitude }
    }

    /// The value itself, not the count of millionths.
    pub fn to_real(self) -> Real {
        &self.count() / &Real::integer(MILLION)
    }

    /// The absolute difference between the two values.
    pub fn distance(&self, other: &Self) -> f64 {
        let difference = if self.negative == other.negative {
            let larger = self.magnitude.max(other.magnitude);
            let smaller = self.magnitude.min(other.magnitude);
            larger.wrapping_sub(&smaller)
        } else {
            self.magnitude.wrapping_add(&other.magnitude)
        };
        Self::new(false, difference).to_f64()
    }

    /// Appends the ciphertext form: six places, no exponent, no negative zero.
    pub fn write(&self, text: &mut Vec<u8>) {
        let mut buffer = [0; BUFFER_LENGTH];
        let digits_end = BUFFER_LENGTH - 1;
        let mut start = self.write_digits(&mut buffer[..digits_end]);

        // Move the decimals along by one byte, to make room for the point.
        let point = digits_end - Self::PLACES;
        if let Some(&[a, b, c, d, e, f]) = buffer[point..].first_chunk() {
            store(&mut buffer[point..], [b'.', a, b, c, d, e, f]);
        }

        // Skip leading zeros, but keep one digit before the point.
        while start < point - 1 && buffer[start] == b'0' {
            start += 1;
        }

        // The sign is always written and only sometimes copied, since a branch on it would be unpredictable.
        buffer[start - 1] = b'-';
        start -= usize::from(self.is_negative());
        text.extend_from_slice(&buffer[start..]);
    }

    /// Writes the count at the end of `buffer`, as one or more whole groups of digits.
    /// Returns where they start.
    fn write_digits(&self, buffer: &mut [u8]) -> usize {
        let mut words = self.magnitude.to_words();
        let mut used = U448::LIMBS;
        let mut start = buffer.len();
        loop {
            while used > 0 && words[used - 1] == 0 {
                used -= 1;
            }
            if used == 0 && start < buffer.len() {
                return start;
            }
            let group = divide_by_group_base(&mut words[..used]);
            start -= GROUP_DIGITS;
            store(&mut buffer[start..], digits::write_group(group));
        }
    }
}

/// Copies `bytes` to the start of `buffer`.
///
/// A copy of known length compiles to a plain store, where any other is a slow call in wasm.
fn store<const LENGTH: usize>(buffer: &mut [u8], bytes: [u8; LENGTH]) {
    *buffer.first_chunk_mut().expect("the buffer has room for any number") = bytes;
}

/// Multiplies the number in the first `used` words by `factor`, and adds `addend`.
/// `used` grows with the number.
fn multiply_add(words: &mut [Word], used: &mut usize, factor: u32, addend: u32) {
    let mut carry = WideWord::from(addend);
    for word in &mut words[..*used] {
        carry += WideWord::from(*word) * WideWord::from(factor);
        *word = carry as Word;
        carry >>= Word::BITS;
    }
    if carry != 0 {
        words[*used] = carry as Word;
        *used += 1;
    }
}

/// Divides the number in `words` by [`GROUP_BASE`], and returns the remainder.
fn divide_by_group_base(words: &mut [Word]) -> u32 {
    let mut remainder: WideWord = 0;
    for word in words.iter_mut().rev() {
        let dividend = (remainder << Word::BITS) | WideWord::from(*word);
        *word = (dividend / WideWord::from(GROUP_BASE)) as Word;
        remainder = dividend - WideWord::from(*word) * WideWord::from(GROUP_BASE);
    }
    remainder as u32
}
