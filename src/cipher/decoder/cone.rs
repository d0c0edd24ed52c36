//! Rules out ranges by the dual simplex method, with each curve relaxed to its convex hull.
//!
//! The simplex steps only suggest a contradiction. It is then checked from the cuts
//! alone, so their rounding errors can cost time but never a solution.

use super::bounds::{Bounds, Empty, SLIVER};
use super::cut::Cut;
use super::{Equations, Vector, Work, dot};
use crate::limits::MAX_SIZE;

/// A shortfall or a pivot below this is taken for rounding.
const NEGLIGIBLE: f64 = 1e-7;
/// Enough to settle nearly always, and an end to any cycle.
const STEPS_A_CODE: usize = 4;

/// X beside Q X.
#[derive(Clone, Copy, Default)]
struct Point {
    x: Vector,
    u: Vector,
}

impl Point {
    fn add(&mut self, weight: f64, other: &Self, size: usize) {
        for i in 0..size.min(MAX_SIZE) {
            self.x[i] += weight * other.x[i];
            self.u[i] += weight * other.u[i];
        }
    }
}

/// The points that obey n cuts. It holds every solution, and its apex has the least sum of codes.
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
    pub fn above_lowest_codes(equations: &Equations<'_>, bounds: &Bounds) -> Self {
        let mut cone = Self { costs: [1.0; MAX_SIZE], ..Self::default() };
        cone.apex.x = bounds.low.map(|code| code as f64);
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

    /// Trades cuts until the apex is within every hull, or no point can be.
    pub fn tighten(
        &mut self,
        equations: &Equations<'_>,
        bounds: &Bounds,
        work: &mut Work,
    ) -> Result<(), Empty> {
        let n = equations.size();
        for _ in 0..STEPS_A_CODE * n {
            work.spend(2 * n * n + 40 * n);
            let (mut cut, mut shortfall) = (Cut::default(), 0.0);
            for i in 0..n {
                let (x, u) = (self.apex.x[i], self.apex.u[i]);
                let deepest = Cut::deepest(equations, bounds, i, x, u);
                if deepest.shortfall(x, u) > shortfall {
                    (cut, shortfall) = (deepest, deepest.shortfall(x, u));
                }
            }
            if shortfall < NEGLIGIBLE {
                break;
            }
            let mut rates = [0.0; MAX_SIZE];
            for (rate, edge) in rates.iter_mut().zip(&self.edges[..n]) {
                *rate = cut.weigh(edge.x[cut.index], edge.u[cut.index]);
            }
            // The sliver of cost breaks ties in favour of large pivots.
            let price = |j: &usize| (self.costs[*j].max(0.0) + NEGLIGIBLE) / rates[*j];
            let helpful = (0..n).filter(|&j| rates[j] > NEGLIGIBLE);
            if let Some(j) = helpful.min_by(|a, b| price(a).total_cmp(&price(b))) {
                self.trade(j, cut, shortfall, &rates[..n]);
            } else if self.contradicts(&cut, &rates[..n], equations, bounds) {
                return Err(Empty);
            } else {
                *self = Self::above_lowest_codes(equations, bounds);
                break;
            }
        }
        Ok(())
    }

    /// Slides the apex along edge `j` to `cut`, which replaces cut `j`.
    fn trade(&mut self, j: usize, cut: Cut, shortfall: f64, rates: &[f64]) {
        let n = rates.len();
        let (mut edge, cost) = (Point::default(), self.costs[j] / rates[j]);
        edge.add(1.0 / rates[j], &self.edges[j], n);
        self.apex.add(shortfall, &edge, n);
        for (other, &rate) in rates.iter().enumerate() {
            self.edges[other].add(-rate, &edge, n);
            self.costs[other] -= rate * cost;
        }
        (self.cuts[j], self.edges[j], self.costs[j]) = (cut, edge, cost);
    }

    /// Whether `cut`, plus the cone's cuts times −`rates`, fails for all codes in `bounds`.
    fn contradicts(&self, cut: &Cut, rates: &[f64], equations: &Equations<'_>, bounds: &Bounds) -> bool {
        let (mut weights, mut least) = ([0.0; MAX_SIZE], 0.0);
        for (cut, rate) in self.cuts.iter().zip(rates).chain([(cut, &-1.0)]) {
            let multiple = (-rate).max(0.0);
            weights[cut.index] += multiple * cut.x_weight;
            for (weight, q) in weights.iter_mut().zip(equations.row(cut.index)) {
                *weight += multiple * cut.u_weight * q;
            }
            least += multiple * (cut.least - SLIVER);
        }
        let most =
            |i: usize| weights[i] * (if weights[i] > 0.0 { bounds.high[i] } else { bounds.low[i] }) as f64;
        (0..rates.len()).map(most).sum::<f64>() < least
    }
}
