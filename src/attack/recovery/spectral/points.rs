//! Picks out the sharp blocks, by their lengths alone.

use crate::attack::blocks::Block;
use crate::attack::recovery::context::Context;
use crate::attack::recovery::dense::axis;
use crate::attack::recovery::permutations::undo;
use crate::key::Permutation;

/// A block whose highest code is a space, 53, has ln|Y| of about 57. Punctuation starts at code 65.
const MIN_LOG_LENGTH: f64 = 68.0;
/// The work grows as the square of the points, and these are enough at every size.
const MAX_POINTS: usize = 1000;
/// Later blocks would lose too many digits of C^k in doubles.
const MAX_BLOCKS: usize = 6000;
/// A block of one repeated code is the same under every key. Its numbers differ by less than this share.
const MIN_SPREAD: f64 = 1e-4;

/// A vector that is, to many digits, a row of ±C^k.
pub struct Point {
    pub k: usize,
    pub z: Vec<f64>,
}

impl Point {
    pub fn unshuffled(&self, permutation: &Permutation) -> Self {
        let mut z = self.z.clone();
        undo(permutation, self.k, &self.z, &mut z);
        Self { k: self.k, z }
    }
}

pub struct Survey {
    /// The n axes, which are the rows of C^0, and then the sharp blocks in order.
    pub points: Vec<Point>,
    /// Of every block up to the last that was looked at.
    pub log_lengths: Vec<f32>,
}

/// `None` if a block cannot be ciphertext.
pub async fn survey(context: &Context) -> Option<Survey> {
    let n = context.size;
    let mut points: Vec<Point> = (0..n).map(|i| Point { k: 0, z: axis(i, n) }).collect();
    let mut log_lengths = Vec::new();
    for k in 1..=context.blocks.count().min(MAX_BLOCKS) {
        let block = context.blocks.block(k).ok()?;
        let log_length = libm::log(block.length);
        log_lengths.push(log_length as f32);
        if log_length > MIN_LOG_LENGTH && !is_one_code_repeated(&block) {
            let z = block.doubles.iter().map(|y| y / block.length).collect();
            points.push(Point { k, z });
        }
        context.budget.spend(500 * n).await;
        if points.len() == MAX_POINTS {
            break;
        }
    }
    Some(Survey { points, log_lengths })
}

fn is_one_code_repeated(block: &Block) -> bool {
    block.doubles.iter().all(|y| (y - block.doubles[0]).abs() < MIN_SPREAD * block.length)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_sharp_blocks_are_those_with_a_comma_or_a_full_stop() {
        let truth = Truth::new(9, 2000);
        let points = block_on(survey(&truth.context)).unwrap().points;
        let sharp: Vec<usize> = points[9..].iter().map(|point| point.k).collect();
        for (k, block) in (1..).zip(truth.text.as_bytes().chunks_exact(9)) {
            assert_eq!(sharp.contains(&k), block.contains(&b',') || block.contains(&b'.'), "block {k}");
        }
    }
}
