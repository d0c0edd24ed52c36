//! The order in which things are tried, and when to give up.

use std::f64::consts::FRAC_1_SQRT_2;

use super::case::Case;
use super::fault::RecoveryFault;
use super::lead::Lead;
use super::progress::Method;
use super::rough::{self, LARGEST_SIZE, Ranking, Search, Shuffle};
use super::{Found, bootstrap, exact, twins};
use crate::attack::{FUNCTIONS, Recovered, dot};
use crate::error::{Error, Fault};
use crate::key::Function;

/// With known text the well-known keys wait this many starts, since the method is the lesson.
const STARTS_BEFORE_WELL_KNOWN: usize = 2000;

pub async fn run(case: &Case) -> Found {
    let ranking = rough::rank_permutations(case).await;
    let mut hunt = Hunt { case, tried: Vec::new(), nearest: None };
    let mut search = Search::new(case, &ranking);
    let can_search = case.size <= LARGEST_SIZE;
    let early_starts = if case.known.is_empty() { 0 } else { STARTS_BEFORE_WELL_KNOWN };
    for (method, most_starts) in
        [(Method::Fitted, early_starts), (Method::WellKnown, 0), (Method::Fitted, usize::MAX)]
    {
        if method == Method::WellKnown {
            if let Some(recovered) = hunt.try_well_known(&ranking).await {
                return Ok((recovered, method));
            }
        }
        while can_search
            && !hunt.has_the_key()
            && let Some(lead) = search.next_lead(most_starts).await
        {
            if let Some(recovered) = hunt.follow(lead, method).await {
                return Ok((recovered, method));
            }
        }
    }
    let (blocks, size, starts) = (case.blocks.count(), case.size, case.progress.borrow().starts);
    Err(match hunt.nearest {
        Some((_, error)) => error,
        None if can_search => RecoveryFault::NoKey { blocks, size, starts }.error(),
        None => RecoveryFault::TooLarge(size).error(),
    })
}

/// What tells leads apart besides C: P, whether C has been sharpened, and the kind of f.
type Mark = (Vec<usize>, bool, bool);

struct Hunt<'a> {
    case: &'a Case,
    /// Leads that came to nothing, which other starts will find again.
    tried: Vec<(Mark, Vec<f64>)>,
    /// The most blocks that a failed lead read, and why it failed.
    nearest: Option<(usize, Error)>,
}

impl<'a> Hunt<'a> {
    /// A wrong key can be right for most blocks, but not for nearly all.
    fn has_the_key(&self) -> bool {
        let examined = bootstrap::horizon(self.case);
        let enough = (examined * 19 / 20).saturating_sub(2).max(self.case.known.len() / self.case.size) + 2;
        self.nearest.as_ref().is_some_and(|(read, _)| *read >= enough)
    }

    async fn try_well_known(&mut self, ranking: &Ranking) -> Option<Recovered> {
        let n = self.case.size;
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
        for c in matrices {
            for shuffle in papers.iter().chain(ranking.shuffles()) {
                let found = self.follow(Lead::new(self.case, shuffle, c.clone()), Method::WellKnown).await;
                if found.is_some() || self.has_the_key() {
                    return found;
                }
            }
        }
        None
    }

    async fn follow(&mut self, mut lead: Lead<'a>, method: Method) -> Option<Recovered> {
        let mut scale = bootstrap::FINEST_SCALE;
        if method == Method::WellKnown {
            lead.error = f64::EPSILON;
        } else {
            self.remember(&lead)?;
            scale = bootstrap::sharpen(&mut lead, bootstrap::COARSEST_SCALE).await?;
            self.remember(&lead)?;
        }
        // Known blocks were fitted under one function, which leaves only its twin to try.
        let is_open = |function: &Function| {
            method == Method::WellKnown
                || self.case.known.is_empty()
                || (*function == Function::Exp) == (lead.function == Function::Exp)
        };
        for function in FUNCTIONS.into_iter().filter(is_open).collect::<Vec<_>>() {
            let mut lead = lead.clone();
            lead.function = function;
            if bootstrap::read_leading_blocks(&mut lead, scale, method).await {
                twins::choose(&mut lead, method).await;
                match exact::complete(&mut lead, method).await {
                    Ok(recovered) => return Some(recovered),
                    Err(error) => self.note_failure(lead.blocks_read(), error),
                }
            }
        }
        None
    }

    /// `None` if the lead has been here before. C and −C are the same key.
    fn remember(&mut self, lead: &Lead<'_>) -> Option<()> {
        let mark = (lead.shuffle.list(), lead.error < 1.0, self.case.known.is_empty() || lead.function == Function::Exp);
        let is_same = |c: &[f64]| self.case.size as f64 - dot(c, &lead.c).abs() < 1e-12;
        let is_new = !self.tried.iter().any(|(other, c)| is_same(c) && *other == mark);
        is_new.then(|| self.tried.push((mark, lead.c.clone())))
    }

    fn note_failure(&mut self, read: usize, error: Error) {
        let given = self.case.known.len() / self.case.size;
        let is_news = read > given || given == self.case.samples.len();
        if is_news && self.nearest.as_ref().is_none_or(|(most, _)| read > *most) {
            self.nearest = Some((read, error));
        }
    }
}
