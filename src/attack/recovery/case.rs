//! Everything that the attacker has, and the board on which progress is shown.

use std::cell::RefCell;

use super::fault::RecoveryFault;
use super::pace::Pace;
use super::progress::{DRAWN_BLOCKS, RecoveryReport, Stage};
use crate::alphabet::{self, Code};
use crate::attack::blocks::Blocks;
use crate::attack::norm;
use crate::error::{Error, Fault};

/// The search looks at only this many blocks, so its cost does not grow with the text.
const LEADING_BLOCKS: usize = 600;
/// Of those, this many are read in doubles. Later ones wait for wide arithmetic, as C^k loses digits with k.
const HORIZON: usize = 200;
/// Lengths that agree this nearly are equal but for the rounding of doubles.
const SAME_LENGTH: f64 = 1e-14;
/// ln f(x) lies between x − 0.84 (sinh 1) and x, and a blur of up to a tenth widens that.
const MAX_BLUR: f64 = 0.1;
const STRETCH_SLACK: [f64; 2] = [1.0, 0.2];

/// A block in doubles.
pub struct Sample {
    /// Y/|Y|, as received.
    pub direction: Vec<f64>,
    pub length: f64,
    /// How far rounding may have moved the direction.
    pub blur: f64,
    /// Whether an earlier block has the same length, and so the same codes under the same power of C.
    pub is_repeat: bool,
}

pub struct Case {
    pub size: usize,
    pub blocks: Blocks,
    /// The leading blocks: block k is at k − 1.
    pub samples: Vec<Sample>,
    /// The codes of the leading blocks whose text is known.
    pub known: Vec<Code>,
    pub pace: Pace,
    pub progress: RefCell<RecoveryReport>,
}

impl Case {
    pub fn new(ciphertext: &str) -> Result<Self, Error> {
        let blocks = Blocks::read(ciphertext)?;
        let size = blocks.size();
        let mut samples: Vec<Sample> = Vec::new();
        for k in 1..=blocks.count().min(LEADING_BLOCKS) {
            let block = blocks.block(k)?;
            samples.push(Sample {
                is_repeat: samples
                    .iter()
                    .any(|earlier| (earlier.length / block.length - 1.0).abs() < SAME_LENGTH),
                direction: block.doubles.iter().map(|y| y / block.length).collect(),
                length: block.length,
                blur: block.rounding * libm::sqrt(size as f64) / block.length,
            });
        }
        let directions = samples.iter().take(DRAWN_BLOCKS).map(|sample| sample.direction.clone()).collect();
        let progress = RefCell::new(RecoveryReport {
            size,
            blocks: blocks.count(),
            directions,
            ..RecoveryReport::default()
        });
        Ok(Self { size, blocks, samples, known: Vec::new(), pace: Pace::default(), progress })
    }

    /// Takes the whole blocks of `beginning` as the start of the text.
    pub fn knowing(mut self, beginning: &str) -> Result<Self, Error> {
        let (n, most) = (self.size, self.size * self.blocks.count());
        if beginning.len() < n {
            return Err(RecoveryFault::KnownTooShort(n).error());
        } else if beginning.len() > most {
            return Err(RecoveryFault::KnownTooLong(most).error());
        }
        for ((k, bytes), sample) in (1..).zip(beginning.as_bytes().chunks_exact(n)).zip(&self.samples) {
            self.known.extend(bytes.iter().map(|&byte| alphabet::code(byte)));
            // |Y| = |f(X) U| and |U| = |X|, whatever the key.
            let x: Vec<f64> = self.known[(k - 1) * n..].iter().map(|&code| code.into()).collect();
            let (low, high) = x.iter().fold((f64::MAX, 0.0_f64), |(low, high), &x| (low.min(x), high.max(x)));
            let stretch = libm::log(sample.length / norm(&x));
            if sample.blur < MAX_BLUR && !(low - STRETCH_SLACK[0]..high + STRETCH_SLACK[1]).contains(&stretch)
            {
                return Err(RecoveryFault::KnownMismatch(k).error().at_block(k));
            }
        }
        Ok(self)
    }

    pub fn known_blocks(&self) -> usize {
        self.known.len() / self.size
    }

    /// How many of the leading blocks are read in doubles.
    pub fn horizon(&self) -> usize {
        self.samples.len().min(HORIZON)
    }

    /// How many numbers it takes to name an orthogonal matrix.
    pub fn freedom(&self) -> usize {
        self.size * (self.size - 1) / 2
    }

    pub fn enter(&self, stage: Stage, fraction: f64) {
        let mut progress = self.progress.borrow_mut();
        (progress.stage, progress.fraction) = (stage, fraction.min(1.0));
    }
}
