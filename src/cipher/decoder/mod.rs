//! Finds the integers X with T\[i\] = f(X\[i\]) · (Q X)\[i\], in doubles.
//!
//! Doubles suffice because T is computed wide first, so each of its entries is good to
//! its own sixteen digits. [`guess`] is quick and nearly always right; [`search`] misses nothing.

#![allow(clippy::inline_always, reason = "optimising for size inlines little, and these are the inner loop")]

mod bounds;
mod cone;
mod cut;
mod guess;
mod search;

use std::sync::Arc;

pub use guess::guess;
pub use search::{Search, search};

use crate::alphabet::Code;
use crate::alphabet::MAX_CODE;
use crate::limits::MAX_SIZE;

const HIGHEST_CODE: usize = MAX_CODE as usize;

type Vector = [f64; MAX_SIZE];

/// f and 1/f at each code. All three functions are positive and increasing there.
#[derive(Clone)]
pub struct Curve {
    values: Arc<[f64]>,
    inverses: Arc<[f64]>,
}

impl Curve {
    pub fn new(values: Vec<f64>) -> Self {
        Self { inverses: values.iter().map(|value| 1.0 / value).collect(), values: values.into() }
    }

    pub fn at(&self, code: Code) -> f64 {
        self.values[usize::from(code)]
    }
}

/// The equations T\[i\] = f(X\[i\]) · (Q X)\[i\] of one block, in which only X is unknown.
pub struct Equations<'a> {
    /// Q, row by row.
    pub q: &'a [f64],
    pub t: &'a [f64],
    /// How far each entry of `t` may be from the truth.
    pub error: &'a [f64],
    pub curve: &'a Curve,
}

impl Equations<'_> {
    /// Whether T\[i\] is larger than its error, and so says something about X\[i\].
    pub fn is_known(&self, i: usize) -> bool {
        self.t[i].abs() > self.error[i]
    }

    fn size(&self) -> usize {
        self.t.len()
    }

    #[inline(always)]
    fn row(&self, i: usize) -> &[f64] {
        &self.q[i * self.size()..][..self.size()]
    }

    /// What U\[i\] must be if X\[i\] is `code`.
    #[inline(always)]
    fn u(&self, i: usize, code: usize) -> f64 {
        self.t[i] * self.curve.inverses[code]
    }
}

/// The work that a search may still do, counted roughly in multiplications.
#[derive(Clone, Copy)]
pub struct Work(pub usize);

impl Work {
    fn spend(&mut self, amount: usize) {
        self.0 = self.0.saturating_sub(amount);
    }

    fn is_spent(self) -> bool {
        self.0 == 0
    }
}

#[inline(always)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
