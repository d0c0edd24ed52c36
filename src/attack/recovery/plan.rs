//! The order in which candidates are tried.
//!
//! Most come from the multistart search. It runs in batches, and other kinds are tried between them.

use super::context::Context;
use super::evaluation::Evaluator;
use super::fault::RecoveryFault;
use super::fitting::multistart::Multistart;
use super::permutations::LARGEST_SIZE;
use super::progress::Method;
use super::ranking::rank_permutations;
use super::well_known::try_well_known;
use crate::attack::Recovered;
use crate::error::{Error, Fault};

/// With known text, the well-known keys wait this many starts. That attack is there to show how C is fitted.
const STARTS_BEFORE_WELL_KNOWN: usize = 1000;
/// The number of the last start of each batch. The first is empty, so that well-known keys can go first.
const BATCH_ENDS: [usize; 7] = [0, STARTS_BEFORE_WELL_KNOWN, 3000, 8000, 16_000, 28_000, usize::MAX];

pub async fn run(context: &Context) -> Result<(Recovered, Method), Error> {
    let ranking = rank_permutations(context).await;
    let mut search = Multistart::new(context, &ranking);
    let mut evaluator = Evaluator::new(context);
    let well_known_after = if context.known.is_empty() { 0 } else { STARTS_BEFORE_WELL_KNOWN };

    for last_start in BATCH_ENDS {
        if can_search(context)
            && let Some(recovered) = try_starts(&mut search, &mut evaluator, last_start).await
        {
            return Ok((recovered, Method::Fitted));
        }
        if let Some(recovered) = evaluator.try_symmetric_keys().await {
            return Ok((recovered, Method::Fitted));
        }
        if last_start == well_known_after
            && let Some(found) = try_well_known(context, &mut evaluator, &ranking).await
        {
            return Ok(found);
        }
        if last_start > 0
            && !context.budget.is_spent()
            && let Some(recovered) = evaluator.try_shortlist().await
        {
            return Ok((recovered, Method::Fitted));
        }
    }
    if context.size == 2
        && !evaluator.has_conclusive_failure()
        && let Some(recovered) = evaluator.try_pairs().await
    {
        return Ok((recovered, Method::Fitted));
    }
    Err(evaluator.into_failure().unwrap_or_else(|| no_key_error(context)))
}

fn can_search(context: &Context) -> bool {
    // With fewer than n/2 blocks, a whole family of keys fits.
    context.size <= LARGEST_SIZE && 2 * context.blocks.count() >= context.size
}

/// Tries each candidate that the search finds, up to start number `last_start`.
async fn try_starts<'a>(
    search: &mut Multistart<'a>,
    evaluator: &mut Evaluator<'a>,
    last_start: usize,
) -> Option<Recovered> {
    while !evaluator.has_conclusive_failure() {
        let candidate = search.next_candidate(last_start).await?;
        if let Some(recovered) = evaluator.try_rough(candidate).await {
            return Some(recovered);
        }
    }
    None
}

/// The error to give when no candidate read anything.
fn no_key_error(context: &Context) -> Error {
    if context.size > LARGEST_SIZE {
        RecoveryFault::TooLarge(context.size).error()
    } else {
        RecoveryFault::NoKey { blocks: context.blocks.count(), size: context.size }.error()
    }
}
