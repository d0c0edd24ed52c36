//! Reads a block most of whose T is hidden.
//!
//! A clear entry still gives U\[i\] = (row i of C^k) · X to many digits, and few whole X have that sum.
//! The decoder would find them too, but it is built for many equations and is far slower on one.

use std::ops::ControlFlow;

use super::block::DOUBLES;
use crate::alphabet::{Code, MAX_CODE};
use crate::cipher::decoder::Equations;
use crate::limits::MAX_SIZE;
use crate::sorting::sort_descending;

/// Codes that would need a smaller |U\[i\]| are not tried: such a block waits for a better C.
const MIN_U: f64 = 0.1;

type Vector = [f64; MAX_SIZE];

struct Knapsack<'a> {
    equations: &'a Equations<'a>,
    values: &'a [f64],
    /// The positions in the order of choosing, clearest first, each with its range of codes.
    order: Vec<(usize, f64, f64)>,
    /// How many of those are clear.
    clear: usize,
    /// After each choice: the least and the most that the later ones can add to each U\[i\].
    rest: Vec<(Vector, Vector)>,
    codes: Vec<Code>,
    /// For each code chosen, the U\[i\] that it asks for and how nearly.
    wanted: [(f64, f64); MAX_SIZE],
    spent: usize,
    allowance: usize,
    offer: &'a mut dyn FnMut(&[Code]) -> ControlFlow<()>,
}

/// Offers each X that fits, until `offer` breaks or the `allowance` is spent. Gives the work done.
pub fn search(
    equations: &Equations<'_>,
    values: &[f64],
    allowance: usize,
    offer: &mut dyn FnMut(&[Code]) -> ControlFlow<()>,
) -> usize {
    let (t, error, n) = (equations.t, equations.error, equations.t.len());
    let code_reaching = |value: f64| values.partition_point(|&f| f < value).clamp(1, MAX_CODE.into()) as f64;
    let mut sizes: Vec<(f64, usize)> = t.iter().map(|t| t.abs()).zip(0..).collect();
    sort_descending(&mut sizes);
    let longest_u = code_reaching(sizes[0].0 / MIN_U) * libm::sqrt(n as f64);
    let range = |&(size, i): &(f64, usize)| {
        (i, code_reaching((size - error[i]) / longest_u), code_reaching((size + error[i]) / MIN_U))
    };
    let order: Vec<_> = sizes.iter().map(range).collect();
    let mut rest = vec![([0.0; MAX_SIZE], [0.0; MAX_SIZE]); n];
    for (level, &(j, low, high)) in order.iter().enumerate().skip(1).rev() {
        rest[level - 1] = rest[level];
        for i in 0..n {
            let ends = [low, high].map(|code| equations.q[i * n + j] * code);
            rest[level - 1].0[i] += ends[0].min(ends[1]);
            rest[level - 1].1[i] += ends[0].max(ends[1]);
        }
    }
    let clear = sizes.iter().filter(|&&(size, i)| size > 2.0 * error[i]).count();
    let (codes, wanted) = (vec![0; n], [(0.0, 0.0); MAX_SIZE]);
    let mut knapsack =
        Knapsack { equations, values, order, clear, rest, codes, wanted, spent: 0, allowance, offer };
    let _ = knapsack.choose(0, &[0.0; MAX_SIZE]);
    knapsack.spent
}

impl Knapsack<'_> {
    /// `sums` is what the codes chosen so far add to U.
    fn choose(&mut self, level: usize, sums: &Vector) -> ControlFlow<()> {
        let (q, n) = (self.equations.q, self.codes.len());
        let Some(&(j, mut low, mut high)) = self.order.get(level) else {
            let fits = (0..n).all(|i| (sums[i] - self.wanted[i].0).abs() <= self.wanted[i].1);
            return if fits { (self.offer)(&self.codes) } else { ControlFlow::Continue(()) };
        };
        self.spent += 10 + n + 4 * self.clear;
        if self.spent >= self.allowance {
            return ControlFlow::Break(());
        }
        for &(i, ..) in &self.order[..level.min(self.clear)] {
            let ((u, slack), weight) = (self.wanted[i], q[i * n + j]);
            let least = u - slack - sums[i] - self.rest[level].1[i];
            let most = u + slack - sums[i] - self.rest[level].0[i];
            if weight.abs() > DOUBLES {
                let (from, to) = if weight > 0.0 { (least, most) } else { (most, least) };
                (low, high) = (low.max(from / weight), high.min(to / weight));
            } else if least > 1e-9 || most < -1e-9 {
                return ControlFlow::Continue(());
            }
        }
        let mut next = *sums;
        for code in low.ceil() as usize..(high + 1.0) as usize {
            let inverse = 1.0 / self.values[code];
            self.codes[j] = code as Code;
            self.wanted[j] =
                (self.equations.t[j] * inverse, self.equations.error[j] * inverse + 100.0 * DOUBLES);
            for i in 0..n {
                next[i] = sums[i] + q[i * n + j] * code as f64;
            }
            self.choose(level + 1, &next)?;
        }
        ControlFlow::Continue(())
    }
}
