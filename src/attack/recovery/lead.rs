//! One guess at the key, and what it has read so far.

use super::case::Case;
use super::progress::Estimate;
use super::rough::Shuffle;
use crate::alphabet::Code;
use crate::key::Function;

#[derive(Clone)]
pub struct Lead<'a> {
    pub case: &'a Case,
    pub shuffle: Shuffle,
    pub function: Function,
    /// C, row by row.
    pub c: Vec<f64>,
    /// How far C may be from the truth.
    pub error: f64,
    /// Zero in a block that is not read.
    pub codes: Vec<Code>,
    /// Whether no start before it fitted the directions better.
    pub is_best_fit: bool,
    pub estimate: Estimate,
}

impl<'a> Lead<'a> {
    pub fn new(case: &'a Case, shuffle: &Shuffle, c: Vec<f64>) -> Self {
        let mut codes = case.known.clone();
        codes.resize(case.samples.len() * case.size, 0);
        let (shuffle, estimate) = (shuffle.clone(), Estimate::default());
        Self { case, shuffle, function: Function::Exp, c, error: 1.0, codes, is_best_fit: false, estimate }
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
        self.estimate.permutation = self.shuffle.list();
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
