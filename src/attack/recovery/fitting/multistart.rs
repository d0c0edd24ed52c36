//! Fits C from many starts, over more and more blocks, and drops most starts early.
//!
//! C^k moves k times as fast as C. So the cost over the first few blocks has few minima, and each fit is
//! close enough to begin the next, longer one.
//! A start makes an opening fit, and then goes through five rounds.
//! It is either random, or *guided* by the [`coincidences`] of a clustering.

use std::ops::Range;

use super::coincidences::{self, Coincidence};
use super::gauss_newton::{GaussNewton, Problem};
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::clustering::{Clustering, cluster};
use crate::attack::recovery::context::Context;
use crate::attack::recovery::progress::Stage;
use crate::attack::recovery::ranking::Ranking;
use crate::key::{Function, Random};

/// In a short text, near ties in the first blocks send every start astray alike. Blocks of 2 and 3 have so
/// few angles that chance can come near them all. So after this many starts, theirs may skip the first
/// rounds.
const STARTS_BEFORE_SKIPS: usize = 200;
const ROUNDS_SKIPPED: usize = 3;
/// Up to this many blocks of 3 have so few minima that, once starts skip, none need be dropped.
const MAX_BLOCKS_OF_SHORT_TEXT: usize = 8;
/// For blocks of 5, half of these starts are guided. Chance usually finds the key sooner, and
/// coincidences that have not found it by the end are false.
const GUIDED_STARTS_FOR_FIVE: Range<usize> = 200..1000;
/// Larger blocks seldom fall to chance.
/// One start in this many is still random, for texts with no true coincidence.
const RANDOM_START_EVERY: usize = 8;
/// With known text, one start in this many takes f to be sinh.
const SINH_START_EVERY: usize = 3;
/// A clustering is partly false, so it is replaced often: about half of the time goes on new ones.
const STARTS_PER_CLUSTERING: usize = 10;
/// A chain has mostly settled after this many sweeps, and a new one is likelier to do better.
const CLUSTERING_SWEEPS: usize = 100;
/// The likeliest clustering may mislead, so a new one replaces it if it has this share of its evidence.
const MIN_EVIDENCE_SHARE: f64 = 0.8;
/// About the size of an entry of a random direction, so that every block pulls on a random start.
const OPENING_SCALE: f64 = 0.3;
/// Enough to come near a minimum. The next round moves it anyway.
const OPENING_STEPS: usize = 5;
/// n/2 blocks would just fix C, but any of them may be a tie between two codes.
/// The opening adds up to this many.
const MAX_EXTRA_OPENING_BLOCKS: usize = 2;
const STEPS_PER_ROUND: usize = 4;
/// The relative step of a round's threshold. It is small, so that the threshold averages some hundred starts.
const THRESHOLD_STEP: f64 = 0.005;
/// Several keys can have misfits within this ratio of one another, and only reading tells them apart.
const TIE_RATIO: f64 = 1.02;
/// A misfit above this share of the best is the same minimum, found again.
const IMPROVEMENT_RATIO: f64 = 0.999;
/// One failed start in this many goes on, as the truth may fit the first blocks worse than a wrong C does.
const SECOND_CHANCE_EVERY: usize = 8;

/// One round of successive halving: a longer fit, which only the better starts go on from.
struct Round {
    blocks: usize,
    scale: f64,
    /// About a third of the starts that come this far have a smaller misfit.
    threshold: Option<f64>,
    best_misfit: f64,
}

impl Round {
    /// Each round nearly doubles the blocks, which is as far as a C fitted to the last one
    /// stays close enough.
    fn schedule(context: &Context) -> Vec<Self> {
        let n = context.size;
        let round = |blocks: usize, scale: f64| Self {
            blocks: blocks.min(context.samples.len()),
            scale,
            threshold: None,
            best_misfit: 1.0,
        };
        vec![
            round(n + 1, 0.15),
            round(2 * n, 0.1),
            round(7 * n / 2, 0.1),
            round(6 * n, 0.05),
            round(12 * n, 0.03),
        ]
    }

