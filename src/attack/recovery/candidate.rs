//! One guess at the key, and what it has read so far.

use super::context::Context;
use super::permutations::to_list;
use super::progress::Estimate;
use crate::alphabet::Code;
use crate::cipher::Cipher;
use crate::key::{Evaluated, Function, Permutation};
use crate::real::{Matrix, Real};

/// Stands for each code of a block that is not read. No byte has this code.
pub const UNREAD: Code = 0;
/// The error of a C of which no digit is known.
const UNKNOWN_ERROR: f64 = 1.0;

#[derive(Clone)]
pub struct Candidate<'a> {
    pub context: &'a Context,
    pub permutation: Permutation,
    pub function: Function,
    /// C, row by row.
    pub c: Vec<f64>,
    /// How far C may be from the truth.
    pub error: f64,
    /// The error of C^k is k times that of C, but for a fit that has also held this many powers to it.
    pub fitted_powers: usize,
    /// The codes of the text, or [`UNREAD`].
    pub codes: Vec<Code>,
    /// Whether it fitted the directions of the blocks better than every earlier start.
    pub is_best_fit: bool,
    /// Whether the codes are a hypothesis, which C must fit exactly or not at all.
    pub is_guess: bool,
    /// What the progress report shows of it.
    pub estimate: Estimate,
}

impl<'a> Candidate<'a> {
    pub fn new(context: &'a Context, permutation: &Permutation, c: Vec<f64>) -> Self {
        let mut codes = context.known.clone();
        codes.resize(context.samples.len() * context.size, UNREAD);
        Self {
            context,
            permutation: permutation.clone(),
            function: Function::Exp,
            c,
            error: UNKNOWN_ERROR,
            fitted_powers: 1,
            codes,
            is_best_fit: false,
            is_guess: false,
            estimate: Estimate::default(),
        }
    }

    /// The codes of block `k`, counted from 1.
    pub fn block(&self, k: usize) -> &[Code] {
        let n = self.context.size;
        &self.codes[(k - 1) * n..k * n]
    }

    pub fn block_mut(&mut self, k: usize) -> &mut [Code] {
        let n = self.context.size;
        &mut self.codes[(k - 1) * n..k * n]
    }

    pub fn is_read(&self, k: usize) -> bool {
        self.block(k)[0] != UNREAD
    }

    pub fn blocks_read(&self) -> usize {
        self.codes.chunks(self.context.size).filter(|block| block[0] != UNREAD).count()
    }

    /// The orthogonal matrix nearest to C, in wide arithmetic.
    pub fn wide_c(&self) -> Matrix {
        let n = self.context.size;
        Matrix::from_fn(n, |i, j| Real::from_f64(self.c[i * n + j])).polar_factor()
    }

    /// The cipher with this P and f, and the matrix `c`.
    pub fn cipher(&self, c: &Matrix) -> Cipher {
        Cipher::from(Evaluated {
            public: c.clone(),
            private: Matrix::identity(c.size()),
            c: c.clone(),
            permutation: self.permutation.clone(),
            function: self.function,
        })
    }

    /// How far C^`k` may be from the truth.
    pub fn power_error(&self, k: usize) -> f64 {
        self.error * k.div_ceil(self.fitted_powers) as f64
    }

    /// Whether anything is known of how near C is to the truth.
    pub fn has_error_bound(&self) -> bool {
        self.error < UNKNOWN_ERROR
    }

    /// Sets the error of C, and adds it to the history that the next [`publish`](Self::publish) shows.
    pub fn set_error(&mut self, error: f64) {
        self.error = error;
        if self.has_error_bound() {
            self.estimate.set_error(error);
        }
    }

    /// Offers what has been found to the progress report.
    pub fn publish(&mut self) {
        self.estimate.permutation = to_list(&self.permutation);
        self.estimate.set_matrix(&self.c);
        self.set_error(self.error);
        self.estimate.set_codes(&self.codes);
        let has_read_new_block = self.estimate.blocks_read > self.context.known_blocks();
        self.estimate.function = has_read_new_block.then_some(self.function);
        self.context.progress.borrow_mut().offer(&self.estimate);
    }
}
