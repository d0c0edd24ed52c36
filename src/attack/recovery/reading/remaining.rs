//! Reads the blocks that doubles could not, with C and its powers in wide arithmetic.

use super::block::{Attempt, Effort, Reader};
use super::rough_block::RoughBlock;
use crate::attack::dot;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::permutations::undo;
use crate::attack::recovery::progress::Stage;
use crate::cipher::Cipher;
use crate::error::Error;
use crate::real::Matrix;

/// A pass ends when its failures outnumber the blocks that it has read by more than this.
const MAX_EXCESS_FAILURES: usize = 40;
/// A report copies the text, so it is not made for every block.
const BLOCKS_PER_REPORT: usize = 256;
/// An entry this near a whole number is one, as far as doubles can tell.
const WHOLE_TOLERANCE: f64 = 2e-15;
/// Rounding moves a block by at most √n times as much as it moves one number, and n is at most 16.
const ROUNDING_FACTOR: f64 = 4.0;

/// Block `k` has been read, and has this `length`.
pub struct ReadBlock {
    pub k: usize,
    pub length: f64,
}

/// Makes one pass over the unread blocks, and gives those that `c` could read.
pub async fn read_remaining_blocks(
    candidate: &mut Candidate<'_>,
    c: &Matrix,
    effort: Effort,
) -> Result<Vec<ReadBlock>, Error> {
    let context = candidate.context;
    let n = context.size;
    let reader = Reader::new(candidate.function);
    let mut cipher = candidate.cipher(c);
    let mut last_k = 0;
    let mut read = Vec::new();
    let mut failures = 0;
    for k in 1..=context.blocks.count() {
        if candidate.is_read(k) {
            continue;
        }
        let block = rough_block(candidate, &mut cipher, k, effort)?;
        let (attempt, work) = reader.read(&block, effort, candidate.block_mut(k));
        match attempt {
            Attempt::Read => read.push(ReadBlock { k, length: block.length }),
            // A later pass may read it.
            Attempt::Skipped => {}
            Attempt::Unclear if effort == Effort::Brief => {}
            Attempt::Unclear | Attempt::Contradiction => failures += 1,
        }

        context.report(Stage::Reading, k as f64 / context.blocks.count() as f64);
        if k % BLOCKS_PER_REPORT == 0 {
            candidate.publish();
        }
        context.budget.spend(work + context.wide_block_work(k - last_k)).await;
        last_k = k;

        let is_hopeless = failures > MAX_EXCESS_FAILURES + read.len();
        // Full effort is costly, and a few more blocks are all that the next fit needs.
        let has_enough = effort == Effort::Full && read.len() >= n;
        if is_hopeless || has_enough {
            break;
        }
    }
    candidate.publish();
    Ok(read)
}

/// Block `k` under the key of `cipher`. T is rounded to doubles only after its large terms have cancelled.
fn rough_block(
    candidate: &Candidate<'_>,
    cipher: &mut Cipher,
    k: usize,
    effort: Effort,
) -> Result<RoughBlock, Error> {
    let received = candidate.context.blocks.block(k)?;
    let length = received.length;
    let rounding = ROUNDING_FACTOR * received.rounding / length;
    let mut y = received.numbers.clone();
    undo(&candidate.permutation, k, &received.numbers, &mut y);
    let (q, t) = cipher.rotate(k, &y);

    // Where C^k only reorders and negates, the error of any fitted C hides a low code.
    // The exact power does not.
    let is_whole = q.iter().all(|&entry| (entry - libm::round(entry)).abs() < WHOLE_TOLERANCE);
    if effort == Effort::Full && is_whole {
        let q: Vec<f64> = q.into_iter().map(libm::round).collect();
        let y: Vec<f64> = y.iter().map(|number| number.to_f64()).collect();
        let t = q.chunks(y.len()).map(|row| dot(row, &y)).collect();
        return Ok(RoughBlock { q, t, length, error: rounding });
    }
    Ok(RoughBlock { q, t, length, error: candidate.power_error(k) + rounding })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn fifteen_digits_of_c_read_the_blocks_with_no_punctuation_and_no_others() {
        let truth = Truth::new(12, 360);
        let mut candidate = truth.candidate(1e-15);
        let c = candidate.wide_c();
        let read = block_on(read_remaining_blocks(&mut candidate, &c, Effort::Brief)).unwrap();
        assert!(read.len() >= 12);
        for ReadBlock { k, length } in read {
            assert!(candidate.block(k) == truth.codes(k) && length < 1e28, "block {k}");
        }
    }
}