    /// Notes a start's `misfit`, and says whether the start passes.
    fn judge(&mut self, misfit: f64) -> bool {
        let threshold = self.threshold.unwrap_or(misfit);
        // Two steps down for each pass and one up for each failure balance when one start in three passes.
        let factor = if misfit <= threshold { 1.0 - 2.0 * THRESHOLD_STEP } else { 1.0 + THRESHOLD_STEP };
        self.threshold = Some(threshold * factor);
        self.best_misfit = self.best_misfit.min(misfit);
        misfit <= threshold.max(TIE_RATIO * self.best_misfit)
    }
}

/// The clustering that now guides the starts under one permutation.
struct Guide {
    clustering: Clustering,
    starts: usize,
}

/// One start's fit, while it is under way.
struct Descent<'a> {
    problem: Problem<'a>,
    c: Vec<f64>,
    /// Each C so far, end to end, for the progress report.
    trials: Vec<f64>,
    misfit: f64,
}

impl Descent<'_> {
    fn take_steps(&mut self, solver: &mut GaussNewton, steps: usize, blocks: usize, scale: f64) {
        for _ in 0..steps {
            self.misfit = solver.step(&self.problem, &mut self.c, blocks, scale).misfit;
            self.trials.extend(&self.c);
        }
    }

    fn step_work(&self, solver: &GaussNewton, blocks: usize) -> usize {
        // The equations of a coincidence cost about half as much as those of a block.
        let coincidences = self.problem.coincidences.iter().filter(|each| each.lag <= blocks).count();
        solver.step_work(blocks + coincidences / 2)
    }
}

pub struct Multistart<'a, 'r> {
    context: &'a Context,
    ranking: &'r Ranking,
    random: Random,
    solver: GaussNewton,
    /// One for each permutation of the ranking.
    guides: Vec<Guide>,
    random_rounds: Vec<Round>,
    /// Guided starts have less freedom to fit the first blocks, so they have their own thresholds.
    guided_rounds: Vec<Round>,
    /// How many starts have begun, which is also the number of the present one.
    starts: usize,
    /// The page's figure of a fit begins with this matrix, since a later start may be right from the outset.
    first_start: Option<Vec<f64>>,
    /// Of the starts that passed every round.
    best_misfit: Option<f64>,
}

impl<'a, 'r> Multistart<'a, 'r> {
    pub fn new(context: &'a Context, ranking: &'r Ranking) -> Self {
        let guides =
            ranking.clusterings().cloned().map(|clustering| Guide { clustering, starts: 0 }).collect();
        Self {
            context,
            ranking,
            random: Random::new("recover"),
            solver: GaussNewton::new(context.size),
            guides,
            random_rounds: Round::schedule(context),
            guided_rounds: Round::schedule(context),
            starts: 0,
            first_start: None,
            best_misfit: None,
        }
    }

