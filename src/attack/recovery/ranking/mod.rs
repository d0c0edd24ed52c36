//! Step 1: ranks the permutations without knowing C.
//!
//! All n! are scored by [`clues`], and the best are scored again by how well the blocks cluster under them.
//! Both work in rounds: each round keeps a quarter of the permutations, and tests those harder.

mod clues;

use super::clustering::{Clustering, cluster};
use super::context::Context;
use super::permutations;
use super::progress::Stage;
use crate::key::{Permutation, Random};

/// How many permutations the ranking keeps. For blocks of five, that is all of them.
const MAX_FINALISTS: usize = 120;
/// Each round keeps one permutation in this many.
const REDUCTION: usize = 4;
/// The rounds that it takes to reduce 8! permutations to the finalists. It scales the progress report.
const MAX_ROUNDS: f64 = 6.0;
/// A round tests about this many clues, over all its permutations.
const TESTS_PER_ROUND: usize = 3_000_000;
/// Up to this size the search has time for every permutation, so clustering would gain nothing.
const MAX_SIZE_WITHOUT_CLUSTERING: usize = 4;
/// The sweeps for each finalist in each round of clustering. So each round costs a little less than the last.
const SWEEPS: [usize; 3] = [30, 90, 270];
/// A finalist this far behind the best is not clustered again: no lucky chain makes up so much.
const DECISIVE_LEAD: f64 = 100.0;
/// Clues share blocks, so their sum overstates the evidence about this many times.
const TEMPERATURE: f64 = 3.0;
/// A clustering counts each block once, so its evidence is worth more than that of the clues.
const CLUSTERING_WEIGHT: f64 = 2.0;
/// A permutation this far behind the best would be drawn once in a thousand times, and is left out.
const MAX_DRAWN_GAP: f64 = 20.0;
/// One exploring draw in this many ignores the evidence.
const UNIFORM_DRAW_EVERY: usize = 4;

struct Finalist {
    permutation: Permutation,
    clue_evidence: f64,
    clustering: Clustering,
}

impl Finalist {
    fn new(permutation: Permutation, clue_evidence: f64) -> Self {
        Self { permutation, clue_evidence, clustering: Clustering::default() }
    }

    fn evidence(&self) -> f64 {
        self.clue_evidence + CLUSTERING_WEIGHT * self.clustering.evidence
    }
}

/// The permutations still in question, the likeliest first. There is at least one.
pub struct Ranking {
    finalists: Vec<Finalist>,
}

impl Ranking {
    pub fn count(&self) -> usize {
        self.finalists.len()
    }

    pub fn permutations(&self) -> impl Iterator<Item = &Permutation> {
        self.finalists.iter().map(|finalist| &finalist.permutation)
    }

    pub fn permutation(&self, rank: usize) -> &Permutation {
        &self.finalists[rank].permutation
    }

    /// The best clustering found under each permutation. It is empty where none was looked for.
    pub fn clusterings(&self) -> impl Iterator<Item = &Clustering> {
        self.finalists.iter().map(|finalist| &finalist.clustering)
    }

    /// Draws a rank, with the probability that the evidence gives it.
    pub fn draw_by_evidence(&self, random: &mut Random) -> usize {
        let best = self.finalists[0].evidence();
        let gaps = self.finalists.iter().map(|finalist| best - finalist.evidence());
        let weights = gaps.take_while(|&gap| gap < MAX_DRAWN_GAP).map(|gap| libm::exp(-gap / TEMPERATURE));
        random.weighted(weights).unwrap_or(0)
    }

    /// Draws a rank, but sometimes ignores the evidence, since that of a short text can mislead.
    pub fn draw_exploring(&self, random: &mut Random) -> usize {
        if random.below(UNIFORM_DRAW_EVERY) == 0 {
            random.below(self.count())
        } else {
            self.draw_by_evidence(random)
        }
    }

    async fn rerank_by_clustering(&mut self, context: &Context) {
        let mut random = Random::new("clustering");
        let mut max_contenders = MAX_FINALISTS;
        for sweeps in SWEEPS {
            let cutoff = self.finalists[0].evidence() - DECISIVE_LEAD;
            let within_reach = self.finalists.iter().take_while(|finalist| finalist.evidence() > cutoff);
            let contenders = within_reach.count().min(max_contenders);
            if contenders <= 1 {
                return;
            }
            for finalist in &mut self.finalists[..contenders] {
                let clustering = cluster(context, &finalist.permutation, sweeps, &mut random).await;
                if clustering.evidence > finalist.clustering.evidence {
                    finalist.clustering = clustering;
                }
            }
            self.finalists.sort_by(|a, b| b.evidence().total_cmp(&a.evidence()));
            max_contenders /= REDUCTION;
        }
    }
}

pub async fn rank_permutations(context: &Context) -> Ranking {
    let n = context.size;
    let mut ranking = Ranking { finalists: rank_by_clues(context).await };
    if n > MAX_SIZE_WITHOUT_CLUSTERING {
        ranking.rerank_by_clustering(context).await;
    }
    ranking
}

/// The evidence so far for permutation number `index`.
/// There are too many to keep the permutations themselves.
struct Score {
    index: usize,
    evidence: f64,
}

async fn rank_by_clues(context: &Context) -> Vec<Finalist> {
    let n = context.size;
    let clues = clues::collect(context);
    let mut unused_clues = clues.as_slice();
    let mut scores: Vec<Score> =
        (0..permutations::count(n)).map(|index| Score { index, evidence: 0.0 }).collect();
    for round in 0.. {
        context.report(Stage::Ranking, f64::from(round) / MAX_ROUNDS);
        let batch_size = unused_clues.len().min(TESTS_PER_ROUND / scores.len());
        let batch = &unused_clues[..batch_size];
        unused_clues = &unused_clues[batch_size..];
        for score in &mut scores {
            score.evidence += clues::total_evidence(context, batch, &permutations::nth(score.index, n));
            context.budget.spend((batch_size + 10) * (2 * n + 10)).await;
        }
        scores.sort_by(|a, b| b.evidence.total_cmp(&a.evidence));
        if scores.len() <= MAX_FINALISTS {
            break;
        }
        scores.truncate((scores.len() / REDUCTION).max(MAX_FINALISTS));
    }
    scores.iter().map(|score| Finalist::new(permutations::nth(score.index, n), score.evidence)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_true_permutation_comes_first() {
        let truth = Truth::new(6, 600);
        assert_eq!(block_on(rank_permutations(&truth.context)).permutation(0), &truth.permutation);
    }
}
