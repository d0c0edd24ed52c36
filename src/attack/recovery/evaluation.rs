//! Takes each candidate through steps 4 and 5, and remembers the failure that came nearest.

use std::collections::VecDeque;

use super::candidate::Candidate;
use super::completion::complete;
use super::context::Context;
use super::dense::key_distance;
use super::equivalent_keys;
use super::fitting::annealing::{COARSEST_SCALE, CONVINCING_SCALE, FINEST_SCALE, anneal};
use super::fitting::symmetries::symmetric_keys;
use super::permutations::MAX_RANKED_SIZE;
use super::progress::Method;
use super::reading::beam;
use super::reading::leading::read_leading_blocks;
use super::reading::pairs::keys_from_pairs;
use super::refining::Refiner;
use super::shortlist::Shortlist;
use crate::attack::{FUNCTIONS, Recovered};
use crate::error::Error;
use crate::key::{Function, Permutation};

/// Only a candidate that fits at a finer scale than this is worth the search for its symmetric keys.
const MAX_SCALE_FOR_SYMMETRIES: f64 = 1e-8;
/// The scale at which the attacks on a long text leave C fitted.
const PRECISE_SCALE: f64 = 1e-10;
/// How many of the latest keys are remembered. A very short text makes a new one of almost every start.
const MAX_REMEMBERED: usize = 256;
/// Two fits of one key agree to about six digits, so their [`key_distance`] is below this.
const SAME_KEY: f64 = 1e-12;
/// A wrong key can read most of the blocks, but not this share of them.
const CONCLUSIVE_PERCENT: usize = 95;
/// The share of the budget for one turn of the beam search. In all, it then has about as much as the starts.
const BEAM_SHARE: f64 = 0.08;

/// A key that came to nothing, and that other starts will find again.
struct TriedKey {
    c: Vec<f64>,
    permutation: Permutation,
    is_annealed: bool,
    /// Whether C was fitted to known text under sinh or cosh. Without known text, f plays no part in a fit.
    is_hyperbolic: bool,
}

impl TriedKey {
    fn new(candidate: &Candidate<'_>) -> Self {
        Self {
            c: candidate.c.clone(),
            permutation: candidate.permutation.clone(),
            is_annealed: candidate.has_error_bound(),
            is_hyperbolic: !candidate.context.known.is_empty() && is_hyperbolic(candidate.function),
        }
    }

    fn is_same_as(&self, other: &Self, n: usize) -> bool {
        key_distance(&self.c, &other.c, n) < SAME_KEY
            && self.permutation == other.permutation
            && self.is_annealed == other.is_annealed
            && self.is_hyperbolic == other.is_hyperbolic
    }
}

struct Failure {
    blocks_read: usize,
    error: Error,
}

pub struct Evaluator<'a> {
    context: &'a Context,
    tried: VecDeque<TriedKey>,
    /// The candidate that fitted the directions best, and its scale, until its symmetric keys are tried.
    best_fit: Option<(Candidate<'a>, f64)>,
    shortlist: Shortlist<'a>,
    /// Of the candidate that read the most blocks.
    best_failure: Option<Failure>,
}

impl<'a> Evaluator<'a> {
    pub fn new(context: &'a Context) -> Self {
        Self {
            context,
            tried: VecDeque::new(),
            best_fit: None,
            shortlist: Shortlist::default(),
            best_failure: None,
        }
    }

    /// Whether a failed candidate read so much that it must be the key, and no other can do better.
    pub fn has_conclusive_failure(&self) -> bool {
        let nearly_all = (self.context.leading_blocks() * CONCLUSIVE_PERCENT).div_ceil(100);
        let enough = nearly_all.max(self.context.known_blocks() + 2);
        self.best_failure.as_ref().is_some_and(|failure| failure.blocks_read >= enough)
    }

    pub fn into_failure(self) -> Option<Error> {
        self.best_failure.map(|failure| failure.error)
    }

    /// Takes the C of `candidate` as exact.
    pub async fn try_exact(&mut self, mut candidate: Candidate<'a>) -> Option<Recovered> {
        candidate.error = f64::EPSILON;
        self.read(&candidate, FINEST_SCALE, Method::WellKnown).await
    }

    /// Takes the C of `candidate` as exact but for its rounding to doubles.
    pub async fn try_rounded(&mut self, mut candidate: Candidate<'a>) -> Option<Recovered> {
        candidate.error = f64::EPSILON;
        for function in FUNCTIONS {
            let mut trial = Candidate { function, ..candidate.clone() };
            if read_leading_blocks(&mut trial, FINEST_SCALE, Method::WellKnown).await
                && let Some(recovered) = self.complete_long_text(&mut trial).await
            {
                return Some(recovered);
            }
        }
        None
    }

    /// Takes the C of `candidate` as rough, and anneals it first.
    pub async fn try_rough(&mut self, mut candidate: Candidate<'a>) -> Option<Recovered> {
        self.context.budget.spend(MAX_REMEMBERED * candidate.c.len()).await;
        if !self.remember(&candidate) {
            return None;
        }
        let scale = anneal(&mut candidate, COARSEST_SCALE).await?;
        // Different rough keys often anneal to the same one.
        if !self.remember(&candidate) {
            return None;
        }
        self.shortlist.offer(&candidate).await;
        if scale > CONVINCING_SCALE {
            return None;
        }
        if candidate.is_best_fit && scale < MAX_SCALE_FOR_SYMMETRIES {
            self.best_fit = Some((candidate.clone(), scale));
        }
        self.read(&candidate, scale, Method::Fitted).await
    }

