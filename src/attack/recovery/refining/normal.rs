//! The normal equations of least squares, in wide arithmetic.
//!
//! One block can weigh 10^100 times as much as another and fix only some directions of C, which
//! would leave doubles no digits for the other directions.

use crate::attack::recovery::budget::{Budget, REAL_PRODUCT_WORK};
use crate::real::Real;

/// A quotient with twice the places of a [`Real`]. It is tiny, and will multiply something huge.
struct FineRatio(Real);

impl FineRatio {
    fn new(numerator: &Real, denominator: &Real) -> Self {
        Self(&(numerator << Real::PLACES) / denominator)
    }

    fn times(&self, value: &Real) -> Real {
        &(value * &self.0) >> Real::PLACES
    }

    fn dot(values: &[Real], ratios: &[Self]) -> Real {
        &Real::dot(values.iter().zip(ratios.iter().map(|ratio| &ratio.0))) >> Real::PLACES
    }

    fn to_real(&self) -> Real {
        &self.0 >> Real::PLACES
    }
}

/// A symmetric matrix N, factored as L D Lᵀ.
/// L is lower triangular with ones on its diagonal, and D is diagonal.
pub struct NormalEquations {
    /// The rows of L D, each as far as the diagonal. So row i ends in entry i of D.
    factor: Vec<Vec<Real>>,
}

impl NormalEquations {
    /// Factors N = Σ row rowᵀ + `damping` · I, where `damping` is at least 1.
    pub async fn new(rows: &[Vec<Real>], unknowns: usize, damping: &Real, budget: &Budget) -> Self {
        let mut normal = Self { factor: Vec::new() };
        for i in 0..unknowns {
            let entry = |j: usize| Real::dot(rows.iter().map(|row| (&row[i], &row[j])));
            let mut factor_row: Vec<Real> = (0..i).map(entry).collect();
            let row_of_l = normal.forward_substitute(&mut factor_row);
            let pivot = &entry(i) - &FineRatio::dot(&factor_row, &row_of_l);
            factor_row.push(&pivot.max(Real::ZERO) + damping);
            normal.factor.push(factor_row);
            budget.spend(2 * REAL_PRODUCT_WORK * (i + 1) * (rows.len() + i + 10)).await;
        }
        normal
    }

    /// N⁻¹ `vector`.
    pub fn solve(&self, mut vector: Vec<Real>) -> Vec<Real> {
        self.forward_substitute(&mut vector);
        self.back_substitute(&mut vector);
        vector
    }

    /// A row in the coordinates in which N is the identity. There, doubles are enough.
    pub fn whiten(&self, row: &[Real]) -> Vec<f64> {
        let mut row = row.to_vec();
        self.forward_substitute(&mut row);
        row.iter().zip(self.roots_of_d()).map(|(entry, root)| entry.to_f64() / root).collect()
    }

    /// A point of those coordinates, in the original ones.
    pub fn unwhiten(&self, point: &[f64]) -> Vec<Real> {
        let scaled = point.iter().zip(self.roots_of_d()).map(|(entry, root)| entry * root);
        let mut point: Vec<Real> = scaled.map(Real::from_f64).collect();
        self.back_substitute(&mut point);
        point
    }

    /// The work of one call of `whiten` or `unwhiten`.
    pub fn whitening_work(&self) -> usize {
        let unknowns = self.factor.len();
        REAL_PRODUCT_WORK * unknowns * (unknowns + 20)
    }

    /// √(trace N⁻¹): how far errors of 1 in the equations move the solution.
    pub async fn sensitivity(&self, budget: &Budget) -> f64 {
        let unknowns = self.factor.len();
        let mut variance = 0.0;
        for i in 0..unknowns {
            let axis: Vec<Real> = (0..unknowns).map(|j| Real::integer(u8::from(i == j))).collect();
            variance += self.whiten(&axis).iter().map(|entry| entry * entry).sum::<f64>();
            budget.spend(self.whitening_work()).await;
        }
        libm::sqrt(variance)
    }

    /// Applies L⁻¹ to `vector`, and gives D⁻¹ times the result.
    fn forward_substitute(&self, vector: &mut [Real]) -> Vec<FineRatio> {
        let mut ratios = Vec::with_capacity(vector.len());
        for (i, entry) in vector.iter_mut().enumerate() {
            let row = &self.factor[i];
            *entry = &*entry - &FineRatio::dot(row, &ratios);
            ratios.push(FineRatio::new(entry, &row[i]));
        }
        ratios
    }

    /// Applies L⁻ᵀ D⁻¹ to `vector`.
    fn back_substitute(&self, vector: &mut [Real]) {
        for (i, row) in self.factor.iter().enumerate().rev() {
            let ratio = FineRatio::new(&vector[i], &row[i]);
            for j in 0..i {
                vector[j] = &vector[j] - &ratio.times(&row[j]);
            }
            vector[i] = ratio.to_real();
        }
    }

    fn roots_of_d(&self) -> impl Iterator<Item = f64> {
        self.factor.iter().enumerate().map(|(i, row)| libm::sqrt(row[i].to_f64()))
    }
}
