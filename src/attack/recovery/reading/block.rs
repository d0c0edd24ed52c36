//! Reads one block under a C that is only roughly known.
//!
//! A block counts as read when just one set of codes fits it, and wrong codes would be unlikely to.

use std::ops::ControlFlow;

use super::knapsack;
use super::rough_block::{DOUBLE_ERROR, DOUBLE_ERROR_IN_U, RoughBlock, is_clear};
use crate::alphabet::{Code, MAX_CODE};
use crate::attack::dot;
use crate::attack::recovery::candidate::UNREAD;
use crate::attack::recovery::context::{evaluate, to_doubles};
use crate::cipher::decoder::{self, Curve, Equations, Search, Work};
use crate::key::Function;

/// A block is left alone while wrong codes have a better chance than this of fitting it.
const MAX_RISK: f64 = 0.03;
/// Below this risk, the first answer is taken to be the only one, even if the search was cut short.
const NEGLIGIBLE_RISK: f64 = 1e-4;
/// The decoder reads a block with one hidden code well within this.
const MAX_DECODER_WORK: usize = 2_000_000;
/// This times n is enough for a knapsack with two hidden codes to spare.
const BRIEF_WORK_PER_SIZE: usize = 50_000;
/// Enough for three, and still only a few slices.
const FULL_WORK: usize = 8_000_000;
/// The knapsack tries several codes at every place before it can rule any out, which is hopeless above this.
const MAX_KNAPSACK_SIZE: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    Read,
    /// So much of it is hidden that no search was made.
    Skipped,
    /// A search left it open. It needs more digits of C, or more effort.
    Unclear,
    /// No codes fit, so the key is probably wrong.
    Contradiction,
}

/// How long the search for one block's codes may take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Brief,
    Full,
}

impl Effort {
    fn max_work(self, n: usize) -> usize {
        match self {
            Self::Brief => BRIEF_WORK_PER_SIZE * n,
            Self::Full => FULL_WORK,
        }
    }
}

/// How much of a block the errors hide.
struct Uncertainty {
    hidden_codes: usize,
    /// Roughly the chance that some wrong codes fit.
    risk: f64,
}

impl Uncertainty {
    fn of(equations: &Equations<'_>) -> Self {
        let mut hidden_codes = 0;
        // The chance that one wrong choice of codes meets all the clear equations.
        let mut chance = 1.0;
        let mut choices = 1.0;
        for (i, &error) in equations.error.iter().enumerate() {
            if is_clear(equations, i) {
                chance *= (2.0 * error / equations.t[i].abs()).max(DOUBLE_ERROR);
            } else if error > 1.0 {
                // Any code up to ln(error) could hide here.
                choices *= libm::log(error).max(1.0);
                hidden_codes += 1;
            }
        }
        Self { hidden_codes, risk: chance * choices }
    }
}

/// What a search for a block's codes found.
#[derive(Default)]
struct Solutions {
    /// A second solution makes the block ambiguous, so the search stops there.
    found: Vec<Vec<Code>>,
    /// Whether every possibility was tried.
    is_complete: bool,
    work: usize,
}

