//! Fits C from many starts, over more and more blocks, and drops most starts early.
//!
//! C^k swings k times as fast as C, so the first few blocks make a landscape with few minima, and
//! each fit is close enough to begin the next, longer one.

use std::ops::Range;

use super::coincidences::{self, Coincidence};
use super::gauss_newton::{Fit, Problem};
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::case::Case;
use crate::attack::recovery::clustering::{Clustering, cluster};
use crate::attack::recovery::progress::Stage;
use crate::attack::recovery::ranking::Ranking;
use crate::key::{Function, Random};

/// For blocks of 2, 3 and 4. Larger ones are limited by work alone.
const MAX_STARTS: [usize; 3] = [2000, 4000, 40_000];
/// In a short text, near ties in the first blocks send every start astray alike. Blocks of 2 and 3 have so few
/// angles that chance can come near them all: so after this many starts, they may skip the first rounds.
const STARTS_BEFORE_SKIPS: usize = 200;
const ROUNDS_SKIPPED: usize = 3;
/// Up to this many blocks of 3 have so few minima that, once starts skip, none need be dropped.
const SHORT_TEXT: usize = 8;
/// For blocks of 5, chance usually finds the key before these starts. If coincidences do not find it
/// within them, they are false.
const ANCHORED_STARTS: Range<usize> = 200..1000;
/// Larger blocks seldom fall to chance. One start in this many is still random, for texts with no true coincidence.
const RANDOM_START_EVERY: usize = 8;
/// A clustering is partly false, so it is replaced often: about half of the time goes on new ones.
const STARTS_PER_CLUSTERING: usize = 10;
/// A chain has mostly settled by then, and a new one is likelier to do better.
const SWEEPS: usize = 100;
/// The likeliest clustering may mislead, so one with this share of its evidence takes over.
const NEARLY_AS_LIKELY: f64 = 0.8;
/// About the size of an entry of a random direction, so that a random start feels every block.
const OPENING_SCALE: f64 = 0.3;
/// Enough to come near a minimum. The next round moves it anyway.
const OPENING_STEPS: usize = 5;
const STEPS_PER_ROUND: usize = 4;
/// A threshold's step: small, so that it averages over some hundred starts.
const DRIFT: f64 = 0.005;
/// Several keys can fit within this factor of one another, and only reading tells them apart.
const AS_GOOD: f64 = 1.02;
/// A smaller gain than this is the same minimum, found again.
const BETTER: f64 = 0.999;
/// One failed start in this many goes on, as the truth may fit the first blocks worse than a wrong C does.
const REPRIEVE: usize = 8;

/// One round of successive halving: a longer fit, which only the better starts go on from.
#[derive(Clone)]
struct Round {
    blocks: usize,
    scale: f64,
    /// About a third of the starts that come this far fit better than this.
    threshold: Option<f64>,
    best: f64,
}

impl Round {
    /// The threshold drifts to where it lets one start in three through.
    fn admits(&mut self, misfit: f64) -> bool {
        let threshold = self.threshold.unwrap_or(misfit);
        self.threshold = Some(threshold * if misfit <= threshold { 1.0 - 2.0 * DRIFT } else { 1.0 + DRIFT });
        self.best = self.best.min(misfit);
        misfit <= threshold.max(AS_GOOD * self.best)
    }
}

pub struct Multistart<'a> {
    case: &'a Case,
    ranking: &'a Ranking,
    random: Random,
    fit: Fit,
    /// By rank of permutation, each with a count of the starts made under it.
    clusterings: Vec<(Clustering, usize)>,
    /// Starts from coincidences have less freedom to fit the first blocks, so they have their own thresholds.
    schedules: [Vec<Round>; 2],
    starts: usize,
    /// A later start may be right from the outset, so a figure of the fit begins with this one.
    first_start: Vec<f64>,
    /// The least typical entry of C^k P^−k Y/|Y| so far: the less, the nearer the blocks are to axes.
    best_misfit: Option<f64>,
}

impl<'a> Multistart<'a> {
    pub fn new(case: &'a Case, ranking: &'a Ranking) -> Self {
        let n = case.size;
        let round = |(blocks, scale): (usize, f64)| Round {
            blocks: blocks.min(case.samples.len()),
            scale,
            threshold: None,
            best: 1.0,
        };
        // Each round nearly doubles the blocks, which a C fitted to the last can just bear.
        let schedule =
            [(n + 1, 0.15), (2 * n, 0.1), (7 * n / 2, 0.1), (6 * n, 0.05), (12 * n, 0.03)].map(round);
        Self {
            case,
            ranking,
            random: Random::new("recover"),
            fit: Fit::new(n),
            clusterings: ranking.clusterings().map(|clustering| (clustering.clone(), 0)).collect(),
            schedules: [schedule.to_vec(), schedule.to_vec()],
            starts: 0,
            first_start: Vec::new(),
            best_misfit: None,
        }
    }

