//! The keys that the search has found for a short text, waiting for the beam search.
//!
//! The beam search costs too much to run on them all, so those that fit best go first.

use super::candidate::Candidate;
use super::dense::key_distance;
use super::fitting::annealing::CONVINCING_SCALE;
use super::fitting::gauss_newton::{GaussNewton, Problem};
use super::reading::beam;

/// With more blocks, the directions alone give enough digits of C.
const MAX_BLOCKS: usize = 16;
/// Two keys within this [`key_distance`] would list the same readings.
const SAME_KEY: f64 = 1e-5;

struct Entry<'a> {
    candidate: Candidate<'a>,
    misfit: f64,
    /// An entry stays after it is taken, so that its key is not listed again.
    is_taken: bool,
}

#[derive(Default)]
pub struct Shortlist<'a> {
    entries: Vec<Entry<'a>>,
}

impl<'a> Shortlist<'a> {
    /// Adds `candidate`, if the text suits the beam search and the key is new.
    pub async fn offer(&mut self, candidate: &Candidate<'a>) {
        let context = candidate.context;
        let n = context.size;
        let blocks = context.blocks.count();
        if !beam::SIZES.contains(&n) || blocks > MAX_BLOCKS {
            return;
        }
        context.budget.spend(self.entries.len() * n * n).await;
        if self.contains(candidate) {
            return;
        }
        // Only the misfit is wanted, so the step moves a copy of C.
        let mut c = candidate.c.clone();
        let quality = GaussNewton::new(n).step(&Problem::of(candidate), &mut c, blocks, CONVINCING_SCALE);
        self.entries.push(Entry { candidate: candidate.clone(), misfit: quality.misfit, is_taken: false });
    }

    /// The candidate that fits best, of those not yet taken.
    pub fn take_best(&mut self) -> Option<Candidate<'a>> {
        let waiting = self.entries.iter_mut().filter(|entry| !entry.is_taken);
        let best = waiting.min_by(|a, b| a.misfit.total_cmp(&b.misfit))?;
        best.is_taken = true;
        Some(best.candidate.clone())
    }

    fn contains(&self, candidate: &Candidate<'_>) -> bool {
        self.entries.iter().any(|entry| {
            key_distance(&entry.candidate.c, &candidate.c, candidate.context.size) < SAME_KEY
                && entry.candidate.permutation == candidate.permutation
        })
    }
}
