//! One guess at the key, and what it has read so far.

use super::case::Case;
use super::fitting::gauss_newton::{Fit, Problem};
use super::permutations::list;
use super::progress::Estimate;
use crate::alphabet::Code;
use crate::key::{Function, Permutation};

#[derive(Clone)]
pub struct Candidate<'a> {
    pub case: &'a Case,
    pub permutation: Permutation,
    pub function: Function,
    /// C, row by row.
    pub c: Vec<f64>,
    /// How far C may be from the truth.
    pub error: f64,
    /// Zero in a block that is not read.
    pub codes: Vec<Code>,
    /// Whether no start before it fitted the directions better.
    pub is_best_fit: bool,
    /// Whether the codes are a hypothesis, which C must fit exactly or not at all.
    pub is_guess: bool,
    pub estimate: Estimate,
}

impl<'a> Candidate<'a> {
    pub fn new(case: &'a Case, permutation: &Permutation, c: Vec<f64>) -> Self {
        let mut codes = case.known.clone();
        codes.resize(case.samples.len() * case.size, 0);
        let (permutation, estimate) = (permutation.clone(), Estimate::default());
        Self {
            case,
            permutation,
            function: Function::Exp,
            c,
            error: 1.0,
            codes,
            is_best_fit: false,
            is_guess: false,
            estimate,
        }
    }

    /// Fitting C to the blocks, with those read so far.
    pub fn problem(&self) -> Problem<'_> {
        let Self { case, permutation, function, codes, .. } = self;
        Problem { case, permutation, function: *function, codes, anchors: &[], is_guess: self.is_guess }
    }

    /// Moves C by one step, over all the blocks that doubles can reach.
    pub fn step(&mut self, fit: &mut Fit, scale: f64) {
        let mut c = std::mem::take(&mut self.c);
        fit.step(&self.problem(), &mut c, self.case.horizon(), scale);
        self.c = c;
    }

    pub fn block(&self, k: usize) -> &[Code] {
        &self.codes[(k - 1) * self.case.size..][..self.case.size]
    }

    pub fn block_mut(&mut self, k: usize) -> &mut [Code] {
        &mut self.codes[(k - 1) * self.case.size..][..self.case.size]
    }

    pub fn is_read(&self, k: usize) -> bool {
        self.block(k)[0] != 0
    }

    pub fn blocks_read(&self) -> usize {
        self.codes.iter().step_by(self.case.size).filter(|&&code| code != 0).count()
    }

    /// Puts what has been found on the board.
    pub fn publish(&mut self) {
        self.estimate.permutation = list(&self.permutation);
        self.estimate.set_matrix(&self.c);
        self.set_error(self.error);
        self.estimate.set_codes(&self.codes);
        let has_read = self.estimate.blocks_read * self.case.size > self.case.known.len();
        self.estimate.function = has_read.then_some(self.function);
        self.case.progress.borrow_mut().offer(&self.estimate);
    }

    /// Notes a step of the refinement that is not yet worth publishing.
    pub fn set_error(&mut self, error: f64) {
        self.error = error;
        if error < 1.0 {
            self.estimate.set_error(error);
        }
    }
}
