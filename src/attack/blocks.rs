//! A ciphertext whose blocks can be taken in any order.

use crate::error::{Error, Fault};
use crate::message::{Message, message};
use crate::notation::{Numeral, read_ciphertext};
use crate::real::{Millionths, Real};

/// Rounding to six places moves a number by at most this.
const HALF_MILLIONTH: f64 = 5e-7;
/// No real block is shorter. The shortest of all is sinh 1 times a vector of ones.
const MIN_LENGTH: f64 = 1.0;

#[derive(Debug)]
enum BlocksFault {
    Empty,
    TooLarge(usize),
    TooSmall(usize),
}

impl Fault for BlocksFault {
    fn code(&self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::TooLarge(_) | Self::TooSmall(_) => "no-match",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::Empty => message!(attack::empty),
            Self::TooLarge(block) => message!(attack::too_large, block),
            Self::TooSmall(block) => message!(attack::too_small, block),
        }
    }
}

/// A ciphertext of at least one block. Blocks are counted from 1, like the powers of C.
pub struct Blocks {
    text: String,
    /// The byte offset of each line, and lastly the offset that one more line would have.
    starts: Vec<usize>,
    size: usize,
}

/// One block's numbers, in the order received.
pub struct Block {
    pub numbers: Vec<Millionths>,
    pub doubles: Vec<f64>,
    /// The Euclidean length of the block as a vector.
    pub length: f64,
    /// How far the least precisely written number may be from its true value.
    pub rounding: f64,
    /// Whether every number has the cipher's six places.
    pub is_complete: bool,
}

impl Blocks {
    pub fn read(ciphertext: &str) -> Result<Self, Error> {
        if ciphertext.trim().is_empty() {
            return Err(BlocksFault::Empty.error());
        }
        let plain = read_ciphertext(ciphertext.into(), None)?.value;
        let mut offset = 0;
        let mut starts = vec![offset];
        for line in plain.as_str().lines() {
            offset += line.len() + 1;
            starts.push(offset);
        }
        if starts.len() == 1 {
            return Err(BlocksFault::Empty.error());
        }
        Ok(Self { text: plain.as_str().into(), starts, size: plain.size() })
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The line of block `k`, without its line feed.
    pub fn line(&self, k: usize) -> &str {
        &self.text[self.starts[k - 1]..self.starts[k] - 1]
    }

    pub fn block(&self, k: usize) -> Result<Block, Error> {
        Block::parse(self.line(k), k)
    }
}

impl Block {
    /// From the line of block `k`, in the plain form.
    pub fn parse(line: &str, k: usize) -> Result<Self, Error> {
        let mut numbers = Vec::new();
        let mut fewest_places = Millionths::PLACES as i32;
        for numeral in line.split(' ').filter_map(Numeral::parse) {
            let Some(number) = numeral.value() else {
                return Err(BlocksFault::TooLarge(k).error().at_block(k));
            };
            numbers.push(number);
            fewest_places = fewest_places.min(numeral.places());
        }

        let doubles: Vec<f64> = numbers.iter().map(|number| number.to_f64()).collect();
        let length = super::norm(&doubles);
        if length < MIN_LENGTH {
            return Err(BlocksFault::TooSmall(k).error().at_block(k));
        }

        let is_complete = fewest_places == Millionths::PLACES as i32;
        let rounding = if is_complete { HALF_MILLIONTH } else { HALF_MILLIONTH + half_unit(fewest_places) };
        Ok(Self { numbers, doubles, length, rounding, is_complete })
    }

    /// The numbers, counted in millionths so that none is rounded.
    pub fn millionths(&self) -> Vec<Real> {
        self.numbers.iter().map(|number| number.count()).collect()
    }
}

/// Half a unit in the last place of a number that has `places` decimals.
fn half_unit(places: i32) -> f64 {
    // An exponent such as that of 0e32767 would otherwise make the unit infinite.
    let places = places.max(-(Millionths::MAX_DIGITS as i32));
    0.5 * libm::exp10(f64::from(-places))
}
