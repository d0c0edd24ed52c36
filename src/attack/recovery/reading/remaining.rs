//! Reads the blocks that doubles could not, with C and its powers in wide arithmetic.

use super::block::{Attempt, Effort, Reader};
use super::rough_block::RoughBlock;
use crate::attack::dot;
use crate::attack::recovery::budget::REAL_PRODUCT_WORK;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::permutations::undo;
use crate::attack::recovery::progress::Stage;
use crate::error::Error;
use crate::real::{Matrix, Real};

/// A pass ends when its failures outnumber the blocks that it has read by more than this.
const MAX_EXCESS_FAILURES: usize = 40;
/// A report copies the text, so it is not made for every block.
const BLOCKS_PER_REPORT: usize = 256;
/// An entry this near a whole number is one, as far as doubles can tell.
const WHOLE_TOLERANCE: f64 = 1e-15;
/// Rounding moves a block by at most √n times as much as it moves one number, and n is at most 16.
const ROUNDING_FACTOR: f64 = 4.0;
const MILLION: f64 = 1e6;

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
    let mut power = Matrix::identity(n);
    let mut exponent = 0;
    let mut read = Vec::new();
    let mut failures = 0;
    for k in 1..=context.blocks.count() {
        if candidate.is_read(k) {
            continue;
        }
        let gap = k - exponent;
        power = if gap == 1 { &power * c } else { &power * &c.power(gap) };
        exponent = k;

        let block = rough_block(candidate, &power, k, effort)?;
        let (attempt, work) = reader.read(&block, effort, candidate.block_mut(k));
        match attempt {
            Attempt::Read => read.push(ReadBlock { k, length: block.length }),
            // A later pass may read it.
            Attempt::Unclear if effort == Effort::Brief => {}
            Attempt::Unclear | Attempt::Contradiction => failures += 1,
        }

        context.report(Stage::Reading, k as f64 / context.blocks.count() as f64);
        if k % BLOCKS_PER_REPORT == 0 {
            candidate.publish();
        }
        let matrix_products = 1 + 2 * gap.ilog2() as usize;
        context.budget.spend(work + REAL_PRODUCT_WORK * n * n * (matrix_products * n + 2)).await;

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

/// Block `k` under `power`, which is C^k. T is rounded to doubles only after its large terms have cancelled.
fn rough_block(
    candidate: &Candidate<'_>,
    power: &Matrix,
    k: usize,
    effort: Effort,
) -> Result<RoughBlock, Error> {
    let n = power.size();
    let received = candidate.context.blocks.block(k)?;
    let length = received.length;
    let rounding = ROUNDING_FACTOR * received.rounding / length;
    // P^−k Y, in millionths.
    let mut y = vec![Real::ZERO; n];
    undo(&candidate.permutation, k, &received.millionths(), &mut y);
    let q: Vec<f64> = power.entries().iter().map(Real::to_f64).collect();

    // Where C^k only reorders and negates, the error of any fitted C hides a low code.
    // The exact power does not.
    let is_whole = q.iter().all(|&entry| (entry - libm::round(entry)).abs() < WHOLE_TOLERANCE);
    if effort == Effort::Full && is_whole {
        let q: Vec<f64> = q.into_iter().map(libm::round).collect();
        let y = from_millionths(&y);
        let t = q.chunks(n).map(|row| dot(row, &y)).collect();
        return Ok(RoughBlock { q, t, length, error: rounding });
    }
    let t = from_millionths(&power.apply(&y));
    Ok(RoughBlock { q, t, length, error: k as f64 * candidate.error + rounding })
}

fn from_millionths(values: &[Real]) -> Vec<f64> {
    values.iter().map(|value| value.to_f64() / MILLION).collect()
}
