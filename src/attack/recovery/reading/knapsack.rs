//! Finds the codes of a block most of whose T is hidden, by branch and bound.
//!
//! Once its own code is chosen, a clear entry of T gives U\[i\] = (row i of C^k) · X to many digits, and few
//! whole X have that sum. The decoder would find them too, but it is built for many equations and is far
//! slower on one.

use std::ops::ControlFlow;

use super::rough_block::{DOUBLE_ERROR, DOUBLE_ERROR_IN_U, is_clear};
use crate::alphabet::{Code, MAX_CODE};
use crate::cipher::decoder::Equations;
use crate::limits::MAX_SIZE;

/// Codes that would need a smaller |U\[i\]| are not tried: such a block waits for a better C.
const MIN_U: f64 = 0.1;
/// Room for rounding, when a code has no part in an equation and the other codes must meet it alone.
const ZERO_TOLERANCE: f64 = 1e-9;

/// The first n entries are used.
type Vector = [f64; MAX_SIZE];

#[derive(Clone, Copy, Default)]
struct Interval {
    low: f64,
    high: f64,
}

/// One level of the search, which chooses the code at one place of the block.
struct Level {
    place: usize,
    /// The codes that the size of its entry of T allows.
    codes: Interval,
    /// What the codes of the later levels can add to each U\[i\].
    later_sums: [Interval; MAX_SIZE],
}

/// The U\[i\] = T\[i\]/f(code) that a chosen code asks for.
#[derive(Clone, Copy, Default)]
struct Target {
    u: f64,
    tolerance: f64,
}

struct Knapsack<'a> {
    equations: &'a Equations<'a>,
    f_values: &'a [f64],
    levels: Vec<Level>,
    /// How many entries of T are clear. They are those of the first levels.
    clear_entries: usize,
    /// The codes chosen so far and their targets, both by place.
    codes: Vec<Code>,
    targets: [Target; MAX_SIZE],
    work: usize,
    max_work: usize,
    on_fit: &'a mut dyn FnMut(&[Code]) -> ControlFlow<()>,
}

/// Calls `on_fit` with each X that fits, until it breaks or `max_work` is done. Gives the work done.
pub fn search(
    equations: &Equations<'_>,
    f_values: &[f64],
    max_work: usize,
    on_fit: &mut dyn FnMut(&[Code]) -> ControlFlow<()>,
) -> usize {
    let n = equations.t.len();
    let mut knapsack = Knapsack {
        equations,
        f_values,
        levels: plan_levels(equations, f_values),
        clear_entries: (0..n).filter(|&i| is_clear(equations, i)).count(),
        codes: vec![0; n],
        targets: [Target::default(); MAX_SIZE],
        work: 0,
        max_work,
        on_fit,
    };
    // The caller can tell from the work whether the search was cut short.
    let _ = knapsack.choose(0, &[0.0; MAX_SIZE]);
    knapsack.work
}

/// One level for each place, from the largest entry of T to the smallest.
fn plan_levels(equations: &Equations<'_>, f_values: &[f64]) -> Vec<Level> {
    let n = equations.t.len();
    let mut places: Vec<usize> = (0..n).collect();
    places.sort_by(|&a, &b| equations.t[b].abs().total_cmp(&equations.t[a].abs()));
    // |U| = |X|, which is at most √n times the highest code.
    let highest_code = first_code_reaching(f_values, equations.t[places[0]].abs() / MIN_U);
    let max_u = highest_code * libm::sqrt(n as f64);

    // The levels are made from the last to the first, since each needs the sums of those after it.
    let mut levels = Vec::with_capacity(n);
    let mut later_sums = [Interval::default(); MAX_SIZE];
    for &place in places.iter().rev() {
        let size = equations.t[place].abs();
        let error = equations.error[place];
        let codes = Interval {
            low: first_code_reaching(f_values, (size - error) / max_u),
            high: first_code_reaching(f_values, (size + error) / MIN_U),
        };
        levels.push(Level { place, codes, later_sums });
        for (i, sum) in later_sums[..n].iter_mut().enumerate() {
            let at_low = equations.q[i * n + place] * codes.low;
            let at_high = equations.q[i * n + place] * codes.high;
            sum.low += at_low.min(at_high);
            sum.high += at_low.max(at_high);
        }
    }
    levels.reverse();
    levels
}

/// The lowest code whose f is at least `value`, or else the highest code.
fn first_code_reaching(f_values: &[f64], value: f64) -> f64 {
    f_values.partition_point(|&f| f < value).clamp(1, MAX_CODE.into()) as f64
}

impl Knapsack<'_> {
    /// Tries each code at level `depth`. `sums` is what the codes of the earlier levels add to U.
    fn choose(&mut self, depth: usize, sums: &Vector) -> ControlFlow<()> {
        let n = self.codes.len();
        if depth == n {
            let fits = (0..n).all(|i| (sums[i] - self.targets[i].u).abs() <= self.targets[i].tolerance);
            return if fits { (self.on_fit)(&self.codes) } else { ControlFlow::Continue(()) };
        }
        self.work += 10 + n + 4 * self.clear_entries;
        if self.work >= self.max_work {
            return ControlFlow::Break(());
        }
        let Some(codes) = self.feasible_codes(depth, sums) else {
            return ControlFlow::Continue(());
        };
        let place = self.levels[depth].place;
        let mut next_sums = *sums;
        for code in codes.low.ceil() as usize..(codes.high + 1.0) as usize {
            let inverse_f = 1.0 / self.f_values[code];
            self.codes[place] = code as Code;
            self.targets[place] = Target {
                u: self.equations.t[place] * inverse_f,
                tolerance: self.equations.error[place] * inverse_f + DOUBLE_ERROR_IN_U,
            };
            for i in 0..n {
                next_sums[i] = sums[i] + self.equations.q[i * n + place] * code as f64;
            }
            self.choose(depth + 1, &next_sums)?;
        }
        ControlFlow::Continue(())
    }

    /// The codes at level `depth` with which the targets of the earlier clear entries can still be met.
    fn feasible_codes(&self, depth: usize, sums: &Vector) -> Option<Interval> {
        let n = self.codes.len();
        let level = &self.levels[depth];
        let mut codes = level.codes;
        for earlier in &self.levels[..depth.min(self.clear_entries)] {
            let i = earlier.place;
            let target = self.targets[i];
            // This level adds `weight` times its code to U[i], which must come to between these two.
            let weight = self.equations.q[i * n + level.place];
            let least = target.u - target.tolerance - sums[i] - level.later_sums[i].high;
            let most = target.u + target.tolerance - sums[i] - level.later_sums[i].low;
            if weight > DOUBLE_ERROR {
                codes.low = codes.low.max(least / weight);
                codes.high = codes.high.min(most / weight);
            } else if weight < -DOUBLE_ERROR {
                codes.low = codes.low.max(most / weight);
                codes.high = codes.high.min(least / weight);
            } else if least > ZERO_TOLERANCE || most < -ZERO_TOLERANCE {
                return None;
            }
        }
        Some(codes)
    }
}
