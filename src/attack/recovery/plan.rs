//! The order in which the attacks are tried.
//!
//! Those for a long text go first, since they work at every block size and are quick where they apply.
//! Small blocks then have the multistart search, which needs far less text.

use super::context::Context;
use super::evaluation::Evaluator;
use super::fault::RecoveryFault;
use super::fitting::multistart::Multistart;
use super::known::KnownText;
use super::permutations::MAX_RANKED_SIZE;
use super::progress::Method;
use super::ranking::rank_permutations;
use super::spectral::SharpBlocks;
use super::well_known::{try_near_well_known, try_well_known, with_usual_permutations};
use crate::attack::Recovered;
use crate::error::{Error, Fault};

/// Smaller blocks have few permutations and few minima, and fall to the multistart search at once.
const MIN_SIZE_FOR_LONG_TEXT: usize = 6;
/// The allowance of the multistart search, which takes 3 to 6 s in wasm.
const MULTISTART_WORK: u64 = 4_000_000_000;
/// Each search of a long text is allowed this times n³, which is about 10 s at n = 16.
const LONG_TEXT_WORK_PER_CUBE: u64 = 3_000_000;
/// With known text, the well-known keys wait this many starts. That attack is there to show how C is fitted.
const STARTS_BEFORE_WELL_KNOWN: usize = 1000;
/// The number of the last start of each batch. The first is empty, so that well-known keys can go first.
const BATCH_ENDS: [usize; 7] = [0, STARTS_BEFORE_WELL_KNOWN, 3000, 8000, 16_000, 28_000, usize::MAX];

type Found = (Recovered, Method);

fn fitted(recovered: Recovered) -> Found {
    (recovered, Method::Fitted)
}

fn well_known(recovered: Recovered) -> Found {
    (recovered, Method::WellKnown)
}

pub async fn run(context: &Context) -> Result<Found, Error> {
    let mut evaluator = Evaluator::new(context);
    if context.size >= MIN_SIZE_FOR_LONG_TEXT
        && let Some(found) = attack_long_text(context, &mut evaluator).await
    {
        return Ok(found);
    }
    if context.size <= MAX_RANKED_SIZE
        && !evaluator.has_conclusive_failure()
        && let Some(found) = attack_small_blocks(context, &mut evaluator).await
    {
        return Ok(found);
    }
    let no_key = RecoveryFault::NoKey { blocks: context.blocks.count(), size: context.size };
    Err(evaluator.into_failure().unwrap_or_else(|| no_key.error()))
}

async fn attack_long_text<'a>(context: &'a Context, evaluator: &mut Evaluator<'a>) -> Option<Found> {
    // Smaller blocks try the well-known keys later, with every likely permutation.
    if context.size > MAX_RANKED_SIZE
        && let Some(recovered) =
            try_well_known(context, evaluator, &with_usual_permutations(context.size, [])).await
    {
        return Some(well_known(recovered));
    }
    if !evaluator.has_conclusive_failure()
        && let Some(found) = attack_known_text(context, evaluator).await
    {
        return Some(found);
    }
    if evaluator.has_conclusive_failure() {
        return None;
    }
    attack_sharp_blocks(context, evaluator).await.map(fitted)
}

fn begin_long_text_search(context: &Context) {
    context.budget.allow(LONG_TEXT_WORK_PER_CUBE * context.size.pow(3) as u64);
}

async fn attack_known_text<'a>(context: &'a Context, evaluator: &mut Evaluator<'a>) -> Option<Found> {
    let known = KnownText::new(context)?;
    begin_long_text_search(context);
    let permutation = known.find_permutation().await?;
    if let Some(recovered) = try_well_known(context, evaluator, std::slice::from_ref(&permutation)).await {
        return Some(well_known(recovered));
    }
    begin_long_text_search(context);
    let candidate = known.find_matrix(&permutation).await?;
    evaluator.try_precise(candidate).await.map(fitted)
}

async fn attack_sharp_blocks<'a>(context: &'a Context, evaluator: &mut Evaluator<'a>) -> Option<Recovered> {
    let sharp = SharpBlocks::new(context).await?;
    begin_long_text_search(context);
    let permutation = sharp.find_permutation().await?;
    let candidate = sharp.find_matrix(&permutation).await?;
    evaluator.try_precise(candidate).await
}

/// The multistart search runs in batches, and cheaper guesses are tried between them.
async fn attack_small_blocks<'a>(context: &'a Context, evaluator: &mut Evaluator<'a>) -> Option<Found> {
    context.progress.borrow_mut().spectrum = None;
    context.budget.allow(MULTISTART_WORK);
    let ranking = rank_permutations(context).await;
    let mut search = Multistart::new(context, &ranking);
    let well_known_after = if context.known.is_empty() { 0 } else { STARTS_BEFORE_WELL_KNOWN };

    for last_start in BATCH_ENDS {
        if let Some(recovered) = try_starts(context, &mut search, evaluator, last_start).await {
            return Some(fitted(recovered));
        }
        if let Some(recovered) = evaluator.try_symmetric_keys().await {
            return Some(fitted(recovered));
        }
        if last_start == well_known_after {
            let permutations = with_usual_permutations(context.size, ranking.permutations());
            if let Some(recovered) = try_well_known(context, evaluator, &permutations).await {
                return Some(well_known(recovered));
            }
            if let Some(recovered) = try_near_well_known(context, evaluator, &ranking).await {
                return Some(fitted(recovered));
            }
        }
        if last_start > 0
            && !context.budget.is_spent()
            && let Some(recovered) = evaluator.try_shortlist().await
        {
            return Some(fitted(recovered));
        }
    }
    if context.size == 2 && !evaluator.has_conclusive_failure() {
        return evaluator.try_pairs().await.map(fitted);
    }
    None
}

/// Tries each candidate that the search finds, up to start number `last_start`.
async fn try_starts<'a>(
    context: &Context,
    search: &mut Multistart<'a, '_>,
    evaluator: &mut Evaluator<'a>,
    last_start: usize,
) -> Option<Recovered> {
    // With fewer than n/2 blocks, a whole family of keys fits.
    if 2 * context.blocks.count() < context.size {
        return None;
    }
    while !evaluator.has_conclusive_failure() {
        let candidate = search.next_candidate(last_start).await?;
        if let Some(recovered) = evaluator.try_rough(candidate).await {
            return Some(recovered);
        }
    }
    None
}
