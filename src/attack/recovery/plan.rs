//! The order in which things are tried.

use std::f64::consts::FRAC_1_SQRT_2;

use super::Found;
use super::case::Case;
use super::fault::RecoveryFault;
use super::hunt::Hunt;
use super::lead::Lead;
use super::progress::Method;
use super::rough::{self, LARGEST_SIZE, Ranking, Search, Shuffle};
use crate::attack::Recovered;
use crate::error::Fault;

/// With known text the well-known keys wait this many starts, since the method is the lesson.
const STARTS_BEFORE_WELL_KNOWN: usize = 1000;
/// After each of these numbers of starts, the search pauses for other kinds of lead.
const PAUSES: [usize; 4] = [0, STARTS_BEFORE_WELL_KNOWN, 8000, usize::MAX];

pub async fn run(case: &Case) -> Found {
    let ranking = rough::rank_permutations(case).await;
    let (mut hunt, mut search) = (Hunt::new(case), Search::new(case, &ranking));
    // With fewer blocks than this, a whole family of keys fits.
    let can_search = case.size <= LARGEST_SIZE && 2 * case.blocks.count() >= case.size;
    let well_known_at = if case.known.is_empty() { 0 } else { STARTS_BEFORE_WELL_KNOWN };
    for last_start in PAUSES {
        while can_search
            && !hunt.is_settled()
            && let Some(lead) = search.next_lead(last_start).await
        {
            if let Some(recovered) = hunt.follow(lead).await {
                return Ok((recovered, Method::Fitted));
            }
        }
        if let Some(recovered) = hunt.follow_relatives().await {
            return Ok((recovered, Method::Fitted));
        } else if last_start == well_known_at
            && let Some(found) = try_well_known(case, &mut hunt, &ranking).await
        {
            return Ok(found);
        }
    }
    let (blocks, size) = (case.blocks.count(), case.size);
    Err(match hunt.into_failure() {
        Some(error) => error,
        None if size <= LARGEST_SIZE => RecoveryFault::NoKey { blocks, size }.error(),
        None => RecoveryFault::TooLarge(size).error(),
    })
}

/// The paper's matrix, at any size, and the identity.
async fn try_well_known<'a>(
    case: &'a Case,
    hunt: &mut Hunt<'a>,
    ranking: &Ranking,
) -> Option<(Recovered, Method)> {
    let n = case.size;
    let identity = |i: usize| f64::from(i / n == i % n);
    let eighth_turns = |i: usize| match (i / n, i % n) {
        (row, column) if row / 2 != column / 2 || row | 1 == n => identity(i),
        (row, column) if row < column => -FRAC_1_SQRT_2,
        _ => FRAC_1_SQRT_2,
    };
    let matrices: [Vec<f64>; 2] =
        [(0..n * n).map(eighth_turns).collect(), (0..n * n).map(identity).collect()];
    // No permutation, and the paper's: each number moves up one place.
    let papers =
        [0, 1].map(|shift| Shuffle::new(&(0..n).map(|i| ((i + shift) % n) as u8).collect::<Vec<_>>()));
    let leads = |ranked: usize| {
        let shuffles: Vec<_> = papers.iter().chain(ranking.shuffles().take(ranked)).collect();
        let with = |c: &Vec<f64>| {
            shuffles.iter().map(|shuffle| Lead::new(case, shuffle, c.clone())).collect::<Vec<_>>()
        };
        matrices.iter().flat_map(with).collect::<Vec<_>>()
    };
    for lead in leads(usize::MAX) {
        if let Some(recovered) = hunt.follow_well_known(lead).await {
            return Some((recovered, Method::WellKnown));
        }
    }
    // They are good starts, too, for a key that is one of them with a digit changed.
    for lead in leads(if n <= 4 { usize::MAX } else { 2 }).into_iter().filter(|_| n <= LARGEST_SIZE) {
        if let Some(recovered) = hunt.follow(lead).await {
            return Some((recovered, Method::Fitted));
        }
    }
    None
}
