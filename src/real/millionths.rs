//! A ciphertext number: a whole count of millionths.

use crypto_bigint::{U448, WideWord, Word};
use num_bigint::BigUint;

use super::Real;
use super::digits::{self, GROUP, GROUP_DIGITS};

#[derive(Clone, Copy, Debug, Default)]
pub struct Millionths {
    negative: bool,
    size: U448,
}

impl PartialEq for Millionths {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (self.size.as_words(), other.size.as_words());
        (0..U448::LIMBS).all(|i| ours[i] == theirs[i])
            && (self.negative == other.negative || self.bits() == 0)
    }
}

impl Millionths {
    pub const PLACES: usize = 6;
    /// No ciphertext number has more than 121 digits.
    pub const MAX_DIGITS: usize = 126;

    pub fn new(negative: bool, size: U448) -> Self {
        Self { negative, size }
    }

    /// Overwrites this in place, which a block does for every number. `fill` is given zeros.
    pub(super) fn set(&mut self, negative: bool, fill: impl FnOnce(&mut [Word])) {
        (self.negative, self.size) = (negative, U448::ZERO);
        fill(self.size.as_mut_words());
    }

    /// From the ASCII digits on each side of the point, at most [`Self::MAX_DIGITS`] in all.
    pub fn from_digits(negative: bool, whole: &[u8], decimals: [u8; Self::PLACES]) -> Self {
        let mut number = Self::new(negative, U448::ZERO);
        let (words, mut used) = (number.size.as_mut_words(), 1);
        let (head, groups) = whole.as_rchunks();
        words[0] = digits::read_few(head).into();
        for &group in groups {
            append(words, &mut used, GROUP, digits::read_group(group));
        }
        append(words, &mut used, 1_000_000, digits::read_few(&decimals));
        number
    }

    pub fn is_negative(&self) -> bool {
        self.negative && self.size.as_words().iter().any(|&word| word != 0)
    }

    pub fn size(&self) -> &U448 {
        &self.size
    }

    /// The count has this many bits.
    pub fn bits(&self) -> u32 {
        let words = self.size.as_words();
        let top = words.iter().rposition(|&word| word != 0).unwrap_or(0);
        (top as u32 + 1) * Word::BITS - words[top].leading_zeros()
    }

    /// In ones, not millionths.
    pub fn to_f64(self) -> f64 {
        const LIMB: f64 = (1u128 << Word::BITS) as f64;
        let words = self.size.as_words().iter().rev();
        let size = words.fold(0.0, |upper, &word| upper * LIMB + word as f64) / 1e6;
        if self.negative { -size } else { size }
    }

    /// In millionths, so that nothing is rounded.
    pub fn count(self) -> Real {
        let size = Real::integer(BigUint::from_bytes_le(&self.size.to_le_bytes()));
        if self.negative { -&size } else { size }
    }

    /// In ones.
    pub fn to_real(self) -> Real {
        &self.count() / &Real::integer(1_000_000)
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
        // Filled from the end, with one byte left over for the point.
        let mut buffer = [0; 18 * GROUP_DIGITS + 1];
        let (mut start, end) = (buffer.len() - 1, buffer.len() - 1);
        let (mut words, mut used) = (self.size.to_words(), U448::LIMBS);
        loop {
            while used > 0 && words[used - 1] == 0 {
                used -= 1;
            }
            if used == 0 && start < end {
                break;
            }
            start -= GROUP_DIGITS;
            put(&mut buffer[start..], digits::write_group(take_group(&mut words[..used])));
        }
        let point = end - Self::PLACES;
        if let Some(&[a, b, c, d, e, f]) = buffer[point..].first_chunk() {
            put(&mut buffer[point..], [b'.', a, b, c, d, e, f]);
        }
        while start < point - 1 && buffer[start] == b'0' {
            start += 1;
        }
        buffer[start - 1] = b'-';
        text.extend_from_slice(&buffer[start - usize::from(self.is_negative())..]);
    }
}

/// A copy of known length is a plain store, where any other is a slow call in wasm.
fn put<const LENGTH: usize>(buffer: &mut [u8], bytes: [u8; LENGTH]) {
    *buffer.first_chunk_mut().expect("the buffer has room for any number") = bytes;
}

/// Multiplies the first `used` words by `scale`, and adds `value`.
fn append(words: &mut [Word], used: &mut usize, scale: u32, value: u32) {
    let mut carry = WideWord::from(value);
    for word in &mut words[..*used] {
        carry += WideWord::from(*word) * WideWord::from(scale);
        (*word, carry) = (carry as Word, carry >> Word::BITS);
    }
    if carry != 0 {
        words[*used] = carry as Word;
        *used += 1;
    }
}

/// Divides by [`GROUP`], and returns the remainder.
fn take_group(words: &mut [Word]) -> u32 {
    let mut rest: WideWord = 0;
    for word in words.iter_mut().rev() {
        rest = rest << Word::BITS | WideWord::from(*word);
        *word = (rest / WideWord::from(GROUP)) as Word;
        rest -= WideWord::from(*word) * WideWord::from(GROUP);
    }
    rest as u32
}
