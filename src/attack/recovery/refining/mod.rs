//! Step 4: finds the remaining digits of C, in wide arithmetic, from blocks that have been read.
//!
//! There are two ways, and [`Refiner`] stands for either.
//!
//! - [`newton`] needs only a few blocks, and works wide throughout. [`jacobian`] makes its equations,
//!   [`normal`] solves them by least squares, and [`relaxation`] moves that solution until every number
//!   rounds as received.
//! - [`iterative`] needs many blocks, and is far quicker on large ones.
//!   [`slopes`] makes its equations, and [`feasibility`] solves them.

mod feasibility;
mod iterative;
mod jacobian;
mod newton;
mod normal;
mod relaxation;
mod slopes;

use super::candidate::Candidate;
use crate::error::Error;
use crate::real::Matrix;
use iterative::Iterative;
use newton::Newton;

/// The error of a well-known key: that of wide arithmetic, with room for its powers.
const WELL_KNOWN_ERROR: f64 = 1e-150;
/// Each block adds costly equations to every later fit by Newton's method, and fitting a few blocks whose
/// last digit is wrong mends most of the others.
const NEWTON_MISMATCHES: usize = 6;
/// Iterative refinement spends its time on the passes over the text, so it takes many blocks at once.
const ITERATIVE_MISMATCHES: usize = 400;

pub enum Refiner {
    /// A well-known key is exact already, and is only checked.
    Exact(Matrix),
    Newton(Newton),
    Iterative(Iterative),
}

/// How many blocks a refiner should be given at a time.
pub struct Batches {
    /// Of the earliest that are read, to begin with.
    pub first: usize,
    /// Of the longest that each pass has read.
    pub later: usize,
    /// Of those whose last digits come out wrong.
    pub mismatches: usize,
}

impl Refiner {
    pub fn exact(candidate: &mut Candidate<'_>) -> Self {
        candidate.error = WELL_KNOWN_ERROR;
        Self::Exact(candidate.wide_c())
    }

    pub fn newton(candidate: &Candidate<'_>) -> Self {
        Self::Newton(Newton::new(candidate))
    }

    pub fn iterative(candidate: &Candidate<'_>) -> Self {
        Self::Iterative(Iterative::new(candidate.wide_c()))
    }

    pub fn c(&self) -> &Matrix {
        match self {
            Self::Exact(c) => c,
            Self::Newton(newton) => &newton.c,
            Self::Iterative(iterative) => &iterative.c,
        }
    }

    pub fn batches(&self) -> Batches {
        let n = self.c().size();
        match self {
            Self::Exact(_) | Self::Newton(_) => {
                Batches { first: n + 2, later: n, mismatches: NEWTON_MISMATCHES }
            }
            Self::Iterative(_) => Batches { first: 2 * n, later: 2 * n, mismatches: ITERATIVE_MISMATCHES },
        }
    }

    /// Whether fitting block `k` could move C.
    pub fn can_learn_from(&self, k: usize) -> bool {
        match self {
            Self::Exact(_) => false,
            Self::Newton(newton) => !newton.has_block(k),
            Self::Iterative(iterative) => !iterative.has_block(k),
        }
    }

    /// Fits C to the blocks so far and to `new_blocks`. True if it then rounds to all their numbers.
    pub async fn fit(&mut self, candidate: &mut Candidate<'_>, new_blocks: &[usize]) -> Result<bool, Error> {
        match self {
            Self::Exact(_) => Ok(true),
            Self::Newton(newton) => newton.fit(candidate, new_blocks).await,
            Self::Iterative(iterative) => iterative.fit(candidate, new_blocks).await,
        }
    }
}
