//! Follows each lead as far as it goes, and remembers the one that went furthest.

use super::case::Case;
use super::lead::Lead;
use super::progress::Method;
use super::relatives::relatives;
use super::{bootstrap, exact, twins};
use crate::attack::{FUNCTIONS, Recovered, dot};
use crate::error::Error;
use crate::key::Function;

/// Only a lead that fits at this scale is worth the search for its relatives.
const SHARP_SCALE: f64 = 1e-8;
/// A very short text makes a new lead of almost every start, and each is compared with these.
const REMEMBERED: usize = 256;

/// What tells leads apart besides C: P, whether C has been sharpened, and the kind of f.
type Mark = (Vec<usize>, bool, bool);

pub struct Hunt<'a> {
    case: &'a Case,
    /// Leads that came to nothing, which other starts will find again.
    tried: Vec<(Mark, Vec<f64>)>,
    /// The lead that fitted the directions best, and its scale.
    best_fit: Option<(Lead<'a>, f64)>,
    /// The most blocks that a failed lead read, and why it failed.
    nearest: Option<(usize, Error)>,
}

impl<'a> Hunt<'a> {
    pub fn new(case: &'a Case) -> Self {
        Self { case, tried: Vec::new(), best_fit: None, nearest: None }
    }

    /// Whether a failed lead read so much that no other key can do better.
    /// A wrong key can be right for most blocks, but not for nearly all.
    pub fn is_settled(&self) -> bool {
        let enough = (bootstrap::horizon(self.case) * 19 / 20).max(self.case.known_blocks() + 2);
        self.nearest.as_ref().is_some_and(|(read, _)| *read >= enough)
    }

    pub fn into_failure(self) -> Option<Error> {
        self.nearest.map(|(_, error)| error)
    }

    /// Takes the C of `lead` as exact.
    pub async fn follow_well_known(&mut self, mut lead: Lead<'a>) -> Option<Recovered> {
        lead.error = f64::EPSILON;
        self.read(&lead, bootstrap::FINEST_SCALE, Method::WellKnown).await
    }

    /// Takes the C of `lead` as rough.
    pub async fn follow(&mut self, mut lead: Lead<'a>) -> Option<Recovered> {
        self.case.pace.spend(REMEMBERED * lead.c.len()).await;
        self.remember(&lead)?;
        let scale = bootstrap::sharpen(&mut lead, bootstrap::COARSEST_SCALE).await?;
        self.remember(&lead)?;
        if lead.is_best_fit && scale < SHARP_SCALE {
            self.best_fit = Some((lead.clone(), scale));
        }
        self.read(&lead, scale, Method::Fitted).await
    }

    /// Tries the relatives of the lead that fitted best, unless they have been tried.
    pub async fn follow_relatives(&mut self) -> Option<Recovered> {
        let (lead, scale) = self.best_fit.take()?;
        for relative in relatives(&lead).await {
            if !self.case.pace.is_spent()
                && !self.is_settled()
                && self.remember(&relative).is_some()
                && let Some(recovered) = self.read(&relative, scale, Method::Fitted).await
            {
                return Some(recovered);
            }
        }
        None
    }

    async fn read(&mut self, lead: &Lead<'a>, scale: f64, method: Method) -> Option<Recovered> {
        for function in FUNCTIONS {
            // Known blocks were fitted under exp or under sinh, and only cosh is like sinh.
            let is_alike = (function == Function::Exp) == (lead.function == Function::Exp);
            if !is_alike && method == Method::Fitted && !self.case.known.is_empty() {
                continue;
            }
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

    /// `None` if a lead has been here before. C and −C are the same key.
    fn remember(&mut self, lead: &Lead<'_>) -> Option<()> {
        let is_exp = self.case.known.is_empty() || lead.function == Function::Exp;
        let mark = (lead.shuffle.list(), lead.error < 1.0, is_exp);
        let is_same = |c: &[f64]| self.case.size as f64 - dot(c, &lead.c).abs() < 1e-12;
        self.tried.drain(..self.tried.len().saturating_sub(REMEMBERED));
        let is_new = !self.tried.iter().any(|(other, c)| is_same(c) && *other == mark);
        is_new.then(|| self.tried.push((mark, lead.c.clone())))
    }

    fn note_failure(&mut self, read: usize, error: Error) {
        let is_news = read > self.case.known_blocks() || read == self.case.blocks.count();
        if is_news && self.nearest.as_ref().is_none_or(|(most, _)| read > *most) {
            self.nearest = Some((read, error));
        }
    }
}
