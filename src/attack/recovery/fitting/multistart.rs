//! Fits C from many starts, over more and more blocks, and drops most starts early.
//!
//! C^k swings k times as fast as C, so the first few blocks make a landscape with few hollows, and
//! each fit is close enough to begin the next, longer one.

use super::coincidences::{self, Coincidence};
use super::gauss_newton::{Fit, Problem};
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::case::Case;
use crate::attack::recovery::progress::Stage;
use crate::attack::recovery::ranking::Ranking;
use crate::key::{Function, Random};

/// For blocks of 2, 3 and 4. Larger ones are limited by work alone.
const MOST_STARTS: [usize; 3] = [2000, 4000, 40_000];
/// Near ties in the first blocks candidate every start astray alike. For blocks of 2, C is a single angle,
/// which chance can come near: so after this many starts, each skips the first rounds.
const STARTS_BEFORE_SKIPS: usize = 200;
const ROUNDS_SKIPPED: usize = 3;
/// Coincidences are sought only if chance has not found the key in this many starts.
const STARTS_BEFORE_COINCIDENCES: usize = 200;
/// Coincidences assume the best P. Blocks of up to 5 have time to doubt it, and drop them after this many starts.
const ANCHORED_STARTS: usize = 1000;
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
    cliques: Vec<Vec<Coincidence>>,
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
            cliques: Vec::new(),
            schedules: [schedule.to_vec(), schedule.to_vec()],
            starts: 0,
            first_start: Vec::new(),
            best_misfit: None,
        }
    }

    /// The next start to pass every round, if one does by start number `last`.
    pub async fn next_candidate(&mut self, last: usize) -> Option<Candidate<'a>> {
        let case = self.case;
        let most_starts = MOST_STARTS.get(case.size - 2).copied().unwrap_or(usize::MAX);
        while self.starts < last.min(most_starts) && !case.pace.is_spent() {
            if self.starts == STARTS_BEFORE_COINCIDENCES && case.size > 3 {
                self.cliques = coincidences::cliques(case, self.ranking.best()).await;
            }
            self.starts += 1;
            case.progress.borrow_mut().starts = self.starts;
            case.enter(Stage::Searching, case.pace.fraction().max(self.starts as f64 / most_starts as f64));
            if let Some(candidate) = self.descend().await {
                return Some(candidate);
            }
        }
        None
    }

    async fn descend(&mut self) -> Option<Candidate<'a>> {
        let (case, n, random) = (self.case, self.case.size, &mut self.random);
        let is_anchored =
            !self.cliques.is_empty() && self.starts % 2 == 1 && (n > 5 || self.starts < ANCHORED_STARTS);
        let (permutation, anchors) = if is_anchored {
            let among = 1 + random.below(self.cliques.len());
            (self.ranking.best(), &self.cliques[random.below(among)][..])
        } else {
            (self.ranking.draw(random), &[][..])
        };
        // Only known blocks can tell the functions apart yet, and sinh will do for cosh.
        let function = if random.below(3) == 0 { Function::Sinh } else { Function::Exp };
        let function = if case.known.is_empty() { Function::Exp } else { function };
        let problem = Problem { case, permutation, function, codes: &case.known, anchors, is_guess: false };
        let mut c = coincidences::start_from(anchors, n, random);
        if self.first_start.is_empty() {
            self.first_start.clone_from(&c);
        }
        let mut trials = [self.first_start.as_slice(), &c].concat();

        let skips = n == 2 && self.starts > STARTS_BEFORE_SKIPS;
        if !skips {
            // n/2 blocks would just fix C, but any of them may be a tie between two codes.
            let first = (n / 2 + random.below(3)).min(case.samples.len());
            for _ in 0..OPENING_STEPS {
                self.fit.step(&problem, &mut c, first, OPENING_SCALE);
                trials.extend(&c);
            }
            case.pace.spend((OPENING_STEPS + 1) * self.fit.cost(first)).await;
        }
        let mut misfit = 0.0;
        for round in &mut self.schedules[usize::from(is_anchored)][if skips { ROUNDS_SKIPPED } else { 0 }..] {
            for _ in 0..STEPS_PER_ROUND {
                misfit = self.fit.step(&problem, &mut c, round.blocks, round.scale).misfit;
                trials.extend(&c);
            }
            case.pace.spend(STEPS_PER_ROUND * self.fit.cost(round.blocks)).await;
            if !round.admits(misfit) && random.below(REPRIEVE) != 0 {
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
