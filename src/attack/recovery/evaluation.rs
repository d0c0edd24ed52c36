//! Takes each candidate as far as it goes, and remembers the one that went furthest.

use super::candidate::Candidate;
use super::case::Case;
use super::equivalent_keys;
use super::fitting::annealing::{COARSEST_SCALE, CONVINCING_SCALE, FINEST_SCALE, anneal};
use super::fitting::symmetries::symmetric_keys;
use super::permutations::list;
use super::progress::Method;
use super::reading::beam;
use super::reading::leading::read_leading_blocks;
use super::reading::pairs::keys_from_pairs;
use super::reading::rest::complete;
use super::shortlist::Shortlist;
use crate::attack::{FUNCTIONS, Recovered, dot};
use crate::error::Error;
use crate::key::Function;

/// Only a candidate that fits at this scale is worth the search for its symmetric keys.
const SHARP_SCALE: f64 = 1e-8;
/// A very short text makes a new candidate of almost every start, and each is compared with these.
const REMEMBERED: usize = 256;
/// Half the squared distance between two fits of one key: they agree to about six digits.
const SAME_KEY: f64 = 1e-12;
/// A wrong key can be right for most blocks, but not for nearly all.
const SETTLED_PERCENT: usize = 95;
/// Of the allowance, at each pause. In all, the beam search then has about as much as the starts.
const BEAM_SHARE: f64 = 0.08;

/// What tells candidates apart besides C: P, whether C has been annealed, and the kind of f.
type Mark = (Vec<usize>, bool, bool);

pub struct Evaluator<'a> {
    case: &'a Case,
    /// Candidates that came to nothing, which other starts will find again.
    tried: Vec<(Mark, Vec<f64>)>,
    /// The candidate that fitted the directions best, and its scale.
    best_fit: Option<(Candidate<'a>, f64)>,
    shortlist: Shortlist<'a>,
    /// The most blocks that a failed candidate read, and why it failed.
    nearest: Option<(usize, Error)>,
}

impl<'a> Evaluator<'a> {
    pub fn new(case: &'a Case) -> Self {
        Self { case, tried: Vec::new(), best_fit: None, shortlist: Shortlist::default(), nearest: None }
    }

    /// Whether a failed candidate read so much that no other key can do better.
    pub fn is_settled(&self) -> bool {
        let enough = (self.case.horizon() * SETTLED_PERCENT).div_ceil(100).max(self.case.known_blocks() + 2);
        self.nearest.as_ref().is_some_and(|(read, _)| *read >= enough)
    }

    pub fn into_failure(self) -> Option<Error> {
        self.nearest.map(|(_, error)| error)
    }

    /// Takes the C of `candidate` as exact.
    pub async fn try_exact(&mut self, mut candidate: Candidate<'a>) -> Option<Recovered> {
        candidate.error = f64::EPSILON;
        self.read(&candidate, FINEST_SCALE, Method::WellKnown).await
    }

    /// Takes the C of `candidate` as rough.
    pub async fn try_rough(&mut self, mut candidate: Candidate<'a>) -> Option<Recovered> {
        self.case.pace.spend(REMEMBERED * candidate.c.len()).await;
        self.remember(&candidate)?;
        let scale = anneal(&mut candidate, COARSEST_SCALE).await?;
        self.remember(&candidate)?;
        self.shortlist.offer(&candidate).await;
        if scale > CONVINCING_SCALE {
            return None;
        } else if candidate.is_best_fit && scale < SHARP_SCALE {
            self.best_fit = Some((candidate.clone(), scale));
        }
        self.read(&candidate, scale, Method::Fitted).await
    }

    /// Tries the symmetric keys of the candidate that fitted best, unless they have been tried.
    pub async fn try_symmetric_keys(&mut self) -> Option<Recovered> {
        let (candidate, scale) = self.best_fit.take()?;
        for symmetric in symmetric_keys(&candidate).await {
            if !self.case.pace.is_spent()
                && !self.is_settled()
                && self.remember(&symmetric).is_some()
                && let Some(recovered) = self.read(&symmetric, scale, Method::Fitted).await
            {
                return Some(recovered);
            }
        }
        None
    }

    /// Guesses at blocks, under the best keys that could read none for certain.
    pub async fn try_shortlist(&mut self) -> Option<Recovered> {
        let end = self.case.pace.fraction() + BEAM_SHARE;
        for turn in 0.. {
            let root = self.shortlist.take_best()?;
            // The other functions are rare, and only the best key is worth their time.
            for function in FUNCTIONS.into_iter().filter(|&function| turn == 0 || function == root.function) {
                if self.case.pace.fraction() > end || self.is_settled() {
                    return None;
                } else if let Some((mut candidate, scale)) =
                    beam::search(Candidate { function, ..root.clone() }).await
                {
                    candidate.is_guess = false;
                    if let Some(recovered) = self.read(&candidate, scale, Method::Fitted).await {
                        return Some(recovered);
                    }
                }
            }
        }
        None
    }

    /// Tries the keys that the one-block attack leaves, for blocks of two.
    pub async fn try_pairs(&mut self) -> Option<Recovered> {
        for mut candidate in keys_from_pairs(self.case).await {
            if let Some(recovered) = self.finish(&mut candidate, Method::Fitted).await {
                return Some(recovered);
            }
        }
        None
    }

    async fn read(&mut self, candidate: &Candidate<'a>, scale: f64, method: Method) -> Option<Recovered> {
        for function in FUNCTIONS {
            // Known blocks were fitted under exp or under sinh, and only cosh is like sinh.
            let is_alike = (function == Function::Exp) == (candidate.function == Function::Exp);
            if !is_alike && method == Method::Fitted && !self.case.known.is_empty() {
                continue;
            }
            let mut candidate = candidate.clone();
            candidate.function = function;
            if read_leading_blocks(&mut candidate, scale, method).await
                && let Some(recovered) = self.finish(&mut candidate, method).await
            {
                return Some(recovered);
            }
        }
        None
    }

    async fn finish(&mut self, candidate: &mut Candidate<'a>, method: Method) -> Option<Recovered> {
        equivalent_keys::choose(candidate, method).await;
        let completed = complete(candidate, method).await;
        completed.map_err(|error| self.note_failure(candidate.blocks_read(), error)).ok()
    }

    /// `None` if a candidate has been here before. C and −C are the same key.
    fn remember(&mut self, candidate: &Candidate<'_>) -> Option<()> {
        let is_exp = self.case.known.is_empty() || candidate.function == Function::Exp;
        let mark = (list(&candidate.permutation), candidate.error < 1.0, is_exp);
        let is_same = |c: &[f64]| self.case.size as f64 - dot(c, &candidate.c).abs() < SAME_KEY;
        self.tried.drain(..self.tried.len().saturating_sub(REMEMBERED));
        let is_new = !self.tried.iter().any(|(other, c)| is_same(c) && *other == mark);
        is_new.then(|| self.tried.push((mark, candidate.c.clone())))
    }

    fn note_failure(&mut self, read: usize, error: Error) {
        let is_news = read > self.case.known_blocks() || read == self.case.blocks.count();
        if is_news && self.nearest.as_ref().is_none_or(|(most, _)| read > *most) {
            self.nearest = Some((read, error));
        }
    }
}
