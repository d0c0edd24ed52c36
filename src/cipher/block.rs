//! Decrypts one block: the decoder proposes codes, and encrypting them again confirms them.

use std::ops::ControlFlow;

use super::Cipher;
use super::decoder::{self, Equations, Search};
use crate::alphabet::Code;
use crate::limits::MAX_SIZE;
use crate::notation::Numeral;
use crate::real::Millionths;

/// The error of rounding to six places.
const ROUNDING: f64 = 5e-7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Verdict {
    /// Encrypting the codes gives the received numbers, digit for digit.
    Exact,
    /// The numbers are less precise, and just one block of codes fits them.
    Approximate,
    /// No codes fit.
    NoMatch,
    /// The numbers are too rough to single out one block of codes.
    NeedsDigits,
    /// The search ran out of work with nothing found.
    Undecided,
}

impl Verdict {
    pub fn is_read(self) -> bool {
        matches!(self, Self::Exact | Self::Approximate)
    }
}

/// How a block is to be judged.
#[derive(Clone, Copy)]
pub struct Terms {
    /// Whether six-place numbers may be taken for the output of a program in doubles.
    pub own_form_may_be_doubles: bool,
    /// A bound on the search, roughly in multiplications.
    pub work: usize,
}

/// Buffers that every block reuses.
pub struct Scratch {
    received: [Millionths; MAX_SIZE],
    encrypted: [Millionths; MAX_SIZE],
    t: [f64; MAX_SIZE],
    q: [f64; MAX_SIZE * MAX_SIZE],
}

impl Default for Scratch {
    fn default() -> Self {
        Self {
            received: Default::default(),
            encrypted: Default::default(),
            t: Default::default(),
            q: [0.0; MAX_SIZE * MAX_SIZE],
        }
    }
}

pub fn numerals(line: &str) -> impl Iterator<Item = Numeral<'_>> {
    line.split(' ').filter_map(Numeral::parse)
}

impl Cipher {
    /// Decrypts block `k` from its line in the plain form. `x` is meaningful only if it is read.
    pub fn decrypt_block(
        &mut self,
        k: usize,
        line: &str,
        terms: Terms,
        scratch: &mut Scratch,
        x: &mut [Code],
    ) -> Verdict {
        let n = self.size();
        let (received, encrypted) = (&mut scratch.received[..n], &mut scratch.encrypted[..n]);
        let (t, q) = (&mut scratch.t[..n], &mut scratch.q[..n * n]);
        let (mut bits, mut has_six_places) = (0, true);
        for (numeral, source) in numerals(line).zip(self.key.permutation.sources(k)) {
            let Some(value) = numeral.value() else {
                return Verdict::NoMatch;
            };
            received[source] = value;
            // The length is at most √16 times the largest number.
            bits = bits.max(value.size().bit_width_vartime() + 3);
            has_six_places &= numeral.places() >= Millionths::PLACES as i32;
        }
        let width = self.narrowest(k, bits);
        self.width(width).backward(k, received, bits, t, q);

        let curve = self.curve.clone();
        let mut error = [0.0; MAX_SIZE];
        let mut verdict = Verdict::NoMatch;
        if has_six_places {
            // Rounding moves Y by at most √n half-millionths, and so T.
            error.fill(ROUNDING * 5.0);
            let equations = Equations { q, t, error: &error[..n], curve: &curve };
            let mut confirms = |x: &[Code]| {
                self.forward(k, x, encrypted);
                encrypted == received
            };
            if decoder::guess(&equations, x) && confirms(x) {
                return Verdict::Exact;
            }
            let search = decoder::search(&equations, terms.work, &mut |candidate| {
                x.copy_from_slice(candidate);
                if confirms(x) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
            match search {
                Search::Stopped => return Verdict::Exact,
                Search::OutOfWork => verdict = Verdict::Undecided,
                Search::Complete => {}
            }
        }

        let Some(slack) = self.slack(k, line, received, terms) else {
            return verdict;
        };
        for (error, row) in error.iter_mut().zip(q.chunks_exact(n)) {
            *error = row.iter().zip(&slack).map(|(q, slack)| (q.abs() + 1e-14) * slack).sum::<f64>()
                + ROUNDING * 5.0;
        }
        let equations = Equations { q, t, error: &error[..n], curve: &curve };
        let mut fits = 0;
        let search = decoder::search(&equations, terms.work, &mut |candidate| {
            self.forward(k, candidate, encrypted);
            if (0..n).all(|i| encrypted[i].distance(&received[i]) <= slack[i]) {
                x.copy_from_slice(candidate);
                fits += 1;
            }
            if fits > 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        match (search, fits) {
            (Search::Complete, 0) => Verdict::NoMatch,
            (Search::Complete, _) => Verdict::Approximate,
            _ => Verdict::NeedsDigits,
        }
    }

    /// How far each number, unpermuted, may be from its true value; `None` if all claim to be exact.
    fn slack(&self, k: usize, line: &str, received: &[Millionths], terms: Terms) -> Option<[f64; MAX_SIZE]> {
        let own_form = numerals(line).all(|numeral| numeral.is_own_form());
        let doubles = (terms.own_form_may_be_doubles || !own_form)
            && numerals(line).all(|numeral| numeral.could_be_double());
        if own_form && !doubles {
            return None;
        }
        // A double's errors follow the block's largest number, and grow with the power of C.
        let largest = received.iter().map(|y| y.to_f64().abs()).fold(0.0, f64::max);
        let noise = if doubles { largest * f64::EPSILON * (512 + 32 * k) as f64 } else { 0.0 };
        let mut slack = [0.0; MAX_SIZE];
        for (numeral, source) in numerals(line).zip(self.key.permutation.sources(k)) {
            let half_unit = 0.5 * libm::exp10(f64::from(-numeral.places().max(-130)));
            slack[source] = (half_unit + ROUNDING) * (1.0 + 1e-12) + noise;
        }
        Some(slack)
    }
}
