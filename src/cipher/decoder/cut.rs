//! Cuts: linear inequalities that every point (X\[i\], U\[i\]) of a solution satisfies.

use super::Equations;
use super::bounds::Bounds;

/// Every solution has `x_weight` · X\[`index`\] + `u_weight` · U\[`index`\] ≥ `minimum`.
///
/// The absolute values of the weights add up to 1, so that the violations of two cuts can be compared.
#[derive(Clone, Copy, Default)]
pub struct Cut {
    pub index: usize,
    pub x_weight: f64,
    pub u_weight: f64,
    pub minimum: f64,
}

impl Cut {
    /// X\[`index`\] is at least the lowest code of its range.
    pub fn lowest_code(bounds: &Bounds, index: usize) -> Self {
        Self { index, x_weight: 1.0, u_weight: 0.0, minimum: bounds.x_low[index] as f64 }
    }

    /// The cut that the point (`x`, `u`) violates most, or comes nearest to violating.
    pub fn deepest(equations: &Equations<'_>, bounds: &Bounds, index: usize, x: f64, u: f64) -> Self {
        let mut deepest = Self::lowest_code(bounds, index);
        let mut consider = |cut: Self| {
            if cut.violation(x, u) > deepest.violation(x, u) {
                deepest = cut;
            }
        };
        // The other three sides of the rectangle that the bounds make.
        consider(Self { index, x_weight: -1.0, u_weight: 0.0, minimum: -(bounds.x_high[index] as f64) });
        consider(Self { index, x_weight: 0.0, u_weight: 1.0, minimum: bounds.u_low[index] });
        consider(Self { index, x_weight: 0.0, u_weight: -1.0, minimum: -bounds.u_high[index] });
        if bounds.x_low[index] < bounds.x_high[index] {
            for sign in [1.0, -1.0] {
                consider(Self::along_curve(equations, bounds, index, x, sign));
            }
        }
        deepest
    }

    /// An edge of the curve's convex hull near `x`:
    /// above the curve if `sign` is 1, and below it if `sign` is −1.
    #[inline(always)]
    fn along_curve(equations: &Equations<'_>, bounds: &Bounds, index: usize, x: f64, sign: f64) -> Self {
        let low = bounds.x_low[index];
        let high = bounds.x_high[index];
        // Every solution has sign · U ≤ t_limit / f(X).
        let t_limit = sign * equations.t[index] + equations.error[index];
        // 1/f is convex. It lies below the chord over the whole range,
        // and above the line through any two neighbouring codes.
        let (from, to) = if t_limit > 0.0 {
            (low, high)
        } else {
            let nearby = (x as usize).clamp(low, high - 1);
            (nearby, nearby + 1)
        };

        let start = t_limit * equations.curve.inverses[from];
        let end = t_limit * equations.curve.inverses[to];
        let run = (to - from) as f64;
        let rise = end - start;
        let scale = 1.0 / (run + rise.abs());
        Self {
            index,
            x_weight: rise * scale,
            u_weight: -sign * run * scale,
            minimum: (rise * from as f64 - start * run) * scale,
        }
    }

    /// The left side of the inequality at the point (`x`, `u`).
    pub fn evaluate(&self, x: f64, u: f64) -> f64 {
        self.x_weight * x + self.u_weight * u
    }

    /// How far the left side falls short of the minimum. It is positive if the point violates the cut.
    pub fn violation(&self, x: f64, u: f64) -> f64 {
        self.minimum - self.evaluate(x, u)
    }
}
