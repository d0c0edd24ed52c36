//! What every step shares: the ciphertext, any known text, the budget of work and the progress report.

use std::cell::RefCell;

use super::budget::Budget;
use super::fault::RecoveryFault;
use super::permutations::undo;
use super::progress::{DRAWN_BLOCKS, RecoveryReport, Stage};
use crate::alphabet::{self, Code};
use crate::attack::blocks::{Block, Blocks};
use crate::attack::norm;
use crate::error::{Error, Fault};
use crate::key::{Function, Permutation};

/// The search looks at only this many blocks, so its cost does not grow with the text.
const MAX_SAMPLES: usize = 600;
/// Of those, this many are read in doubles. Later ones wait for wide arithmetic, as C^k loses digits with k.
const MAX_LEADING_BLOCKS: usize = 200;
/// Lengths with a smaller relative difference are equal but for the rounding of doubles.
const SAME_LENGTH: f64 = 1e-14;
/// A block that rounding has changed by more than this share is not checked against the known text.
const MAX_CHECKED_ROUNDING: f64 = 0.1;
/// ln f(x) lies between x − 0.84 (for sinh 1) and x. These margins also allow for the rounding.
const LOG_MARGIN_BELOW: f64 = 1.0;
const LOG_MARGIN_ABOVE: f64 = 0.2;

/// One block of the ciphertext, in doubles.
pub struct Sample {
    /// Y/|Y|, in the order received.
    pub direction: Vec<f64>,
    /// |Y|.
    pub length: f64,
    /// How far rounding may have moved the direction.
    pub rounding: f64,
    /// Whether an earlier block has the same length, and so the same codes under the same power of C.
    pub is_repeat: bool,
}

impl Sample {
    fn new(block: &Block, earlier: &[Self]) -> Self {
        let n = block.doubles.len();
        Self {
            direction: block.doubles.iter().map(|y| y / block.length).collect(),
            length: block.length,
            rounding: block.rounding * libm::sqrt(n as f64) / block.length,
            is_repeat: earlier.iter().any(|other| (other.length / block.length - 1.0).abs() < SAME_LENGTH),
        }
    }

    /// Whether some key could turn `codes` into a block of this length.
    ///
    /// Under every key |Y| = |f(X) U| and |U| = |X|, so |Y|/|X| lies between f of the lowest code and f
    /// of the highest.
    fn could_encrypt(&self, codes: &[Code]) -> bool {
        if self.rounding >= MAX_CHECKED_ROUNDING {
            return true;
        }
        let x = to_doubles(codes);
        let lowest = x.iter().copied().fold(f64::MAX, f64::min);
        let highest = x.iter().copied().fold(0.0, f64::max);
        let log_ratio = libm::log(self.length / norm(&x));
        (lowest - LOG_MARGIN_BELOW..highest + LOG_MARGIN_ABOVE).contains(&log_ratio)
    }
}

pub struct Context {
    /// The block size, n.
    pub size: usize,
    pub blocks: Blocks,
    /// The first blocks. Block k is at index k − 1.
    pub samples: Vec<Sample>,
    /// The codes of the first blocks, as far as their text is known.
    pub known: Vec<Code>,
    pub budget: Budget,
    pub progress: RefCell<RecoveryReport>,
}

impl Context {
    pub fn new(ciphertext: &str) -> Result<Self, Error> {
        let blocks = Blocks::read(ciphertext)?;
        let size = blocks.size();
        let mut samples = Vec::new();
        for k in 1..=blocks.count().min(MAX_SAMPLES) {
            let sample = Sample::new(&blocks.block(k)?, &samples);
            samples.push(sample);
        }
        let directions = samples.iter().take(DRAWN_BLOCKS).map(|sample| sample.direction.clone()).collect();
        let report = RecoveryReport { size, blocks: blocks.count(), directions, ..RecoveryReport::default() };
        let progress = RefCell::new(report);
        Ok(Self { size, blocks, samples, known: Vec::new(), budget: Budget::default(), progress })
    }

    /// Takes the whole blocks of `beginning` as the start of the text.
    pub fn with_known_text(mut self, beginning: &str) -> Result<Self, Error> {
        if beginning.len() < self.size {
            return Err(RecoveryFault::KnownTooShort(self.size).error());
        }
        let max_length = self.size * self.blocks.count();
        if beginning.len() > max_length {
            return Err(RecoveryFault::KnownTooLong(max_length).error());
        }
        let known_blocks = beginning.as_bytes().chunks_exact(self.size);
        for (k, bytes) in (1..=self.samples.len()).zip(known_blocks) {
            let codes: Vec<Code> = bytes.iter().map(|&byte| alphabet::code(byte)).collect();
            if !self.sample(k).could_encrypt(&codes) {
                return Err(RecoveryFault::KnownMismatch(k).error().at_block(k));
            }
            self.known.extend(codes);
        }
        Ok(self)
    }

    /// Block `k`, counted from 1.
    pub fn sample(&self, k: usize) -> &Sample {
        &self.samples[k - 1]
    }

    /// Z(`k`) = P^−k R/|R|, if P is `permutation`.
    pub fn z(&self, permutation: &Permutation, k: usize) -> Vec<f64> {
        let mut z = vec![0.0; self.size];
        undo(permutation, k, &self.sample(k).direction, &mut z);
        z
    }

    pub fn known_blocks(&self) -> usize {
        self.known.len() / self.size
    }

    /// How many blocks are read in doubles.
    pub fn leading_blocks(&self) -> usize {
        self.samples.len().min(MAX_LEADING_BLOCKS)
    }

    /// How many numbers it takes to name an orthogonal matrix.
    pub fn degrees_of_freedom(&self) -> usize {
        self.size * (self.size - 1) / 2
    }

    /// The work of encrypting one block wide, `gap` blocks after the last. It includes a share of the powers.
    pub fn wide_block_work(&self, gap: usize) -> usize {
        (200 + 20 * gap) * self.size * self.size
    }

    /// Reports the present `stage`, and the `fraction` of it that is done.
    pub fn report(&self, stage: Stage, fraction: f64) {
        let mut progress = self.progress.borrow_mut();
        progress.stage = stage;
        progress.fraction = fraction.min(1.0);
    }
}

pub fn to_doubles(codes: &[Code]) -> Vec<f64> {
    codes.iter().map(|&code| code.into()).collect()
}

/// f(`code`), as a double.
pub fn evaluate(function: Function, code: Code) -> f64 {
    let exp = libm::exp(code.into());
    match function {
        Function::Exp => exp,
        Function::Sinh => (exp - 1.0 / exp) / 2.0,
        Function::Cosh => f64::midpoint(exp, 1.0 / exp),
    }
}
