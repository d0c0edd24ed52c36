//! Gradient descent with noise (Langevin dynamics) on the equations of the shortest lags.
//!
//! The noise shakes a chain out of shallow minima, and the true C has by far the deepest.

use nalgebra::DMatrix;

use super::equations::Lag;
use crate::attack::recovery::budget::Budget;
use crate::attack::recovery::dense::{
    self, add_multiple, apply, long_dot, planes, product, rotate, transpose,
};
use crate::key::Random;

/// Longer lags have equations of higher degree, whose many minima only hinder the descent.
const LAGS: usize = 3;
/// For the same reason, each lag counts this much less than the one before.
const LAG_DISCOUNT: f64 = 0.6;
/// Warm enough to leave a false minimum, and cool enough to stay in the true one.
const TEMPERATURE: f64 = 0.3;
/// With few equations, a longer step than this would overshoot.
const MAX_RATE: f64 = 0.5;
const STEPS_PER_ROUND: usize = 200;
/// The page's figure shows a chain at every this many steps.
const STEPS_PER_TRIAL: usize = 25;

/// The misfit of C: the weighted sum of the squared residuals.
pub struct Landscape {
    n: usize,
    /// The misfit of lag d is a quadratic form in the n² entries of C^d. These are the forms' matrices.
    forms: Vec<Vec<f64>>,
    /// The length of a step, over the gradient.
    rate: f64,
}

impl Landscape {
    pub async fn new(lags: &[Lag], n: usize, budget: &Budget) -> Self {
        let mut forms = Vec::new();
        // It grows with the lag, since C^d moves d times as fast as C.
        let mut curvature = 0.0;
        let mut discount = 1.0;
        for (d, lag) in (1_u8..).zip(lags).take(LAGS) {
            let mut form = vec![0.0; n.pow(4)];
            for equation in &lag.equations {
                let weight = discount * equation.weight * equation.weight;
                let coefficients = dense::from_fn(n, |i, j| equation.p[i] * equation.q[j]);
                for (row, coefficient) in form.chunks_mut(n * n).zip(&coefficients) {
                    add_multiple(row, weight * coefficient, &coefficients);
                }
                curvature += f64::from(d) * weight;
                budget.spend(n.pow(4)).await;
            }
            forms.push(form);
            discount *= LAG_DISCOUNT;
        }
        let rate = MAX_RATE.min((n * n) as f64 / (2.0 * curvature));
        Self { n, forms, rate }
    }

    /// The misfit of `c`, and half of its gradient by the entries of `c`.
    fn evaluate(&self, c: &[f64]) -> (f64, Vec<f64>) {
        let n = self.n;
        let powers: Vec<Vec<f64>> = dense::powers(c, n).take(self.forms.len()).collect();
        let inverse = transpose(c, n);
        let mut misfit = 0.0;
        let mut gradient = vec![0.0; n * n];
        // This is back-propagation through C^d = C^(d−1) C, from the highest power down.
        let mut by_power = vec![0.0; n * n];
        for (index, form) in self.forms.iter().enumerate().rev() {
            let own = apply(form, &powers[index]);
            misfit += long_dot(&own, &powers[index]);
            add_multiple(&mut by_power, 1.0, &own);
            if index == 0 {
                add_multiple(&mut gradient, 1.0, &by_power);
            } else {
                add_multiple(&mut gradient, 1.0, &product(&transpose(&powers[index - 1], n), &by_power, n));
                by_power = product(&by_power, &inverse, n);
            }
        }
        (misfit, gradient)
    }

    fn step_work(&self) -> usize {
        self.forms.len() * (self.n.pow(4) / 2 + 4 * self.n.pow(3))
    }
}

/// One trial C, as it wanders.
pub struct Chain {
    pub c: Vec<f64>,
    /// Before the latest step.
    pub misfit: f64,
    /// Where it has been, for the page's figure.
    pub history: Vec<Vec<f64>>,
}

impl Chain {
    /// A random start, with determinant −1 if it `reflects`.
    pub fn new(n: usize, reflects: bool, random: &mut Random) -> Self {
        let mut c: DMatrix<f64> = random.orthogonal(n);
        if (c.clone().lu().determinant() < 0.0) != reflects {
            c.column_mut(0).neg_mut();
        }
        Self { c: c.data.into(), misfit: f64::INFINITY, history: Vec::new() }
    }

    pub async fn run_round(&mut self, landscape: &Landscape, random: &mut Random, budget: &Budget) {
        for step in 0..STEPS_PER_ROUND {
            if step % STEPS_PER_TRIAL == 0 {
                self.history.push(self.c.clone());
            }
            self.step(landscape, random);
            budget.spend(landscape.step_work()).await;
        }
    }

    /// Turns C into (I + Ω) C, where Ω is skew: part gradient and part noise.
    fn step(&mut self, landscape: &Landscape, random: &mut Random) {
        let n = landscape.n;
        let (misfit, gradient) = landscape.evaluate(&self.c);
        let slopes = product(&gradient, &transpose(&self.c, n), n);
        let noise = libm::sqrt(landscape.rate * TEMPERATURE / n as f64);
        let angle = |(a, b): (usize, usize)| {
            let slope = (slopes[a * n + b] - slopes[b * n + a]) / 2.0;
            noise * random.normal() - landscape.rate * slope
        };
        let omega: Vec<f64> = planes(n).into_iter().map(angle).collect();
        rotate(&mut self.c, &omega, n);
        self.misfit = misfit;
    }
}

#[cfg(test)]
mod tests {
    use super::super::{KnownText, equations};
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_gradient_agrees_with_finite_differences_and_the_truth_lies_low() {
        let n = 6;
        let truth = Truth::new(n, 300).knowing(300);
        let known = KnownText::new(&truth.context).unwrap();
        let lags = block_on(equations::by_lag(&truth.context, &known.blocks, &truth.permutation));
        let landscape = block_on(Landscape::new(&lags, n, &truth.context.budget));
        let c = Chain::new(n, false, &mut Random::new("start")).c;
        let (misfit, half_gradient) = landscape.evaluate(&c);
        assert!(landscape.evaluate(&truth.c).0 < misfit / 10.0);

        let misfit_with = |entry: usize, change: f64| {
            let mut moved = c.clone();
            moved[entry] += change;
            landscape.evaluate(&moved).0
        };
        for (entry, half_slope) in half_gradient.iter().enumerate() {
            let difference = (misfit_with(entry, 1e-6) - misfit_with(entry, -1e-6)) / 2e-6;
            assert!((difference - 2.0 * half_slope).abs() < 1e-6, "entry {entry}");
        }
    }
}
