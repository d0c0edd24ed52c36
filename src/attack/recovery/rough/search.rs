//! Fits C from many starts, over more and more blocks, and drops most starts early.
//!
//! C^k swings k times as fast as C, so the first few blocks make a landscape with few hollows, and
//! each fit is close enough to begin the next, longer one.

use super::echoes::{self, Echo};
use super::{Fit, Problem, Ranking};
use crate::attack::recovery::case::Case;
use crate::attack::recovery::lead::Lead;
use crate::attack::recovery::progress::Stage;
use crate::key::{Function, Random};

/// For blocks of 2, 3 and 4. Larger ones are limited by work alone.
const MOST_STARTS: [usize; 3] = [2000, 4000, 60_000];
/// Near ties in the first blocks lead every start astray alike. For blocks of 2, C is a single angle,
/// which chance can come near: so after this many starts, each leaps the first rungs.
const STARTS_BEFORE_LEAPS: usize = 200;
const RUNGS_LEAPT: usize = 3;
/// Echoes are sought only if chance has not found the key in this many starts.
const STARTS_BEFORE_ECHOES: usize = 200;

/// One stage of a start's climb.
#[derive(Clone)]
struct Rung {
    blocks: usize,
    scale: f64,
    /// About a third of the starts that come this far fit better than this.
    bar: Option<f64>,
    best: f64,
}

impl Rung {
    /// The bar drifts to where it lets one start in three through.
    fn admits(&mut self, misfit: f64) -> bool {
        let bar = self.bar.unwrap_or(misfit);
        self.bar = Some(bar * if misfit <= bar { 0.99 } else { 1.005 });
        self.best = self.best.min(misfit);
        // Several keys can fit equally well, and only reading tells them apart.
        misfit <= bar.max(1.02 * self.best)
    }
}

pub struct Search<'a> {
    case: &'a Case,
    ranking: &'a Ranking,
    random: Random,
    fit: Fit,
    choruses: Vec<Vec<Echo>>,
    /// Starts from echoes have less freedom to fit the first blocks, so they have their own bars.
    ladders: [Vec<Rung>; 2],
    starts: usize,
    /// A later start may be right from the outset, so a figure of the fit begins with this one.
    first_start: Vec<f64>,
    /// The least typical entry of C^k P^−k Y/|Y| so far: the less, the nearer the blocks are to axes.
    best_misfit: Option<f64>,
}

impl<'a> Search<'a> {
    pub fn new(case: &'a Case, ranking: &'a Ranking) -> Self {
        let n = case.size;
        let rung = |(blocks, scale): (usize, f64)| Rung {
            blocks: blocks.min(case.samples.len()),
            scale,
            bar: None,
            best: 1.0,
        };
        let ladder = [(n + 1, 0.15), (2 * n, 0.1), (7 * n / 2, 0.1), (6 * n, 0.05), (12 * n, 0.03)].map(rung);
        Self {
            case,
            ranking,
            random: Random::new("recover"),
            fit: Fit::new(n),
            choruses: Vec::new(),
            ladders: [ladder.to_vec(), ladder.to_vec()],
            starts: 0,
            first_start: Vec::new(),
            best_misfit: None,
        }
    }

    /// The next start to climb the whole ladder, if one does by start number `last`.
    pub async fn next_lead(&mut self, last: usize) -> Option<Lead<'a>> {
        let case = self.case;
        let most_starts = MOST_STARTS.get(case.size - 2).copied().unwrap_or(usize::MAX);
        while self.starts < last.min(most_starts) && !case.pace.is_spent() {
            if self.starts == STARTS_BEFORE_ECHOES && case.size > 3 {
                self.choruses = echoes::choruses(case, self.ranking.best()).await;
            }
            self.starts += 1;
            case.progress.borrow_mut().starts = self.starts;
            case.enter(Stage::Searching, case.pace.fraction().max(self.starts as f64 / most_starts as f64));
            if let Some(lead) = self.climb().await {
                return Some(lead);
            }
        }
        None
    }

    async fn climb(&mut self) -> Option<Lead<'a>> {
        let (case, n, random) = (self.case, self.case.size, &mut self.random);
        // Echoes assume the best P, which small blocks have time to doubt.
        let has_echoes = !self.choruses.is_empty() && self.starts % 2 == 1 && (n > 5 || self.starts < 1000);
        let (shuffle, anchors) = if has_echoes {
            let among = 1 + random.below(self.choruses.len());
            (self.ranking.best(), &self.choruses[random.below(among)][..])
        } else {
            (self.ranking.draw(random), &[][..])
        };
        // Only known blocks can tell the functions apart yet, and sinh will do for cosh.
        let function = if random.below(3) == 0 { Function::Sinh } else { Function::Exp };
        let problem = Problem { case, shuffle, function, codes: &case.known, anchors };
        let mut c = echoes::start_from(anchors, n, random);
        if self.first_start.is_empty() {
            self.first_start.clone_from(&c);
        }
        let mut trials = [self.first_start.as_slice(), &c].concat();

        let leaps = n == 2 && self.starts > STARTS_BEFORE_LEAPS;
        if !leaps {
            // n/2 blocks would just fix C, but any of them may be a tie between two codes.
            let first = (n / 2 + random.below(3)).min(case.samples.len());
            for _ in 0..5 {
                self.fit.step(&problem, &mut c, first, 0.3);
                trials.extend(&c);
            }
            case.pace.spend(6 * self.fit.cost(first)).await;
        }
        let mut misfit = 0.0;
        for rung in &mut self.ladders[usize::from(has_echoes)][if leaps { RUNGS_LEAPT } else { 0 }..] {
            for _ in 0..4 {
                misfit = self.fit.step(&problem, &mut c, rung.blocks, rung.scale).misfit;
                trials.extend(&c);
            }
            case.pace.spend(4 * self.fit.cost(rung.blocks)).await;
            // The truth may fit the first few blocks worse than many a wrong C does.
            if !rung.admits(misfit) && random.below(8) != 0 {
                return None;
            }
        }
        let mut lead = Lead::new(case, shuffle, c);
        lead.function = function;
        trials.chunks(n * n).for_each(|trial| lead.estimate.note_trial(trial));
        lead.is_best_fit = self.best_misfit.is_none_or(|best| misfit < 0.999 * best);
        if lead.is_best_fit {
            self.best_misfit = Some(misfit);
            lead.publish();
        }
        Some(lead)
    }
}
