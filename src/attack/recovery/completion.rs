//! Takes a candidate from its leading blocks to the whole text, and to a key that gives every digit again.
//!
//! This is the second half of step 4, in wide arithmetic, followed by step 5.

use super::candidate::{Candidate, UNREAD};
use super::confirm::confirm;
use super::context::Context;
use super::fault::RecoveryFault;
use super::reading::Effort;
use super::reading::remaining::{ReadBlock, read_remaining_blocks};
use super::refining::Refiner;
use crate::attack::Recovered;
use crate::error::{Error, Fault};

/// Each pass reads blocks with higher codes than the last, so real texts need two or three.
const MAX_PASSES: usize = 16;

pub async fn complete(candidate: &mut Candidate<'_>, mut refiner: Refiner) -> Result<Recovered, Error> {
    let context = candidate.context;
    let left_to_fit = refine_and_read(candidate, &mut refiner).await?;

    let read = candidate.blocks_read();
    let blocks = context.blocks.count();
    if let Some(block) = first_rounded_block(context).await? {
        return Err(RecoveryFault::Rounded { read, blocks, block }.error().at_block(block));
    }
    if !refiner.fit(candidate, &left_to_fit).await? {
        return Err(RecoveryFault::Inexact { read, blocks }.error());
    }
    if let Some(block) = (1..=blocks).find(|&k| !candidate.is_read(k)) {
        return Err(RecoveryFault::Unread { read, blocks, block }.error().at_block(block));
    }
    confirm(candidate, &mut refiner).await
}

/// Refines C and reads more blocks in turn, until all are read or no more can be.
/// Gives the blocks that the next fit should add.
async fn refine_and_read(candidate: &mut Candidate<'_>, refiner: &mut Refiner) -> Result<Vec<usize>, Error> {
    let context = candidate.context;
    let n = context.size;
    let blocks = context.blocks.count();
    let batches = refiner.batches();
    let mut newly_read: Vec<ReadBlock> = (1..=context.samples.len())
        .filter(|&k| candidate.is_read(k))
        .map(|k| ReadBlock { k, length: context.sample(k).length })
        .collect();
    // The first fit takes early blocks, which are the cheapest to differentiate.
    let mut to_fit: Vec<usize> = newly_read.iter().take(batches.first).map(|block| block.k).collect();
    candidate.codes.resize(blocks * n, UNREAD);

    let mut effort = Effort::Brief;
    for _ in 0..MAX_PASSES {
        refiner.fit(candidate, &to_fit).await?;
        newly_read.extend(read_remaining_blocks(candidate, refiner.c(), effort).await?);
        let is_stuck = newly_read.is_empty();
        // Later fits take the longest blocks, which give the most digits.
        newly_read.sort_by(|a, b| b.length.total_cmp(&a.length));
        to_fit = newly_read.iter().take(batches.later).map(|block| block.k).collect();
        newly_read.clear();
        if candidate.blocks_read() == blocks || (is_stuck && effort == Effort::Full) {
            break;
        }
        effort = if is_stuck { Effort::Full } else { Effort::Brief };
    }
    Ok(to_fit)
}

/// The first block that has fewer than the cipher's six decimals.
async fn first_rounded_block(context: &Context) -> Result<Option<usize>, Error> {
    for k in 1..=context.blocks.count() {
        if !context.blocks.block(k)?.is_complete {
            return Ok(Some(k));
        }
        context.budget.spend(300 * context.size).await;
    }
    Ok(None)
}
