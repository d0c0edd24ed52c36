//! The order in which things are tried.

use super::Found;
use super::case::Case;
use super::evaluation::Evaluator;
use super::fault::RecoveryFault;
use super::fitting::multistart::Multistart;
use super::progress::Method;
use super::ranking::{LARGEST_SIZE, rank_permutations};
use super::well_known::try_well_known;
use crate::error::Fault;

/// With known text the well-known keys wait this many starts, since the method is the lesson.
const STARTS_BEFORE_WELL_KNOWN: usize = 1000;
/// After each of these numbers of starts, the search pauses for other kinds of candidate.
const PAUSES: [usize; 7] = [0, STARTS_BEFORE_WELL_KNOWN, 3000, 8000, 16_000, 28_000, usize::MAX];

pub async fn run(case: &Case) -> Found {
    let ranking = rank_permutations(case).await;
    let (mut evaluator, mut search) = (Evaluator::new(case), Multistart::new(case, &ranking));
    // With fewer blocks than this, a whole family of keys fits.
    let can_search = case.size <= LARGEST_SIZE && 2 * case.blocks.count() >= case.size;
    let well_known_at = if case.known.is_empty() { 0 } else { STARTS_BEFORE_WELL_KNOWN };
    for last_start in PAUSES {
        while can_search
            && !evaluator.is_settled()
            && let Some(candidate) = search.next_candidate(last_start).await
        {
            if let Some(recovered) = evaluator.try_rough(candidate).await {
                return Ok((recovered, Method::Fitted));
            }
        }
        if let Some(recovered) = evaluator.try_symmetric_keys().await {
            return Ok((recovered, Method::Fitted));
        } else if last_start == well_known_at
            && let Some(found) = try_well_known(case, &mut evaluator, &ranking).await
        {
            return Ok(found);
        } else if last_start > 0
            && !case.pace.is_spent()
            && let Some(recovered) = evaluator.try_shortlist().await
        {
            return Ok((recovered, Method::Fitted));
        }
    }
    if case.size == 2
        && !evaluator.is_settled()
        && let Some(recovered) = evaluator.try_pairs().await
    {
        return Ok((recovered, Method::Fitted));
    }
    let (blocks, size) = (case.blocks.count(), case.size);
    Err(match evaluator.into_failure() {
        Some(error) => error,
        None if size <= LARGEST_SIZE => RecoveryFault::NoKey { blocks, size }.error(),
        None => RecoveryFault::TooLarge(size).error(),
    })
}
