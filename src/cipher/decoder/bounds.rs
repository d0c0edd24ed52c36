//! Ranges for X and U, narrowed without ever losing a solution.

use super::{Equations, HIGHEST_CODE, Vector};
use crate::limits::MAX_SIZE;

/// Ranges are widened by this, which covers the rounding errors of a sum of sixteen doubles of size 1000.
pub const ROUNDING_MARGIN: f64 = 1e-10;

/// The ranges hold no solution.
pub struct Infeasible;

/// An inclusive range for each X\[i\] and each U\[i\].
#[derive(Clone)]
pub struct Bounds {
    pub x_low: [usize; MAX_SIZE],
    pub x_high: [usize; MAX_SIZE],
    pub u_low: Vector,
    pub u_high: Vector,
}

impl Bounds {
    /// Ranges that hold every block of `size` codes.
    pub fn widest(size: usize) -> Self {
        // Q is orthogonal, so no entry of U exceeds the length of X.
        let max_length = HIGHEST_CODE as f64 * libm::sqrt(size as f64) + 1.0;
        Self {
            x_low: [1; MAX_SIZE],
            x_high: [HIGHEST_CODE; MAX_SIZE],
            u_low: [-max_length; MAX_SIZE],
            u_high: [max_length; MAX_SIZE],
        }
    }

    /// The sum of the widths of the ranges of X. It is zero when a single candidate is left.
    pub fn total_width(&self, size: usize) -> usize {
        (0..size).map(|i| self.x_high[i] - self.x_low[i]).sum()
    }

    /// Narrows the ranges by one pass of U = Q X, then one of X = Qᵀ U.
    pub fn propagate(&mut self, equations: &Equations<'_>) -> Result<(), Infeasible> {
        let n = equations.size();
        for i in 0..n {
            let mut u = Interval::EMPTY_SUM;
            for j in 0..n {
                u.add_term(equations.row(i)[j], self.x_low[j] as f64, self.x_high[j] as f64);
            }
            self.narrow_u(equations, i, &u)?;
        }
        for j in 0..n {
            let mut x = Interval::EMPTY_SUM;
            for i in 0..n {
                x.add_term(equations.row(i)[j], self.u_low[i], self.u_high[i]);
            }
            self.narrow_x(j, &x)?;
        }
        Ok(())
    }

    fn narrow_x(&mut self, i: usize, x: &Interval) -> Result<(), Infeasible> {
        self.x_low[i] = self.x_low[i].max(x.low().ceil() as usize);
        self.x_high[i] = self.x_high[i].min(x.high().floor() as usize);
        self.check_x(i)
    }

    /// Narrows U\[i\] to `u`, then X\[i\] and U\[i\] by each other, through T\[i\] = f(X\[i\]) · U\[i\].
    fn narrow_u(&mut self, equations: &Equations<'_>, i: usize, u: &Interval) -> Result<(), Infeasible> {
        let u_low = self.u_low[i].max(u.low());
        let u_high = self.u_high[i].min(u.high());
        let t_low = equations.t[i] - equations.error[i];
        let t_high = equations.t[i] + equations.error[i];

        // f is positive, so t_low ≤ f · u_high and −t_high ≤ f · −u_low.
        self.keep_codes_reaching(equations, i, t_low, u_high + ROUNDING_MARGIN)?;
        self.keep_codes_reaching(equations, i, -t_high, ROUNDING_MARGIN - u_low)?;

        // U = T / f is at its extremes where T and the code are.
        let max_inverse = equations.curve.inverses[self.x_low[i]];
        let min_inverse = equations.curve.inverses[self.x_high[i]];
        let min_quotient = (t_low * max_inverse).min(t_low * min_inverse);
        let max_quotient = (t_high * max_inverse).max(t_high * min_inverse);
        self.u_low[i] = u_low.max(min_quotient - ROUNDING_MARGIN);
        self.u_high[i] = u_high.min(max_quotient + ROUNDING_MARGIN);
        if self.u_low[i] <= self.u_high[i] + ROUNDING_MARGIN { Ok(()) } else { Err(Infeasible) }
    }

    /// Narrows X\[i\] to the codes for which f(code) · `u` ≥ `t`.
    ///
    /// f increases, so these are the higher codes if `u` is positive, and the lower ones if not.
    #[inline(always)]
    fn keep_codes_reaching(
        &mut self,
        equations: &Equations<'_>,
        i: usize,
        t: f64,
        u: f64,
    ) -> Result<(), Infeasible> {
        let values = &equations.curve.values[self.x_low[i]..=self.x_high[i]];
        let reaches = |f: &f64| f * u >= t;
        if u > 0.0 {
            self.x_low[i] += values.partition_point(|f| !reaches(f));
        } else {
            let kept = values.partition_point(reaches);
            self.x_high[i] = self.x_low[i] + kept - 1;
        }
        self.check_x(i)
    }

    #[inline(always)]
    fn check_x(&self, i: usize) -> Result<(), Infeasible> {
        if self.x_low[i] <= self.x_high[i] { Ok(()) } else { Err(Infeasible) }
    }
}

/// The range of a weighted sum, by interval arithmetic.
struct Interval {
    middle: f64,
    radius: f64,
}

impl Interval {
    const EMPTY_SUM: Self = Self { middle: 0.0, radius: ROUNDING_MARGIN };

    /// Adds `weight` times a number that lies between `low` and `high`.
    #[inline(always)]
    fn add_term(&mut self, weight: f64, low: f64, high: f64) {
        self.middle += weight * (low + high) / 2.0;
        self.radius += weight.abs() * (high - low).abs() / 2.0;
    }

    fn low(&self) -> f64 {
        self.middle - self.radius
    }

    fn high(&self) -> f64 {
        self.middle + self.radius
    }
}