    /// The next start to pass every round, if one does by start number `last`.
    pub async fn next_candidate(&mut self, last: usize) -> Option<Candidate<'a>> {
        let case = self.case;
        let most_starts = MAX_STARTS.get(case.size - 2).copied().unwrap_or(usize::MAX);
        while self.starts < last.min(most_starts) && !case.pace.is_spent() {
            self.starts += 1;
            case.progress.borrow_mut().starts = self.starts;
            case.enter(Stage::Searching, case.pace.fraction().max(self.starts as f64 / most_starts as f64));
            if let Some(candidate) = self.descend().await {
                return Some(candidate);
            }
        }
        None
    }

    /// The coincidences of the present clustering under the permutation of this `rank`.
    async fn anchors(&mut self, rank: usize) -> Vec<Coincidence> {
        let (permutation, (clustering, uses)) = (self.ranking.at(rank), &mut self.clusterings[rank]);
        *uses += 1;
        if *uses % STARTS_PER_CLUSTERING == 0 || clustering.labels.is_empty() {
            let fresh = cluster(self.case, permutation, SWEEPS, &mut self.random).await;
            if fresh.evidence >= NEARLY_AS_LIKELY * clustering.evidence {
                *clustering = fresh;
            }
        }
        coincidences::coincidences(self.case, permutation, clustering)
    }

    async fn descend(&mut self) -> Option<Candidate<'a>> {
        let (case, n) = (self.case, self.case.size);
        let is_anchored = match n {
            ..5 => false,
            5 => ANCHORED_STARTS.contains(&self.starts) && self.starts % 2 == 1,
            _ => self.starts % RANDOM_START_EVERY != 1,
        };
        let rank = self.ranking.draw(&mut self.random, is_anchored);
        let anchors = if is_anchored { self.anchors(rank).await } else { Vec::new() };
        let (permutation, random) = (self.ranking.at(rank), &mut self.random);
        // Only known blocks can tell the functions apart yet, and sinh will do for cosh.
        let is_sinh = random.below(3) == 0 && !case.known.is_empty();
        let function = if is_sinh { Function::Sinh } else { Function::Exp };
        let problem =
            Problem { case, permutation, function, codes: &case.known, anchors: &anchors, is_guess: false };
        // The equations of an anchor cost about half as much as those of a block.
        let load = |blocks: usize| blocks + anchors.iter().filter(|anchor| anchor.lag <= blocks).count() / 2;
        let mut c = coincidences::start_from(&anchors, n, random);
        if self.first_start.is_empty() {
            self.first_start.clone_from(&c);
        }
        let mut trials = [self.first_start.as_slice(), &c].concat();

        let is_late = self.starts > STARTS_BEFORE_SKIPS;
        let skips = is_late && (n == 2 || (n == 3 && self.starts % 2 == 1));
        let admits_all = is_late && n == 3 && case.samples.len() <= SHORT_TEXT;
        if !skips {
            // n/2 blocks would just fix C, but any of them may be a tie between two codes.
            let first = (n / 2 + random.below(3)).min(case.samples.len());
            for _ in 0..OPENING_STEPS {
                self.fit.step(&problem, &mut c, first, OPENING_SCALE);
                trials.extend(&c);
            }
            case.pace.spend((OPENING_STEPS + 1) * self.fit.cost(load(first))).await;
        }
        let mut misfit = 0.0;
        for round in &mut self.schedules[usize::from(is_anchored)][if skips { ROUNDS_SKIPPED } else { 0 }..] {
            for _ in 0..STEPS_PER_ROUND {
                misfit = self.fit.step(&problem, &mut c, round.blocks, round.scale).misfit;
                trials.extend(&c);
            }
            case.pace.spend(STEPS_PER_ROUND * self.fit.cost(load(round.blocks))).await;
            if !round.admits(misfit) && !admits_all && random.below(REPRIEVE) != 0 {
                return None;
            }
        }
        let mut candidate = Candidate::new(case, permutation, c);
        candidate.function = function;
        trials.chunks(n * n).for_each(|trial| candidate.estimate.note_trial(trial));
        candidate.is_best_fit = self.best_misfit.is_none_or(|best| misfit < BETTER * best);
        if candidate.is_best_fit {
            self.best_misfit = Some(misfit);
            candidate.publish();
        }
        Some(candidate)
    }
}
