//! Rules out ranges by the dual simplex method, with each curve relaxed to its convex hull.
//!
//! The simplex steps only suggest a contradiction. It is then checked from the cuts
//! alone, so their rounding errors can cost time but never a solution.

use super::bounds::{Bounds, Infeasible, ROUNDING_MARGIN};
use super::cut::Cut;
use super::{Equations, Vector, Work, dot};
use crate::limits::MAX_SIZE;

/// A violation or a pivot below this is taken for rounding.
const NEGLIGIBLE: f64 = 1e-7;
/// The method nearly always finishes within this many steps, and the limit ends any cycling.
const MAX_STEPS_PER_CODE: usize = 4;

/// The work of one simplex step on a block of `n` codes.
fn step_cost(n: usize) -> usize {
    2 * n * n + 40 * n
}

/// A vector X, together with U = Q X.
#[derive(Clone, Copy, Default)]
struct Point {
    x: Vector,
    u: Vector,
}

impl Point {
    fn add_scaled(&mut self, weight: f64, other: &Self, size: usize) {
        // The `min` lets the compiler drop its bounds checks.
        for i in 0..size.min(MAX_SIZE) {
            self.x[i] += weight * other.x[i];
            self.u[i] += weight * other.u[i];
        }
    }
}

/// The points that satisfy n cuts, which are the simplex method's basis.
///
/// The cone holds every solution. Its apex, where the cuts meet, is its point with the least sum of codes.
#[derive(Clone, Default)]
pub struct Cone {
    apex: Point,
    cuts: [Cut; MAX_SIZE],
    /// Edge j leaves cut j at unit rate, and stays on the others.
    edges: [Point; MAX_SIZE],
    /// How fast the sum of the codes grows along each edge.
    costs: Vector,
}

impl Cone {
    /// The starting cone, in which each code is at least the lowest of its range.
    pub fn above_lowest_codes(equations: &Equations<'_>, bounds: &Bounds) -> Self {
        let mut cone = Self { costs: [1.0; MAX_SIZE], ..Self::default() };
        cone.apex.x = bounds.x_low.map(|code| code as f64);
        for i in 0..equations.size() {
            cone.cuts[i] = Cut::lowest_code(bounds, i);
            cone.apex.u[i] = dot(equations.row(i), &cone.apex.x);
            cone.edges[i].x[i] = 1.0;
            for (edge, &q) in cone.edges.iter_mut().zip(equations.row(i)) {
                edge.u[i] = q;
            }
        }
        cone
    }

    /// Exchanges cuts until the apex is within every hull, or it is proved that no point can be.
    pub fn tighten(
        &mut self,
        equations: &Equations<'_>,
        bounds: &Bounds,
        work: &mut Work,
    ) -> Result<(), Infeasible> {
        let n = equations.size();
        for _ in 0..MAX_STEPS_PER_CODE * n {
            work.spend(step_cost(n));
            let (cut, violation) = self.most_violated_cut(equations, bounds);
            if violation < NEGLIGIBLE {
                break;
            }
            let rates = &self.rates_along_edges(&cut, n)[..n];
            if let Some(j) = self.cheapest_edge(rates) {
                self.pivot(j, cut, violation, rates);
            } else if self.proves_infeasible(&cut, rates, equations, bounds) {
                return Err(Infeasible);
            } else {
                // Rounding errors have spoilt the cone, so the next call starts afresh.
                *self = Self::above_lowest_codes(equations, bounds);
                break;
            }
        }
        Ok(())
    }

    /// The cut that the apex violates most, and by how much. The amount is zero if it violates none.
    fn most_violated_cut(&self, equations: &Equations<'_>, bounds: &Bounds) -> (Cut, f64) {
        let mut worst_cut = Cut::default();
        let mut worst_violation = 0.0;
        for i in 0..equations.size() {
            let (x, u) = (self.apex.x[i], self.apex.u[i]);
            let cut = Cut::deepest(equations, bounds, i, x, u);
            let violation = cut.violation(x, u);
            if violation > worst_violation {
                worst_cut = cut;
                worst_violation = violation;
            }
        }
        (worst_cut, worst_violation)
    }

    /// How fast the left side of `cut` grows along each of the `n` edges.
    fn rates_along_edges(&self, cut: &Cut, n: usize) -> Vector {
        let mut rates = [0.0; MAX_SIZE];
        for (rate, edge) in rates.iter_mut().zip(&self.edges[..n]) {
            *rate = cut.evaluate(edge.x[cut.index], edge.u[cut.index]);
        }
        rates
    }

    /// The ratio test: of the edges that lead towards the new cut,
    /// the one that adds least to the sum of codes.
    fn cheapest_edge(&self, rates: &[f64]) -> Option<usize> {
        // Adding a little to each cost breaks ties in favour of large pivots.
        let ratio = |j: usize| (self.costs[j].max(0.0) + NEGLIGIBLE) / rates[j];
        let approaching = (0..rates.len()).filter(|&j| rates[j] > NEGLIGIBLE);
        approaching.min_by(|&a, &b| ratio(a).total_cmp(&ratio(b)))
    }

    /// Slides the apex along edge `j` to `cut`, which replaces cut `j`.
    fn pivot(&mut self, j: usize, cut: Cut, violation: f64, rates: &[f64]) {
        let n = rates.len();
        // Rescale the edge so that it leaves the new cut at unit rate.
        let mut edge = Point::default();
        edge.add_scaled(1.0 / rates[j], &self.edges[j], n);
        let cost = self.costs[j] / rates[j];

        self.apex.add_scaled(violation, &edge, n);
        // Turn the other edges so that they stay on the new cut.
        for (other, &rate) in rates.iter().enumerate() {
            self.edges[other].add_scaled(-rate, &edge, n);
            self.costs[other] -= rate * cost;
        }
        self.cuts[j] = cut;
        self.edges[j] = edge;
        self.costs[j] = cost;
    }

    /// Whether the sum of `cut` and the cone's cuts,
    /// each times minus its rate, fails for all codes in `bounds`.
    fn proves_infeasible(
        &self,
        cut: &Cut,
        rates: &[f64],
        equations: &Equations<'_>,
        bounds: &Bounds,
    ) -> bool {
        let mut sum = CutSum::default();
        for (basis_cut, rate) in self.cuts.iter().zip(rates) {
            sum.add((-rate).max(0.0), basis_cut, equations);
        }
        sum.add(1.0, cut, equations);
        sum.max_left_side(bounds, rates.len()) < sum.minimum
    }
}

/// A sum of cuts, with Q X put for U. Every solution has `weights` · X ≥ `minimum`.
#[derive(Default)]
struct CutSum {
    weights: Vector,
    minimum: f64,
}

impl CutSum {
    /// `multiple` must not be negative, which would reverse the inequality.
    fn add(&mut self, multiple: f64, cut: &Cut, equations: &Equations<'_>) {
        self.weights[cut.index] += multiple * cut.x_weight;
        for (weight, q) in self.weights.iter_mut().zip(equations.row(cut.index)) {
            *weight += multiple * cut.u_weight * q;
        }
        self.minimum += multiple * (cut.minimum - ROUNDING_MARGIN);
    }

    /// The largest that `weights` · X can be within `bounds`.
    fn max_left_side(&self, bounds: &Bounds, n: usize) -> f64 {
        let max_term = |i: usize| {
            let code = if self.weights[i] > 0.0 { bounds.x_high[i] } else { bounds.x_low[i] };
            self.weights[i] * code as f64
        };
        (0..n).map(max_term).sum()
    }
}
