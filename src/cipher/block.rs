//! Decrypts one block: the decoder proposes codes, and encrypting them again confirms them.

use std::ops::ControlFlow;

use super::approximate::Tolerances;
use super::decoder::{self, Equations, Search, Work};
use super::received::{Line, ROUNDING_ERROR, Received};
use super::{Cipher, EXTRA_LENGTH_BITS, Verdict};
use crate::alphabet::Code;
use crate::limits::MAX_SIZE;
use crate::real::Millionths;

/// Buffers that every block reuses.
pub struct Scratch {
    y: [Millionths; MAX_SIZE],
    t: [f64; MAX_SIZE],
    q: [f64; MAX_SIZE * MAX_SIZE],
}

impl Default for Scratch {
    fn default() -> Self {
        Self { y: Default::default(), t: Default::default(), q: [0.0; MAX_SIZE * MAX_SIZE] }
    }
}

/// How large and how precise the numbers of a line are.
struct LineSummary {
    /// The length of Y, counted in millionths, is below 2^this.
    length_bits: u32,
    /// Whether every number has at least six decimal places.
    has_six_places: bool,
}

impl Cipher {
    /// Decrypts one line into `x`, which holds zeros on entry and again if the block is not read.
    pub(super) fn decrypt_block(
        &mut self,
        line: &Line<'_>,
        work: &mut Work,
        scratch: &mut Scratch,
        x: &mut [Code],
    ) -> Verdict {
        let n = self.size();
        let y = &mut scratch.y[..n];
        let t = &mut scratch.t[..n];
        let q = &mut scratch.q[..n * n];

        let Some(summary) = self.read_numbers(line, y) else {
            return Verdict::NoMatch;
        };
        let width = self.narrowest_width(line.k, summary.length_bits);
        self.width(width).backward(line.k, y, summary.length_bits, t, q);
        let block = Received { k: line.k, y, t, q };

        let mut verdict = Verdict::NoMatch;
        if summary.has_six_places {
            verdict = self.match_exactly(&block, work, x);
        }
        if verdict == Verdict::NoMatch
            && let Some(tolerances) = Tolerances::new(line, &block, &self.key.permutation)
        {
            verdict = self.match_approximately(&block, &tolerances, work, x);
        }
        if !verdict.is_read() {
            x.fill(0);
        }
        verdict
    }

    /// Parses the line into `y`, undoing the permutation. `None` if a number is too large to be ciphertext.
    fn read_numbers(&self, line: &Line<'_>, y: &mut [Millionths]) -> Option<LineSummary> {
        let mut length_bits = 0;
        let mut has_six_places = true;
        for (numeral, source) in line.numerals().zip(self.key.permutation.sources(line.k)) {
            y[source] = numeral.value()?;
            length_bits = length_bits.max(y[source].bits() + EXTRA_LENGTH_BITS);
            has_six_places &= numeral.places() >= Millionths::PLACES as i32;
        }
        Some(LineSummary { length_bits, has_six_places })
    }

    /// Looks for codes that encrypt to the block digit for digit:
    /// by the quick guess, or else by the full search.
    fn match_exactly(&mut self, block: &Received<'_>, work: &mut Work, x: &mut [Code]) -> Verdict {
        let n = x.len();
        let curve = self.curve.clone();
        let error = &[ROUNDING_ERROR; MAX_SIZE][..n];
        let equations = Equations { q: block.q, t: block.t, error, curve: &curve };

        let encrypted = &mut [Millionths::default(); MAX_SIZE][..n];
        let mut encrypts_to_block = |codes: &[Code]| {
            self.forward(block.k, codes, encrypted);
            encrypted == block.y
        };
        if decoder::guess(&equations, x) && encrypts_to_block(x) {
            return Verdict::Exact;
        }

        let outcome = decoder::search(&equations, work, &mut |candidate| {
            x.copy_from_slice(candidate);
            if encrypts_to_block(x) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        match outcome {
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
        let nines = |count| "9".repeat(count) + ".000000";
        let tiny = format!("0.{}1", "0".repeat(5000));
        for number in
            ["0", "-0.000000", "1e-32768", "0e32767", "1e119", "1e32767", &nines(120), &nines(121), &tiny]
        {
            for text in [format!("{number} {number}"), format!("{number} 1.000000")] {
                let line = Line { k: 1 << 19, text: &text, own_form_may_be_doubles: true };
                let mut codes = [0, 0];
                let verdict = Budget::default()
                    .run(2, |work| cipher.decrypt_block(&line, work, &mut Scratch::default(), &mut codes));
                assert!(!verdict.is_read() && codes == [0, 0], "{text}");
            }
        }
    }
}