    /// Takes the C of `candidate` as good to about twelve digits, and the text as long.
    pub async fn try_precise(&mut self, candidate: Candidate<'a>) -> Option<Recovered> {
        for function in possible_functions(&candidate, Method::Fitted) {
            let mut trial = Candidate { function, ..candidate.clone() };
            if let Some(recovered) = self.complete_long_text(&mut trial).await {
                return Some(recovered);
            }
        }
        // Small blocks can afford Newton's method, which gets more out of a few blocks.
        if self.context.size <= MAX_RANKED_SIZE {
            return self.read(&candidate, PRECISE_SCALE, Method::Fitted).await;
        }
        None
    }

    /// Tries the symmetric keys of the candidate that fitted best, unless they have been tried.
    pub async fn try_symmetric_keys(&mut self) -> Option<Recovered> {
        let (candidate, scale) = self.best_fit.take()?;
        for symmetric in symmetric_keys(&candidate).await {
            if self.context.budget.is_spent() || self.has_conclusive_failure() {
                break;
            }
            if !self.remember(&symmetric) {
                continue;
            }
            if let Some(recovered) = self.read(&symmetric, scale, Method::Fitted).await {
                return Some(recovered);
            }
        }
        None
    }

    /// Runs the beam search on the best of the keys that could read no block for certain.
    pub async fn try_shortlist(&mut self) -> Option<Recovered> {
        let budget = &self.context.budget;
        let end_of_turn = budget.fraction_spent() + BEAM_SHARE;
        let mut is_first = true;
        while let Some(root) = self.shortlist.take_best() {
            // The other functions are rare, and only the best key is worth their time.
            let functions = if is_first { FUNCTIONS.to_vec() } else { vec![root.function] };
            is_first = false;
            for function in functions {
                if budget.fraction_spent() > end_of_turn || self.has_conclusive_failure() {
                    return None;
                }
                let found = beam::search(Candidate { function, ..root.clone() }).await;
                let Some((candidate, scale)) = found else { continue };
                if let Some(recovered) = self.read(&candidate, scale, Method::Fitted).await {
                    return Some(recovered);
                }
            }
        }
        None
    }

    /// Tries the keys that the one-block attack leaves, for blocks of two.
    pub async fn try_pairs(&mut self) -> Option<Recovered> {
        for mut candidate in keys_from_pairs(self.context).await {
            if let Some(recovered) = self.finish(&mut candidate, Method::Fitted).await {
                return Some(recovered);
            }
        }
        None
    }

    /// Reads the text with the C and P of `candidate`, under each function in turn.
    async fn read(&mut self, candidate: &Candidate<'a>, scale: f64, method: Method) -> Option<Recovered> {
        for function in possible_functions(candidate, method) {
            let mut candidate = Candidate { function, ..candidate.clone() };
            if read_leading_blocks(&mut candidate, scale, method).await
                && let Some(recovered) = self.finish(&mut candidate, method).await
            {
                return Some(recovered);
            }
        }
        None
    }

    /// Goes on from a `candidate` that has read its leading blocks.
    async fn finish(&mut self, candidate: &mut Candidate<'a>, method: Method) -> Option<Recovered> {
        equivalent_keys::choose(candidate, method).await;
        let refiner = match method {
            Method::WellKnown => Refiner::exact(candidate),
            Method::Fitted => Refiner::newton(candidate),
        };
        self.complete(candidate, refiner).await
    }

    async fn complete_long_text(&mut self, candidate: &mut Candidate<'a>) -> Option<Recovered> {
        candidate.publish();
        let refiner = Refiner::iterative(candidate);
        self.complete(candidate, refiner).await
    }

    async fn complete(&mut self, candidate: &mut Candidate<'a>, refiner: Refiner) -> Option<Recovered> {
        match complete(candidate, refiner).await {
            Ok(recovered) => Some(recovered),
            Err(error) => {
                self.note_failure(Failure { blocks_read: candidate.blocks_read(), error });
                None
            }
        }
    }

    /// Notes the key of `candidate` as tried. True if it is new.
    fn remember(&mut self, candidate: &Candidate<'_>) -> bool {
        let key = TriedKey::new(candidate);
        if self.tried.iter().any(|other| other.is_same_as(&key, self.context.size)) {
            return false;
        }
        if self.tried.len() == MAX_REMEMBERED {
            self.tried.pop_front();
        }
        self.tried.push_back(key);
        true
    }

    fn note_failure(&mut self, failure: Failure) {
        let read = failure.blocks_read;
        // Any key "reads" the known blocks, so those alone show nothing, unless they are the whole text.
        let is_informative = read > self.context.known_blocks() || read == self.context.blocks.count();
        let is_best = self.best_failure.as_ref().is_none_or(|best| read > best.blocks_read);
        if is_informative && is_best {
            self.best_failure = Some(failure);
        }
    }
}

/// A fit to known text has already chosen between exp and the other two, which are alike.
fn possible_functions(candidate: &Candidate<'_>, method: Method) -> Vec<Function> {
    let mut functions = FUNCTIONS.to_vec();
    if method == Method::Fitted && !candidate.context.known.is_empty() {
        functions.retain(|&function| is_hyperbolic(function) == is_hyperbolic(candidate.function));
    }
    functions
}

fn is_hyperbolic(function: Function) -> bool {
    function != Function::Exp
}
