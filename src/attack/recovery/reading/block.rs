//! Reads one block under a C that is only roughly known.
//!
//! An error in C smears the large entries of T over the small ones. An entry that stands clear of
//! the smear gives an equation. One that is hidden gives only a bound on its code.

use std::ops::ControlFlow;

use super::knapsack;
use crate::alphabet::{Code, MAX_CODE};
use crate::attack::dot;
use crate::attack::recovery::fitting::gauss_newton::stretch;
use crate::cipher::decoder::{self, Curve, Equations, Search, Work};
use crate::key::Function;

/// A block is left alone while wrong codes have a better chance than this of fitting it.
const RISK: f64 = 0.03;
/// The relative error of an equation that is checked in doubles.
pub const DOUBLES: f64 = 1e-12;
/// The decoder reads a block with one hidden code well within this.
const DECODER_WORK: usize = 2_000_000;
/// Times n: enough for a knapsack with two hidden codes to spare.
const BRIEF_WORK: usize = 50_000;
/// Enough for three, and still only a few slices.
const FULL_WORK: usize = 8_000_000;
/// Below this risk, the first answer is taken to be the only one.
const NO_RISK: f64 = 1e-4;
/// The error in C^k reaches T through Y, and again through U = C^k X, where |X|/|U\[i\]| is seldom above this.
const U_ERROR: f64 = 8.0;

pub struct Blurred<'a> {
    /// C^k, row by row.
    pub q: &'a [f64],
    pub t: &'a [f64],
    /// |Y|.
    pub length: f64,
    /// How far C^k and the direction of Y may be from the truth.
    pub blur: f64,
}

impl Blurred<'_> {
    /// How far each entry of T may be from the truth.
    fn errors(&self) -> Vec<f64> {
        self.t.iter().map(|t| self.blur * (self.length + U_ERROR * t.abs())).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attempt {
    Read,
    /// It needs more digits of C, or more effort.
    Unclear,
    /// No codes fit, so the key is probably wrong.
    Contradiction,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effort {
    Brief,
    Full,
}

pub struct Reader {
    /// f(code).
    pub values: Vec<f64>,
    curve: Curve,
}

/// The blocks of codes that fit, of which one is an answer and two are none.
struct Tally<'a> {
    fits: usize,
    codes: &'a mut [Code],
}

impl Tally<'_> {
    fn add(&mut self, codes: &[Code]) -> ControlFlow<()> {
        self.codes.copy_from_slice(codes);
        self.fits += 1;
        if self.fits > 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

impl Reader {
    pub fn new(function: Function) -> Self {
        let values: Vec<f64> = (0..=MAX_CODE).map(|code| stretch(function, code)).collect();
        Self { curve: Curve::new(values.clone()), values }
    }

    /// Fills `codes`, with zeros unless the block is read. Also gives the work done.
    pub fn read(&self, block: &Blurred<'_>, effort: Effort, codes: &mut [Code]) -> (Attempt, usize) {
        let n = codes.len();
        let error = block.errors();
        let equations = Equations { q: block.q, t: block.t, error: &error, curve: &self.curve };
        let (mut risk, mut choices, mut hidden) = (1.0, 1.0, 0);
        for (t, &error) in block.t.iter().zip(&error) {
            if t.abs() > 2.0 * error {
                risk *= (2.0 * error / t.abs()).max(DOUBLES);
            } else if error > 1.0 {
                choices *= libm::log(error).max(1.0);
                hidden += 1;
            }
        }
        let mut work = 100 * n * n;
        if risk * choices > RISK {
            return (Attempt::Unclear, work);
        } else if hidden == 0 && decoder::guess(&equations, codes) && self.fits(&equations, codes) {
            return (Attempt::Read, work);
        }

        let allowance = if effort == Effort::Full { FULL_WORK } else { BRIEF_WORK * n };
        let mut tally = Tally { fits: 0, codes };
        let mut is_complete = true;
        if hidden > 1 {
            let spent = knapsack::search(&equations, &self.values, allowance, &mut |codes| tally.add(codes));
            work += spent;
            is_complete = spent < allowance;
        }
        // The knapsack misses a block with a zero in U, which keys of small whole numbers often make.
        if hidden <= 1 || (effort == Effort::Full && is_complete && tally.fits == 0) {
            let mut left = Work(allowance.min(DECODER_WORK));
            let search = decoder::search(&equations, &mut left, &mut |codes| {
                if self.fits(&equations, codes) { tally.add(codes) } else { ControlFlow::Continue(()) }
            });
            work += allowance.min(DECODER_WORK) - left.0;
            is_complete = search == Search::Complete;
        }
        let attempt = match tally.fits {
            0 if is_complete => Attempt::Contradiction,
            1 if is_complete || risk * choices < NO_RISK => Attempt::Read,
            _ => Attempt::Unclear,
        };
        if attempt != Attempt::Read {
            codes.fill(0);
        }
        (attempt, work)
    }

    /// Offers all codes that fit, within the `allowance`. Gives the work done.
    pub fn each_fit(
        &self,
        block: &Blurred<'_>,
        allowance: usize,
        offer: &mut dyn FnMut(&[Code]) -> ControlFlow<()>,
    ) -> usize {
        let equations = Equations { q: block.q, t: block.t, error: &block.errors(), curve: &self.curve };
        knapsack::search(&equations, &self.values, allowance, offer)
    }

    fn fits(&self, equations: &Equations<'_>, codes: &[Code]) -> bool {
        let x: Vec<f64> = codes.iter().map(|&code| code.into()).collect();
        equations.q.chunks(x.len()).enumerate().all(|(i, row)| {
            let f = self.values[usize::from(codes[i])];
            (equations.t[i] / f - dot(row, &x)).abs() <= equations.error[i] / f + 100.0 * DOUBLES
        })
    }
}
