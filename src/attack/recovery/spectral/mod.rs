//! Finds the key from the ciphertext of an essay, at any block size.
//!
//! A punctuation mark's code is some twenty above any other in its block. So that block is, to about ten
//! digits, Z(k) = ±(row h of C^k), where h is the mark's place. Such a block is called *sharp*.
//!
//! 1. [`points`] picks the sharp blocks out by their lengths.
//! 2. [`coincidences`] finds equal dot products at equal lags. They give the order of P, and cluster the
//!    blocks by h.
//! 3. [`twins`] makes a test of P from those clusters, for the tabu search.
//! 4. [`planes`] finds the planes that C turns, as one null space.
//! 5. [`angles`] finds the angle of each plane, as the peak of a periodogram.
//! 6. [`polishing`] adds the last digits that doubles can hold.

mod angles;
mod coincidences;
mod planes;
mod points;
mod polishing;
mod twins;

use super::candidate::Candidate;
use super::context::Context;
use super::permutations::rotation;
use super::progress::Stage;
use super::spectrum::{SharpBlock, Spectrum};
use crate::key::Permutation;
use coincidences::{Clusters, Pairs};
use points::Point;

/// How many coincidences may be expected to be chance ones. The order of P is found by a vote, which can
/// bear a few. One false link between two clusters spoils the planes, so those have a second, stricter try.
const CHANCE_FOR_ORDER: f64 = 0.1;
const CHANCE_FOR_CLUSTERS: [f64; 2] = [0.02, 0.001];

pub struct SharpBlocks<'a> {
    context: &'a Context,
    /// As received, with the permutation left in.
    points: Vec<Point>,
}

impl<'a> SharpBlocks<'a> {
    /// `None` if there are too few to find the planes of C.
    pub async fn new(context: &'a Context) -> Option<Self> {
        let survey = points::survey(context).await?;
        if survey.points.len() < planes::min_points(context.size) {
            return None;
        }
        let sharp = survey.points.iter().filter(|point| point.k > 0);
        let sharp = sharp.map(|point| SharpBlock { k: point.k, place: None }).collect();
        context.progress.borrow_mut().spectrum =
            Some(Spectrum { log_lengths: survey.log_lengths, sharp, order: None, turns: Vec::new() });
        Some(Self { context, points: survey.points })
    }

    pub async fn find_permutation(&self) -> Option<Permutation> {
        let context = self.context;
        context.report(Stage::Clustering, 0.0);
        let pairs = Pairs::new(&self.points, &context.budget).await;
        let order = coincidences::likeliest_order(&pairs.coincidences(1, CHANCE_FOR_ORDER), context.size)?;
        self.show(|spectrum| spectrum.order = Some(order));
        if order == 1 {
            return Some(rotation(0, context.size));
        }
        let coincidences = pairs.coincidences(order, CHANCE_FOR_CLUSTERS[0]);
        self.show_clusters(&Clusters::new(self.points.len(), &coincidences));
        twins::find_permutation(context, &self.points, order, &coincidences).await
    }

    pub async fn find_matrix(&self, permutation: &Permutation) -> Option<Candidate<'a>> {
        let context = self.context;
        context.report(Stage::Measuring, 0.0);
        let points: Vec<Point> = self.points.iter().map(|point| point.unshuffled(permutation)).collect();
        let pairs = Pairs::new(&points, &context.budget).await;
        for chance in CHANCE_FOR_CLUSTERS {
            let clusters = Clusters::new(points.len(), &pairs.coincidences(1, chance));
            self.show_clusters(&clusters);
            let Some(planes) = planes::find(&points, &clusters, &context.budget).await else { continue };
            let turns = angles::find(&points, &clusters, &planes, &context.budget).await;
            let rough = angles::matrix(&planes, &turns, context.size);
            self.show(|spectrum| spectrum.turns = turns);

            let mut candidate = Candidate::new(context, permutation, rough);
            polishing::polish(&mut candidate, &points, &clusters).await;
            return candidate.has_error_bound().then_some(candidate);
        }
        None
    }

    fn show_clusters(&self, clusters: &Clusters) {
        let n = self.context.size;
        self.show(|spectrum| {
            for (block, point) in spectrum.sharp.iter_mut().zip(n..) {
                // The first n points are the axes, so a cluster that has one is labelled by its place.
                block.place = Some(clusters.label(point)).filter(|&label| label < n);
            }
        });
    }

    fn show(&self, change: impl FnOnce(&mut Spectrum)) {
        if let Some(spectrum) = &mut self.context.progress.borrow_mut().spectrum {
            change(spectrum);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_true_permutation_is_found_and_leads_to_c() {
        let truth = Truth::new(9, 10_000);
        let sharp = block_on(SharpBlocks::new(&truth.context)).unwrap();
        assert_eq!(block_on(sharp.find_permutation()), Some(truth.permutation.clone()));
        let candidate = block_on(sharp.find_matrix(&truth.permutation)).unwrap();
        assert!(truth.error_of(&candidate.c) < candidate.error && candidate.error < 1e-10);
    }

    #[test]
    fn a_short_text_is_not_tried() {
        assert!(block_on(SharpBlocks::new(&Truth::new(9, 400).context)).is_none());
    }
}
