//! Reads a block from numbers less precise than this crate writes, if just one block of codes fits them.

use std::ops::ControlFlow;

use super::decoder::{self, Equations, Search, Work};
use super::received::{ROUNDING_ERROR, Received};
use super::{Cipher, Verdict};
use crate::alphabet::Code;
use crate::key::Permutation;
use crate::limits::MAX_SIZE;
use crate::notation::Numeral;
use crate::real::Millionths;

/// A received number is rounded to millionths, and so is the number that it is compared with.
const TWO_ROUNDINGS: f64 = 1e-6;
/// With more slack than this share of the largest number, codes could fit under a wrong key by chance.
const ROUGHEST: f64 = 0.01;

/// How far each number, unpermuted, may be from the true one.
pub struct Slack([f64; MAX_SIZE]);

impl Slack {
    /// `None` if all the numbers claim to be exact.
    pub fn of(
        line: &str,
        block: &Received<'_>,
        permutation: &Permutation,
        own_form_may_be_doubles: bool,
    ) -> Option<Self> {
        let own_form = Numeral::in_line(line).all(|numeral| numeral.is_own_form());
        let doubles = (own_form_may_be_doubles || !own_form)
            && Numeral::in_line(line).all(|numeral| numeral.could_be_double());
        if own_form && !doubles {
            return None;
        }
        // A double's errors follow the block's largest number, and grow with the power of C.
        let noise = if doubles { largest(block.y) * f64::EPSILON * (512 + 32 * block.k) as f64 } else { 0.0 };
        let mut slack = [0.0; MAX_SIZE];
        for (numeral, source) in Numeral::in_line(line).zip(permutation.sources(block.k)) {
            let unit = libm::exp10(f64::from(-numeral.places().max(-(Millionths::MAX_DIGITS as i32))));
            slack[source] = (unit / 2.0 + TWO_ROUNDINGS) * (1.0 + 1e-12) + noise;
        }
        Some(Self(slack))
    }
}

fn largest(numbers: &[Millionths]) -> f64 {
    numbers.iter().map(|number| number.to_f64().abs()).fold(0.0, f64::max)
}

impl Cipher {
    pub(super) fn match_roughly(
        &mut self,
        block: &Received<'_>,
        Slack(slack): &Slack,
        work: &mut Work,
        x: &mut [Code],
    ) -> Verdict {
        let (n, roughest) = (x.len(), ROUGHEST * largest(block.y));
        if slack.iter().any(|&slack| slack > roughest) {
            return Verdict::NeedsDigits;
        }
        let error = &mut [ROUNDING_ERROR; MAX_SIZE][..n];
        for (error, row) in error.iter_mut().zip(block.q.chunks_exact(n)) {
            // The entries of Q are themselves doubles.
            *error += row.iter().zip(slack).map(|(q, slack)| (q.abs() + 1e-14) * slack).sum::<f64>();
        }
        let curve = self.curve.clone();
        let equations = Equations { q: block.q, t: block.t, error, curve: &curve };
        let (encrypted, mut fits) = (&mut [Millionths::default(); MAX_SIZE][..n], 0);
        let search = decoder::search(&equations, work, &mut |candidate| {
            self.forward(block.k, candidate, encrypted);
            if (0..n).all(|i| encrypted[i].distance(&block.y[i]) <= slack[i]) {
                x.copy_from_slice(candidate);
                fits += 1;
            }
            if fits > 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        match (search, fits) {
            (Search::Complete, 0) => Verdict::NoMatch,
            (Search::Complete, _) => Verdict::Approximate,
            // With every entry of T clear of its error, more digits would not have helped.
            (Search::OutOfWork, _) if (0..n).all(|i| equations.is_known(i)) => Verdict::Undecided,
            _ => Verdict::NeedsDigits,
        }
    }
}
