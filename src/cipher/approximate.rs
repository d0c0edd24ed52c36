//! Reads a block from numbers less precise than this crate writes, if just one block of codes fits them.

use std::ops::ControlFlow;

use super::decoder::{self, Equations, Search, Work};
use super::received::{Line, ROUNDING_ERROR, Received};
use super::{Cipher, Verdict};
use crate::alphabet::Code;
use crate::key::Permutation;
use crate::limits::MAX_SIZE;
use crate::notation::Numeral;
use crate::real::Millionths;

/// A received number is rounded to millionths, and so is the number that it is compared with.
const TWO_ROUNDINGS: f64 = 1e-6;
/// A tolerance is itself computed in doubles. This factor keeps rounding from making it too small.
const SAFETY_FACTOR: f64 = 1.0 + 1e-12;
/// With a tolerance above this share of the largest number, codes could fit under a wrong key by chance.
const MAX_RELATIVE_TOLERANCE: f64 = 0.01;
/// How far an entry of Q, held as a double, may be from its true value.
const Q_ERROR: f64 = 1e-14;
/// The error allowed to a program that encrypts in doubles, in epsilons of the block's largest number.
const DOUBLES_BASE_ERROR: usize = 512;
/// Block k is allowed k times this as well, because each multiplication by C adds error.
const DOUBLES_ERROR_PER_POWER: usize = 32;

/// How far each number of a block may be from the true one, with the permutation undone.
pub struct Tolerances([f64; MAX_SIZE]);

impl Tolerances {
    /// `None` if the numbers must be exact: they have six places, and did not come from doubles.
    pub fn new(line: &Line<'_>, block: &Received<'_>, permutation: &Permutation) -> Option<Self> {
        let is_own_form = line.numerals().all(|numeral| numeral.is_own_form());
        let may_be_doubles = (line.own_form_may_be_doubles || !is_own_form)
            && line.numerals().all(|numeral| numeral.could_be_double());
        if is_own_form && !may_be_doubles {
            return None;
        }

        let arithmetic_error = if may_be_doubles { error_of_doubles(block) } else { 0.0 };
        let mut tolerances = [0.0; MAX_SIZE];
        for (numeral, source) in line.numerals().zip(permutation.sources(block.k)) {
            tolerances[source] = error_of_writing(&numeral) + arithmetic_error;
        }
        Some(Self(tolerances))
    }

    fn are_too_wide(&self, block: &Received<'_>) -> bool {
        let limit = MAX_RELATIVE_TOLERANCE * largest_magnitude(block.y);
        self.0.iter().any(|&tolerance| tolerance > limit)
    }

    /// How far each entry of T = Q Y may be from the true one.
    fn errors_in_t(&self, block: &Received<'_>) -> [f64; MAX_SIZE] {
        let mut errors = [ROUNDING_ERROR; MAX_SIZE];
        for (error, row) in errors.iter_mut().zip(block.q.chunks_exact(block.y.len())) {
            let terms = row.iter().zip(&self.0).map(|(q, tolerance)| (q.abs() + Q_ERROR) * tolerance);
            *error += terms.sum::<f64>();
        }
        errors
    }

    /// Whether each encrypted number is within its tolerance of the one received.
    fn accept(&self, encrypted: &[Millionths], received: &[Millionths]) -> bool {
        (0..received.len()).all(|i| encrypted[i].distance(&received[i]) <= self.0[i])
    }
}

/// Half a unit of the last place that is written, and our own rounding to millionths.
fn error_of_writing(numeral: &Numeral<'_>) -> f64 {
    // An exponent such as that of 0e32767 would otherwise make the unit infinite.
    let places = numeral.places().max(-(Millionths::MAX_DIGITS as i32));
    let unit = libm::exp10(f64::from(-places));
    (unit / 2.0 + TWO_ROUNDINGS) * SAFETY_FACTOR
}

/// How far off any number of the block may be if it was computed in doubles.
fn error_of_doubles(block: &Received<'_>) -> f64 {
    let epsilons = DOUBLES_BASE_ERROR + DOUBLES_ERROR_PER_POWER * block.k;
    largest_magnitude(block.y) * f64::EPSILON * epsilons as f64
}

fn largest_magnitude(numbers: &[Millionths]) -> f64 {
    numbers.iter().map(|number| number.to_f64().abs()).fold(0.0, f64::max)
}

impl Cipher {
    /// Searches for all the codes that encrypt to within `tolerances` of the block,
    /// and stops at a second match.
    pub(super) fn match_approximately(
        &mut self,
        block: &Received<'_>,
        tolerances: &Tolerances,
        work: &mut Work,
        x: &mut [Code],
    ) -> Verdict {
        if tolerances.are_too_wide(block) {
            return Verdict::NeedsDigits;
        }
        let n = x.len();
        let errors = tolerances.errors_in_t(block);
        let curve = self.curve.clone();
        let equations = Equations { q: block.q, t: block.t, error: &errors[..n], curve: &curve };

        let encrypted = &mut [Millionths::default(); MAX_SIZE][..n];
        let mut matches = 0;
        let outcome = decoder::search(&equations, work, &mut |candidate| {
            self.forward(block.k, candidate, encrypted);
            if tolerances.accept(encrypted, block.y) {
                x.copy_from_slice(candidate);
                matches += 1;
            }
            if matches > 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });

        match outcome {
            Search::Complete if matches == 0 => Verdict::NoMatch,
            Search::Complete => Verdict::Approximate,
            // If every entry of T is larger than its error, more digits would not have helped.
            Search::OutOfWork if (0..n).all(|i| equations.is_known(i)) => Verdict::Undecided,
            Search::OutOfWork | Search::Stopped => Verdict::NeedsDigits,
        }
    }
}