impl Solutions {
    fn add(&mut self, codes: &[Code]) -> ControlFlow<()> {
        self.found.push(codes.to_vec());
        if self.found.len() > 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

pub struct Reader {
    /// f(code), for each code.
    pub f_values: Vec<f64>,
    curve: Curve,
}

impl Reader {
    pub fn new(function: Function) -> Self {
        let f_values: Vec<f64> = (0..=MAX_CODE).map(|code| evaluate(function, code)).collect();
        Self { curve: Curve::new(f_values.clone()), f_values }
    }

    /// Fills `codes`, which stay [`UNREAD`] unless the block is read. Also gives the work done.
    pub fn read(&self, block: &RoughBlock, effort: Effort, codes: &mut [Code]) -> (Attempt, usize) {
        let errors = block.errors_in_t();
        let equations = Equations { q: &block.q, t: &block.t, error: &errors, curve: &self.curve };
        let uncertainty = Uncertainty::of(&equations);
        let base_work = 100 * codes.len() * codes.len();
        // A large block with a hidden code takes a long search, and a later pass will see all of it.
        let can_wait =
            effort == Effort::Brief && codes.len() > MAX_KNAPSACK_SIZE && uncertainty.hidden_codes > 0;
        if uncertainty.risk > MAX_RISK || can_wait {
            return (Attempt::Skipped, base_work);
        }
        if uncertainty.hidden_codes == 0 && decoder::guess(&equations, codes) && self.fits(&equations, codes)
        {
            return (Attempt::Read, base_work);
        }

        codes.fill(UNREAD);
        let solutions = self.search(&equations, uncertainty.hidden_codes, effort);
        let attempt = match solutions.found.as_slice() {
            [] if solutions.is_complete => Attempt::Contradiction,
            [only] if solutions.is_complete || uncertainty.risk < NEGLIGIBLE_RISK => {
                codes.copy_from_slice(only);
                Attempt::Read
            }
            _ => Attempt::Unclear,
        };
        (attempt, base_work + solutions.work)
    }

    /// Calls `on_fit` with all the codes that fit, until it breaks or `max_work` is done.
    /// Gives the work done.
    pub fn for_each_fit(
        &self,
        block: &RoughBlock,
        max_work: usize,
        on_fit: &mut dyn FnMut(&[Code]) -> ControlFlow<()>,
    ) -> usize {
        let errors = block.errors_in_t();
        let equations = Equations { q: &block.q, t: &block.t, error: &errors, curve: &self.curve };
        knapsack::search(&equations, &self.f_values, max_work, on_fit)
    }

    /// Uses the cipher's own decoder when at most one code is hidden or the block is large, and otherwise the knapsack.
    fn search(&self, equations: &Equations<'_>, hidden_codes: usize, effort: Effort) -> Solutions {
        let max_work = effort.max_work(equations.t.len());
        if hidden_codes <= 1 || equations.t.len() > MAX_KNAPSACK_SIZE {
            return self.search_by_decoder(equations, max_work);
        }
        let by_knapsack = self.search_by_knapsack(equations, max_work);
        // The knapsack misses a block with a zero in U, which keys of small whole numbers often make.
        if effort == Effort::Full && by_knapsack.is_complete && by_knapsack.found.is_empty() {
            let mut by_decoder = self.search_by_decoder(equations, max_work);
            by_decoder.work += by_knapsack.work;
            return by_decoder;
        }
        by_knapsack
    }

    fn search_by_knapsack(&self, equations: &Equations<'_>, max_work: usize) -> Solutions {
        let mut solutions = Solutions::default();
        let work = knapsack::search(equations, &self.f_values, max_work, &mut |codes| solutions.add(codes));
        Solutions { work, is_complete: work < max_work, ..solutions }
    }

    fn search_by_decoder(&self, equations: &Equations<'_>, max_work: usize) -> Solutions {
        let max_work = max_work.min(MAX_DECODER_WORK);
        let mut work_left = Work(max_work);
        let mut solutions = Solutions::default();
        let search = decoder::search(equations, &mut work_left, &mut |codes| {
            if self.fits(equations, codes) { solutions.add(codes) } else { ControlFlow::Continue(()) }
        });
        Solutions { work: max_work - work_left.0, is_complete: search == Search::Complete, ..solutions }
    }

    /// Whether T/f(X) = C^k X holds in every entry, to within its error.
    fn fits(&self, equations: &Equations<'_>, codes: &[Code]) -> bool {
        let x = to_doubles(codes);
        equations.q.chunks(x.len()).enumerate().all(|(i, row)| {
            let f = self.f_values[usize::from(codes[i])];
            let residual = equations.t[i] / f - dot(row, &x);
            residual.abs() <= equations.error[i] / f + DOUBLE_ERROR_IN_U
        })
    }
}
