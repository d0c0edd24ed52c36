//! Decrypts one block: the decoder proposes codes, and encrypting them again confirms them.

use std::ops::ControlFlow;

use super::approximate::Slack;
use super::decoder::{self, Equations, Search, Work};
use super::received::{ROUNDING_ERROR, Received};
use super::{Cipher, Verdict};
use crate::alphabet::Code;
use crate::limits::MAX_SIZE;
use crate::notation::Numeral;
use crate::real::Millionths;

/// How a block is to be judged.
pub struct Terms<'a> {
    /// Whether six-place numbers may be taken for the output of a program in doubles.
    pub own_form_may_be_doubles: bool,
    pub work: &'a mut Work,
}

/// Buffers that every block reuses.
pub struct Scratch {
    received: [Millionths; MAX_SIZE],
    t: [f64; MAX_SIZE],
    q: [f64; MAX_SIZE * MAX_SIZE],
}

impl Default for Scratch {
    fn default() -> Self {
        Self { received: Default::default(), t: Default::default(), q: [0.0; MAX_SIZE * MAX_SIZE] }
    }
}

impl Cipher {
    /// Decrypts block `k` from its line in the plain form. `x` is zeros unless it is read.
    pub(super) fn decrypt_block(
        &mut self,
        k: usize,
        line: &str,
        terms: &mut Terms<'_>,
        scratch: &mut Scratch,
        x: &mut [Code],
    ) -> Verdict {
        let n = self.size();
        let (y, t, q) = (&mut scratch.received[..n], &mut scratch.t[..n], &mut scratch.q[..n * n]);
        let (mut bits, mut has_six_places) = (0, true);
        for (numeral, source) in Numeral::in_line(line).zip(self.key.permutation.sources(k)) {
            let Some(value) = numeral.value() else {
                return Verdict::NoMatch;
            };
            y[source] = value;
            // The length is at most √16 times the largest number.
            bits = bits.max(y[source].bits() + 3);
            has_six_places &= numeral.places() >= Millionths::PLACES as i32;
        }
        let width = self.narrowest(k, bits);
        self.width(width).backward(k, y, bits, t, q);
        let block = Received { k, y, t, q };

        let mut verdict =
            if has_six_places { self.match_exactly(&block, terms.work, x) } else { Verdict::NoMatch };
        if verdict == Verdict::NoMatch
            && let Some(slack) = Slack::of(line, &block, &self.key.permutation, terms.own_form_may_be_doubles)
        {
            verdict = self.match_roughly(&block, &slack, terms.work, x);
        }
        if !verdict.is_read() {
            x.fill(0);
        }
        verdict
    }

    fn match_exactly(&mut self, block: &Received<'_>, work: &mut Work, x: &mut [Code]) -> Verdict {
        let (curve, error) = (self.curve.clone(), &[ROUNDING_ERROR; MAX_SIZE][..x.len()]);
        let equations = Equations { q: block.q, t: block.t, error, curve: &curve };
        let encrypted = &mut [Millionths::default(); MAX_SIZE][..x.len()];
        let mut confirms = |x: &[Code]| {
            self.forward(block.k, x, encrypted);
            encrypted == block.y
        };
        if decoder::guess(&equations, x) && confirms(x) {
            return Verdict::Exact;
        }
        let search = decoder::search(&equations, work, &mut |candidate| {
            x.copy_from_slice(candidate);
            if confirms(x) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        match search {
            Search::Stopped => Verdict::Exact,
            Search::Complete => Verdict::NoMatch,
            Search::OutOfWork => Verdict::Undecided,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cipher::budget::Budget;
    use crate::key::random_key;

    #[test]
    fn absurd_numbers_match_nothing_in_the_last_block() {
        let mut cipher = Cipher::new(&random_key(2, "absurd").unwrap()).unwrap();
        let (nines, tiny) = (|count| "9".repeat(count) + ".000000", format!("0.{}1", "0".repeat(5000)));
        for number in
            ["0", "-0.000000", "1e-32768", "0e32767", "1e119", "1e32767", &nines(120), &nines(121), &tiny]
        {
            for line in [format!("{number} {number}"), format!("{number} 1.000000")] {
                let mut codes = [0, 0];
                let verdict = Budget::default().lend(2, |work| {
                    let terms = &mut Terms { own_form_may_be_doubles: true, work };
                    cipher.decrypt_block(1 << 19, &line, terms, &mut Scratch::default(), &mut codes)
                });
                assert!(!verdict.is_read() && codes == [0, 0], "{line}");
            }
        }
    }
}