    /// The next start to pass every round, if one does by start number `last_start`.
    pub async fn next_candidate(&mut self, last_start: usize) -> Option<Candidate<'a>> {
        let context = self.context;
        let max_starts = max_starts(context.size);
        while self.starts < last_start.min(max_starts) && !context.budget.is_spent() {
            self.starts += 1;
            context.progress.borrow_mut().starts = self.starts;
            let share_of_starts = self.starts as f64 / max_starts as f64;
            context.report(Stage::Searching, context.budget.fraction_spent().max(share_of_starts));
            if let Some(candidate) = self.run_start().await {
                return Some(candidate);
            }
        }
        None
    }

    /// Draws a permutation and a matrix, and fits the matrix until a round drops it.
    async fn run_start(&mut self) -> Option<Candidate<'a>> {
        let context = self.context;
        // A guided start costs too much to spend on an unlikely permutation.
        let rank = if self.is_guided() {
            self.ranking.draw_by_evidence(&mut self.random)
        } else {
            self.ranking.draw_exploring(&mut self.random)
        };
        let coincidences = if self.is_guided() { self.next_coincidences(rank).await } else { Vec::new() };
        let problem = Problem {
            context,
            permutation: self.ranking.permutation(rank),
            function: self.draw_function(),
            codes: &context.known,
            coincidences: &coincidences,
            is_guess: false,
        };
        let c = coincidences::starting_matrix(&coincidences, context.size, &mut self.random);
        let mut trials = self.first_start.get_or_insert_with(|| c.clone()).clone();
        trials.extend(&c);

        let mut descent = Descent { problem, c, trials, misfit: f64::INFINITY };
        if !self.skips_first_rounds() {
            self.run_opening(&mut descent).await;
        }
        if !self.run_rounds(&mut descent).await {
            return None;
        }
        Some(self.make_candidate(descent))
    }

    fn is_guided(&self) -> bool {
        match self.context.size {
            ..5 => false,
            5 => GUIDED_STARTS_FOR_FIVE.contains(&self.starts) && self.starts % 2 == 1,
            _ => self.starts % RANDOM_START_EVERY != 1,
        }
    }

    fn skips_first_rounds(&self) -> bool {
        match self.context.size {
            2 => self.starts > STARTS_BEFORE_SKIPS,
            3 => self.starts > STARTS_BEFORE_SKIPS && self.starts % 2 == 1,
            _ => false,
        }
    }

    fn passes_every_round(&self) -> bool {
        self.context.size == 3
            && self.context.samples.len() <= MAX_BLOCKS_OF_SHORT_TEXT
            && self.starts > STARTS_BEFORE_SKIPS
    }

    /// Only known blocks can tell the functions apart at this stage, and sinh will do for cosh.
    fn draw_function(&mut self) -> Function {
        let is_sinh = self.random.below(SINH_START_EVERY) == 0;
        if is_sinh && !self.context.known.is_empty() { Function::Sinh } else { Function::Exp }
    }

    /// The coincidences for the next start under the permutation of this `rank`.
    async fn next_coincidences(&mut self, rank: usize) -> Vec<Coincidence> {
        let permutation = self.ranking.permutation(rank);
        let guide = &mut self.guides[rank];
        guide.starts += 1;
        if guide.starts.is_multiple_of(STARTS_PER_CLUSTERING) || guide.clustering.labels.is_empty() {
            let clustering = cluster(self.context, permutation, CLUSTERING_SWEEPS, &mut self.random).await;
            if clustering.evidence >= MIN_EVIDENCE_SHARE * guide.clustering.evidence {
                guide.clustering = clustering;
            }
        }
        coincidences::find(self.context, permutation, &guide.clustering)
    }

    async fn run_opening(&mut self, descent: &mut Descent<'_>) {
        let context = self.context;
        let extra_blocks = self.random.below(MAX_EXTRA_OPENING_BLOCKS + 1);
        let blocks = (context.size / 2 + extra_blocks).min(context.samples.len());
        descent.take_steps(&mut self.solver, OPENING_STEPS, blocks, OPENING_SCALE);
        // Drawing the start counts as one more step.
        context.budget.spend((OPENING_STEPS + 1) * descent.step_work(&self.solver, blocks)).await;
    }

    /// True if no round drops the start.
    async fn run_rounds(&mut self, descent: &mut Descent<'_>) -> bool {
        let first_round = if self.skips_first_rounds() { ROUNDS_SKIPPED } else { 0 };
        let always_passes = self.passes_every_round();
        let rounds = if self.is_guided() { &mut self.guided_rounds } else { &mut self.random_rounds };
        for round in &mut rounds[first_round..] {
            descent.take_steps(&mut self.solver, STEPS_PER_ROUND, round.blocks, round.scale);
            self.context.budget.spend(STEPS_PER_ROUND * descent.step_work(&self.solver, round.blocks)).await;
            let passes = round.judge(descent.misfit) || always_passes;
            if !passes && self.random.below(SECOND_CHANCE_EVERY) != 0 {
                return false;
            }
        }
        true
    }

    /// The candidate of a finished `descent`. It is published if it is the best so far.
    fn make_candidate(&mut self, descent: Descent<'_>) -> Candidate<'a> {
        let n = self.context.size;
        let mut candidate = Candidate::new(self.context, descent.problem.permutation, descent.c);
        candidate.function = descent.problem.function;
        for trial in descent.trials.chunks(n * n) {
            candidate.estimate.note_trial(trial);
        }
        candidate.is_best_fit = self.best_misfit.is_none_or(|best| descent.misfit < IMPROVEMENT_RATIO * best);
        if candidate.is_best_fit {
            self.best_misfit = Some(descent.misfit);
            candidate.publish();
        }
        candidate
    }
}

/// Small blocks have few minima, so further starts would only find the same ones. Larger blocks are
/// limited by the budget alone.
fn max_starts(size: usize) -> usize {
    match size {
        2 => 2000,
        3 => 4000,
        4 => 40_000,
        _ => usize::MAX,
    }
}
