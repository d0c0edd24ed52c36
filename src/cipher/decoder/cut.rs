//! Straight lines that fence in the curve of points (X\[i\], U\[i\]).

use super::Equations;
use super::bounds::Bounds;

/// Every solution has `x_weight` · X\[`index`\] + `u_weight` · U\[`index`\] ≥ `least`.
/// The sizes of the weights add up to 1.
#[derive(Clone, Copy, Default)]
pub struct Cut {
    pub index: usize,
    pub x_weight: f64,
    pub u_weight: f64,
    pub least: f64,
}

impl Cut {
    pub fn lowest_code(bounds: &Bounds, index: usize) -> Self {
        Self { index, x_weight: 1.0, u_weight: 0.0, least: bounds.low[index] as f64 }
    }

    /// The cut that (`x`, `u`) breaks most, or comes nearest to breaking.
    pub fn deepest(equations: &Equations<'_>, bounds: &Bounds, index: usize, x: f64, u: f64) -> Self {
        let (low, high) = (bounds.low[index], bounds.high[index]);
        let mut deepest = Self::lowest_code(bounds, index);
        let mut consider = |x_weight, u_weight, least| {
            let cut = Self { index, x_weight, u_weight, least };
            if cut.shortfall(x, u) > deepest.shortfall(x, u) {
                deepest = cut;
            }
        };
        consider(-1.0, 0.0, -(high as f64));
        consider(0.0, 1.0, bounds.u_low[index]);
        consider(0.0, -1.0, -bounds.u_high[index]);
        for side in [1.0, -1.0].into_iter().filter(|_| low < high) {
            // side · U ≤ reach / f(X), and 1/f is convex: it lies below the chord of
            // the whole range, and above the line through any two neighbouring codes.
            let reach = side * equations.t[index] + equations.error[index];
            let near = (x as usize).clamp(low, high - 1);
            let (from, to) = if reach > 0.0 { (low, high) } else { (near, near + 1) };
            let [start, end] = [from, to].map(|code| reach * equations.curve.inverses[code]);
            let (run, rise) = ((to - from) as f64, end - start);
            let scale = 1.0 / (run + rise.abs());
            consider(rise * scale, -side * run * scale, (rise * from as f64 - start * run) * scale);
        }
        deepest
    }

    pub fn weigh(&self, x: f64, u: f64) -> f64 {
        self.x_weight * x + self.u_weight * u
    }

    /// Positive if the point breaks the cut.
    pub fn shortfall(&self, x: f64, u: f64) -> f64 {
        self.least - self.weigh(x, u)
    }
}
