//! Ranges for X and U, narrowed without ever losing a solution.

use super::{Equations, TOP, Vector};
use crate::limits::MAX_SIZE;

/// Covers every rounding error of a sum of sixteen doubles of size 1000.
pub const SLIVER: f64 = 1e-10;

/// The ranges hold no solution.
pub struct Empty;

#[derive(Clone)]
pub struct Bounds {
    pub low: [usize; MAX_SIZE],
    pub high: [usize; MAX_SIZE],
    pub u_low: Vector,
    pub u_high: Vector,
}

impl Bounds {
    pub fn everything(size: usize) -> Self {
        let longest = TOP as f64 * libm::sqrt(size as f64) + 1.0;
        Self {
            low: [1; MAX_SIZE],
            high: [TOP; MAX_SIZE],
            u_low: [-longest; MAX_SIZE],
            u_high: [longest; MAX_SIZE],
        }
    }

    /// How many codes are still in doubt: zero at a single candidate.
    pub fn doubt(&self, size: usize) -> usize {
        (0..size).map(|i| self.high[i] - self.low[i]).sum()
    }

    pub fn limit_x(&mut self, i: usize, middle: f64, radius: f64) -> Result<(), Empty> {
        self.low[i] = self.low[i].max((middle - radius).ceil() as usize);
        self.high[i] = self.high[i].min((middle + radius).floor() as usize);
        if self.low[i] <= self.high[i] { Ok(()) } else { Err(Empty) }
    }

    /// Narrows U\[i\], then X\[i\] and U\[i\] by each other, through T\[i\] = f(X\[i\]) · U\[i\].
    pub fn limit_u(
        &mut self,
        equations: &Equations<'_>,
        i: usize,
        middle: f64,
        radius: f64,
    ) -> Result<(), Empty> {
        let (u_low, u_high) = (self.u_low[i].max(middle - radius), self.u_high[i].min(middle + radius));
        let (t_low, t_high) = (equations.t[i] - equations.error[i], equations.t[i] + equations.error[i]);
        // t_low ≤ f · u_high and −t_high ≤ f · −u_low: each holds for a run of codes at one end.
        for (t, u) in [(t_low, u_high + SLIVER), (-t_high, SLIVER - u_low)] {
            let values = &equations.curve.values[self.low[i]..=self.high[i]];
            let switch = self.low[i] + values.partition_point(|f| (t <= f * u) != (u > 0.0));
            if u > 0.0 {
                self.low[i] = switch;
            } else {
                self.high[i] = switch - 1;
            }
            if self.low[i] > self.high[i] {
                return Err(Empty);
            }
        }
        let [most, least] = [self.low[i], self.high[i]].map(|code| equations.curve.inverses[code]);
        self.u_low[i] = u_low.max((t_low * most).min(t_low * least) - SLIVER);
        self.u_high[i] = u_high.min((t_high * most).max(t_high * least) + SLIVER);
        if self.u_low[i] <= self.u_high[i] + SLIVER { Ok(()) } else { Err(Empty) }
    }

    /// One pass of U = Q X, then one of X = Qᵀ U.
    pub fn propagate(&mut self, equations: &Equations<'_>) -> Result<(), Empty> {
        let n = equations.size();
        for i in 0..n {
            let ranges = (0..n).map(|j| (equations.row(i)[j], self.low[j] as f64, self.high[j] as f64));
            let (middle, radius) = weighted_sum(ranges);
            self.limit_u(equations, i, middle, radius)?;
        }
        for j in 0..n {
            let ranges = (0..n).map(|i| (equations.row(i)[j], self.u_low[i], self.u_high[i]));
            let (middle, radius) = weighted_sum(ranges);
            self.limit_x(j, middle, radius)?;
        }
        Ok(())
    }
}

/// The middle and radius of Σ weight · \[low, high\].
fn weighted_sum(terms: impl Iterator<Item = (f64, f64, f64)>) -> (f64, f64) {
    terms.fold((0.0, SLIVER), |(middle, radius), (weight, low, high)| {
        (middle + weight * (low + high) / 2.0, radius + weight.abs() * (high - low).abs() / 2.0)
    })
}
