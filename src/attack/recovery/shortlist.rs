//! The keys that the search has found for a short text, in line for the beam search, which is too dear for all.

use super::candidate::Candidate;
use super::fitting::annealing::CONVINCING_SCALE;
use super::fitting::gauss_newton::Fit;
use super::reading::likelihood::LARGEST_SIZE;
use crate::attack::dot;

/// With more blocks, the directions alone give enough digits of C.
const MAX_BLOCKS: usize = 16;
/// Half the squared distance within which two keys would list the same readings.
const SAME_KEY: f64 = 1e-5;

/// Each with its misfit, which becomes infinite once it has had its turn.
#[derive(Default)]
pub struct Shortlist<'a>(Vec<(f64, Candidate<'a>)>);

impl<'a> Shortlist<'a> {
    pub async fn offer(&mut self, candidate: &Candidate<'a>) {
        let (case, n, blocks) = (candidate.case, candidate.case.size, candidate.case.blocks.count());
        if !(3..=LARGEST_SIZE).contains(&n) || blocks > MAX_BLOCKS {
            return;
        }
        case.pace.spend(self.0.len() * n * n).await;
        let is_same = |other: &Candidate<'_>| {
            n as f64 - dot(&other.c, &candidate.c).abs() < SAME_KEY
                && other.permutation == candidate.permutation
        };
        if !self.0.iter().any(|(_, other)| is_same(other)) {
            let quality =
                Fit::new(n).step(&candidate.problem(), &mut candidate.c.clone(), blocks, CONVINCING_SCALE);
            self.0.push((quality.misfit, candidate.clone()));
        }
    }

    /// The one that fits best, of those that have not had their turn.
    pub fn take_best(&mut self) -> Option<Candidate<'a>> {
        let (misfit, candidate) = self.0.iter_mut().min_by(|a, b| a.0.total_cmp(&b.0))?;
        std::mem::replace(misfit, f64::INFINITY).is_finite().then(|| candidate.clone())
    }
}
