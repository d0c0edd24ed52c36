//! Normal equations in wide arithmetic.
//!
//! One block can weigh 10^100 times as much as another and fix only some directions of C, which
//! would leave doubles nothing for the rest.

use crate::attack::recovery::pace::{Pace, WIDE};
use crate::real::Real;

/// A symmetric matrix N = L D Lᵀ, kept as the lower triangle of L D, row by row.
pub struct Normal(Vec<Vec<Real>>);

/// `top`/`bottom` with twice the usual places, since it will multiply something huge.
fn fine_ratio(top: &Real, bottom: &Real) -> Real {
    &(top << Real::PLACES) / bottom
}

fn fine_dot(values: &[Real], ratios: &[Real]) -> Real {
    &Real::dot(values.iter().zip(ratios)) >> Real::PLACES
}

impl Normal {
    /// Σ row rowᵀ + `damping` · I, where `damping` is at least 1.
    pub async fn new(rows: &[Vec<Real>], size: usize, damping: &Real, pace: &Pace) -> Self {
        let mut normal = Self(Vec::new());
        for i in 0..size {
            let entry = |j: usize| Real::dot(rows.iter().map(|row| (&row[i], &row[j])));
            let (mut reduced, ratios) = normal.reduce((0..i).map(entry).collect());
            let pivot = &entry(i) - &fine_dot(&reduced, &ratios);
            reduced.push(&pivot.max(Real::ZERO) + damping);
            normal.0.push(reduced);
            pace.spend(2 * WIDE * (i + 1) * (rows.len() + i + 10)).await;
        }
        normal
    }

    /// L⁻¹ `vector`, and D⁻¹ of that as fine ratios.
    fn reduce(&self, mut vector: Vec<Real>) -> (Vec<Real>, Vec<Real>) {
        let mut ratios = Vec::with_capacity(vector.len());
        for (i, (entry, row)) in vector.iter_mut().zip(&self.0).enumerate() {
            *entry = &*entry - &fine_dot(row, &ratios);
            ratios.push(fine_ratio(entry, &row[i]));
        }
        (vector, ratios)
    }

    /// L⁻ᵀ D⁻¹ `reduced`.
    fn back_substitute(&self, mut reduced: Vec<Real>) -> Vec<Real> {
        for (i, row) in self.0.iter().enumerate().rev() {
            let ratio = fine_ratio(&reduced[i], &row[i]);
            for j in 0..i {
                reduced[j] = &reduced[j] - &(&(&row[j] * &ratio) >> Real::PLACES);
            }
            reduced[i] = &ratio >> Real::PLACES;
        }
        reduced
    }

    fn roots(&self) -> impl Iterator<Item = f64> {
        self.0.iter().enumerate().map(|(i, row)| libm::sqrt(row[i].to_f64()))
    }

    /// N⁻¹ `vector`.
    pub fn solve(&self, vector: Vec<Real>) -> Vec<Real> {
        self.back_substitute(self.reduce(vector).0)
    }

    /// A row in the coordinates where N is the identity. There, doubles are enough.
    pub fn whiten(&self, row: &[Real]) -> Vec<f64> {
        self.reduce(row.to_vec())
            .0
            .iter()
            .zip(self.roots())
            .map(|(entry, root)| entry.to_f64() / root)
            .collect()
    }

    /// A point of those coordinates, in the original ones.
    pub fn unwhiten(&self, point: &[f64]) -> Vec<Real> {
        self.back_substitute(
            point.iter().zip(self.roots()).map(|(x, root)| Real::from_f64(x * root)).collect(),
        )
    }

    /// The work of one call of `whiten` or `unwhiten`.
    pub fn cost(&self) -> usize {
        WIDE * self.0.len() * (self.0.len() + 20)
    }

    /// √(trace N⁻¹): how far errors of 1 in the equations move the solution.
    pub async fn spread(&self, pace: &Pace) -> f64 {
        let mut variance = 0.0;
        for i in 0..self.0.len() {
            let axis: Vec<Real> = (0..self.0.len()).map(|j| Real::integer(u8::from(i == j))).collect();
            variance += self.whiten(&axis).iter().map(|entry| entry * entry).sum::<f64>();
            pace.spend(self.cost()).await;
        }
        libm::sqrt(variance)
    }
}
