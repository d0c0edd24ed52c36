//! A power of C, and how it moves when C does.
//!
//! A small change to an orthogonal C is (I + Ω) C, with Ω skew. To first order it turns C^k into
//! (I + Ω(k)) C^k, where Ω(k) = Σ C^j Ω C^−j over j from 0 to k − 1. Both skew matrices are kept as
//! vectors, with one angle for each of the [`planes`].

use std::slice::Chunks;

use super::budget::Budget;
use super::dense::{add_multiple, identity, multiply, planes};
use crate::attack::dot;
use crate::limits::MAX_SIZE;

/// A derivative below this is rounding error: true ones are of the order of 1.
const MIN_DERIVATIVE: f64 = 1e-9;

/// The first n entries are used. The search makes millions of these, so they stay off the heap.
pub type Vector = [f64; MAX_SIZE];

pub struct LinearisedPower {
    n: usize,
    planes: Vec<(usize, usize)>,
    k: usize,
    /// C^k.
    power: Vec<f64>,
    /// The derivative of Ω(k) by Ω: a row for each angle of Ω(k), and a column for each angle of Ω.
    jacobian: Vec<f64>,
    /// Room for one matrix.
    scratch: Vec<f64>,
}

impl LinearisedPower {
    /// Starts at k = 0.
    pub fn new(n: usize) -> Self {
        let planes = planes(n);
        let jacobian = vec![0.0; planes.len() * planes.len()];
        Self { n, planes, k: 0, power: identity(n), jacobian, scratch: vec![0.0; n * n] }
    }

    /// Goes back to k = 0.
    pub fn reset(&mut self) {
        self.k = 0;
        self.jacobian.fill(0.0);
        self.power.fill(0.0);
        for i in 0..self.n {
            self.power[i * self.n + i] = 1.0;
        }
    }

    /// Goes from k to k + 1, which adds C^k Ω C^−k to Ω(k).
    pub fn advance(&mut self, c: &[f64]) {
        let n = self.n;
        for (derivatives, &(a, b)) in self.jacobian.chunks_mut(self.planes.len()).zip(&self.planes) {
            let row_a = &self.power[a * n..][..n];
            let row_b = &self.power[b * n..][..n];
            for (derivative, &(i, j)) in derivatives.iter_mut().zip(&self.planes) {
                *derivative += row_a[i] * row_b[j] - row_a[j] * row_b[i];
            }
        }
        multiply(&self.power, c, &mut self.scratch, n);
        std::mem::swap(&mut self.power, &mut self.scratch);
        self.k += 1;
    }

    /// Goes on to C^`k`, which must not lie behind.
    pub async fn advance_to(&mut self, k: usize, c: &[f64], budget: &Budget) {
        while self.k < k {
            self.advance(c);
            budget.spend(2 * self.jacobian.len() + self.n.pow(3)).await;
        }
    }

    /// The rows of C^k.
    pub fn rows(&self) -> Chunks<'_, f64> {
        self.power.chunks(self.n)
    }

    /// C^k `vector`.
    pub fn apply(&self, vector: &[f64]) -> Vector {
        let mut image = [0.0; MAX_SIZE];
        for (i, entry) in image[..self.n].iter_mut().enumerate() {
            *entry = dot(&self.power[i * self.n..][..self.n], vector);
        }
        image
    }

    /// False for a power that no small change in C would move, such as the square of a reflection of size 2.
    pub fn depends_on_c(&self) -> bool {
        self.jacobian.iter().any(|derivative| derivative.abs() > MIN_DERIVATIVE)
    }

    /// For each angle of Ω(k), its gradient by Ω.
    pub fn jacobian_rows(&self) -> Chunks<'_, f64> {
        self.jacobian.chunks(self.planes.len())
    }

    /// Sets `gradient` to that of entry `i` of Ω(k) `vector`, by Ω.
    pub fn gradient(&self, vector: &[f64], i: usize, gradient: &mut [f64]) {
        let angles = self.planes.len();
        gradient.fill(0.0);
        for (plane, &(a, b)) in self.planes.iter().enumerate() {
            if a == i || b == i {
                let factor = if a == i { vector[b] } else { -vector[a] };
                add_multiple(gradient, factor, &self.jacobian[plane * angles..][..angles]);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::dense::{apply, powers};
    use crate::attack::recovery::truth::{Truth, assert_gradient, block_on};

    #[test]
    fn the_gradient_agrees_with_finite_differences() {
        let n = 5;
        let k = 9;
        let truth = Truth::new(n, 100);
        let z = truth.context.z(&truth.permutation, k);
        let mut power = LinearisedPower::new(n);
        block_on(power.advance_to(k, &truth.c, &truth.context.budget));
        for i in 0..n {
            let mut gradient = vec![0.0; planes(n).len()];
            power.gradient(&power.apply(&z), i, &mut gradient);
            assert_gradient(&gradient, &truth.c, |c| apply(&powers(c, n).nth(k - 1).unwrap(), &z)[i]);
        }
    }
}
