//! A ciphertext whose blocks can be taken in any order.

use crate::error::{Error, Fault};
use crate::message::{Message, message};
use crate::notation::{Numeral, read_ciphertext};
use crate::real::{Millionths, Real};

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

/// There is at least one block. They are counted from 1, like the powers of C.
pub struct Blocks {
    text: String,
    /// Where each line starts, and where one more would.
    starts: Vec<usize>,
    size: usize,
}

/// One block's numbers, in the order received.
pub struct Block {
    pub numbers: Vec<Millionths>,
    pub doubles: Vec<f64>,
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
        let mut starts = vec![0];
        for line in plain.as_str().lines() {
            starts.push(starts[starts.len() - 1] + line.len() + 1);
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
        let (mut numbers, mut places) = (Vec::new(), Millionths::PLACES as i32);
        for numeral in line.split(' ').filter_map(Numeral::parse) {
            numbers.push(numeral.value().ok_or_else(|| BlocksFault::TooLarge(k).error().at_block(k))?);
            places = places.min(numeral.places()).max(-(Millionths::MAX_DIGITS as i32));
        }
        let doubles: Vec<f64> = numbers.iter().map(|number| number.to_f64()).collect();
        let length = super::norm(&doubles);
        // The shortest block of all is sinh 1 times a vector of ones.
        if length < 1.0 {
            return Err(BlocksFault::TooSmall(k).error().at_block(k));
        }
        let is_complete = places == Millionths::PLACES as i32;
        let rounding = if is_complete { 5e-7 } else { 5e-7 + 0.5 * libm::exp10(f64::from(-places)) };
        Ok(Self { numbers, doubles, length, rounding, is_complete })
    }

    /// The numbers, counted in millionths so that none is rounded.
    pub fn millionths(&self) -> Vec<Real> {
        self.numbers.iter().map(|number| number.count()).collect()
    }
}
